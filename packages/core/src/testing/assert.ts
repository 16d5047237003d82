import { sameBytes } from "../driver/bytes.js";
import type { FileSystem } from "../file-system.js";
import { FsError, type FsErrorCode } from "../fs-error.js";

/** Fails unless the two are equal: arrays by their items, bytes by their values. */
export function same<T>(actual: T, expected: T, what: string): void {
  const equal =
    actual instanceof Uint8Array && expected instanceof Uint8Array
      ? sameBytes(actual, expected)
      : JSON.stringify(actual) === JSON.stringify(expected);
  if (!equal) throw new Error(`${what}: expected ${show(expected)}, got ${show(actual)}`);
}

/** Fails unless `condition` is true. */
export function ensure(condition: boolean, claim: string): asserts condition {
  if (!condition) throw new Error(`expected that ${claim}`);
}

/** Fails unless `call` rejects with an `FsError` that has this code, or one of these. */
export async function fails(
  code: FsErrorCode | readonly FsErrorCode[],
  call: () => Promise<unknown>,
): Promise<FsError> {
  const codes = [code].flat();
  const wanted = `${String(call).replace(/^\(\) =>\s*/, "")}: expected ${codes.join(" or ")}`;
  const error = await call().then(
    (value) => Promise.reject(new Error(`${wanted}, but it gave ${show(value)}`)),
    (thrown: unknown) => thrown,
  );
  if (error instanceof FsError && codes.includes(error.code)) return error;
  const kind = error instanceof FsError ? "" : ", which is no FsError";
  throw new Error(`${wanted}, got ${String(error)}${kind}`, { cause: error });
}

/** Fails unless the file has this text, and a size to match. */
export async function holds(fs: FileSystem, path: string, text: string): Promise<void> {
  same(await fs.readText(path), text, `the content of ${path}`);
  same((await fs.stat(path)).size, new TextEncoder().encode(text).length, `the size of ${path}`);
}

/** Fails unless the directory lists these names, each once, in any order. */
export async function lists(fs: FileSystem, path: string, names: readonly string[]): Promise<void> {
  const listed = (await fs.readdir(path)).map((entry) => entry.name);
  same(listed.toSorted(), names.toSorted(), `the names in ${path}`);
}

/** Runs the calls at once. Fails unless one succeeds and the rest get `code`. Gives its index. */
export async function oneWins(code: FsErrorCode, calls: Promise<void>[]): Promise<number> {
  const results = await Promise.allSettled(calls);
  const outcomes = results.map((result) => {
    if (result.status === "fulfilled") return "success";
    return result.reason instanceof FsError ? result.reason.code : String(result.reason);
  });
  const expected = calls.map((_, index) => (index === 0 ? "success" : code));
  same(outcomes.toSorted(), expected.toSorted(), "the outcomes of racing calls");
  return outcomes.indexOf("success");
}

function show(value: unknown): string {
  if (value instanceof Uint8Array)
    return `${value.length} bytes [${value.subarray(0, 16).join(" ")}]`;
  const text = JSON.stringify(value) ?? "nothing";
  return text.length > 400 ? `${text.slice(0, 400)}…` : text;
}
