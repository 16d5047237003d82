import type { CallOptions, FileSystem, FileType } from "../file-system.js";
import { FsError, hasCode, toFsError } from "../fs-error.js";
import { checkNotAborted, untilAborted } from "./abort.js";
import { toText } from "./bytes.js";
import type { Driver } from "./driver.js";
import { readRange } from "./ranges.js";
import { HiddenError, resolve, type Resolved } from "./resolve.js";

type Reading = Pick<
  FileSystem,
  | "readFile"
  | "readText"
  | "readdir"
  | "stat"
  | "lstat"
  | "inspect"
  | "exists"
  | "readlink"
  | "realpath"
>;

/** Runs one call: ends it when its signal fires, and reports any failure against the path asked. */
export async function attempt<T>(
  asked: string,
  { signal }: CallOptions,
  work: () => Promise<T>,
): Promise<T> {
  checkNotAborted(signal, asked);
  try {
    return await untilAborted(work(), signal, asked);
  } catch (error) {
    throw toFsError(error, asked);
  }
}

/** Fails unless something is there, and of the `wanted` type if one is given. */
export function need({ path, type, refusal }: Resolved, wanted?: FileType): string {
  if (refusal?.denies === "name" || (refusal?.denies === "file" && wanted === "file")) {
    throw new HiddenError("EACCES", path, refusal.reason);
  }
  if (type === undefined) throw new FsError("ENOENT", path);
  if (wanted === undefined || wanted === type) return path;
  if (wanted === "symlink") throw new FsError("EINVAL", path, `is a ${type}, not a link`);
  throw new FsError(wanted === "file" ? "EISDIR" : "ENOTDIR", path);
}

/** Whether `value` can be an offset or a length. */
export function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}

/** Fails unless `value` can be an offset or a length. */
export function checkCount(path: string, name: string, value: number): void {
  if (isCount(value)) return;
  throw new FsError("EINVAL", path, `${name} must be a whole number from 0 up, not ${value}`);
}

/** Whether a failure to resolve a path means that nothing is there, as opposed to an outage. */
export function leadsNowhere(error: unknown): boolean {
  if (error instanceof HiddenError) return true;
  return hasCode(error, "ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG");
}

/** The calls of a `FileSystem` that change nothing. */
export function reading(driver: Driver): Reading {
  const at = <T>(
    asked: string,
    last: "follow" | "keep",
    call: CallOptions,
    work: (found: Resolved) => T | Promise<T>,
  ): Promise<T> => attempt(asked, call, () => resolve(driver, asked, last, call).then(work));

  const readFile: FileSystem["readFile"] = (path, options = {}) =>
    at(path, "follow", options, (found) => {
      const file = need(found, "file");
      if (options.offset === undefined && options.length === undefined) {
        return driver.readFile(file, options);
      }
      const { offset = 0, length = Number.MAX_SAFE_INTEGER } = options;
      checkCount(path, "offset", offset);
      checkCount(path, "length", length);
      return readRange(driver, file, offset, length, options);
    });

  /** A handler may name a file and then have nothing to give for it; only a read tells. */
  async function confirm(found: Resolved, call: CallOptions): Promise<string> {
    const path = need(found);
    if (found.type !== "file") return path;
    const { known } = await driver.inspect(path, "file", call);
    if (known.size === undefined) await driver.stat(path, call);
    return path;
  }

  return {
    readFile,
    readText: async (path, call) => toText(await readFile(path, call)),
    readdir: (path, call = {}) =>
      at(path, "follow", call, (found) => driver.readdir(need(found, "directory"), call)),
    stat: (path, call = {}) => at(path, "follow", call, (found) => driver.stat(need(found), call)),
    lstat: (path, call = {}) => at(path, "keep", call, (found) => driver.stat(need(found), call)),
    inspect: (asked, call = {}) =>
      at(asked, "keep", call, async ({ path, type }) => {
        // On Node 20, a spread that is followed by new keys costs more than all the rest.
        return Object.assign({}, await driver.inspect(path, type, call), { path, type });
      }),
    readlink: (path, call = {}) =>
      at(path, "keep", call, (found) => driver.readlink(need(found, "symlink"), call)),
    realpath: (path, call = {}) => at(path, "follow", call, need),
    exists: (path, call = {}) =>
      attempt(path, call, async () => {
        try {
          const found = await resolve(driver, path, "follow", call);
          if (found.type !== undefined) await confirm(found, call);
          return found.type !== undefined;
        } catch (error) {
          if (leadsNowhere(error)) return false;
          throw error;
        }
      }),
  };
}
