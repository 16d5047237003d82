import type { CallOptions } from "../file-system.js";
import { FsError, hasCode } from "../fs-error.js";
import { checkNotAborted } from "./abort.js";
import { patchBytes } from "./bytes.js";
import type { Driver } from "./driver.js";

/** The most that a file may hold where it is written whole. */
export const MAX_WHOLE_FILE_BYTES: number = 64 * 1024 * 1024;

/** Refuses a size that is over the limit for whole files, before anything is allocated for it. */
export function checkWholeFileSize(path: string, size: number): void {
  if (size <= MAX_WHOLE_FILE_BYTES) return;
  const limit = `${MAX_WHOLE_FILE_BYTES / 1024 / 1024} MiB`;
  throw new FsError("EFBIG", path, `${size} bytes is over this file's limit of ${limit}`);
}

/** The error for a change that a driver has no method for. */
export function unsupported(driver: Driver, path: string, action: string): FsError {
  return driver.writeFile
    ? new FsError("ENOTSUP", path, `this source cannot ${action}`)
    : new FsError("EROFS", path, "this source is read-only");
}

/** Reads a range, through the whole file if the driver has no better way. */
export function readRange(
  driver: Driver,
  path: string,
  offset: number,
  length: number,
  call: CallOptions,
): Promise<Uint8Array> {
  return orElse(driver.readRange?.(path, offset, length, call), async () =>
    (await driver.readFile(path, call)).subarray(offset, offset + length),
  );
}

/** Writes a range, through the whole file if the driver has no better way. */
export function writeRange(
  driver: Driver,
  path: string,
  offset: number | "end",
  data: Uint8Array,
  call: CallOptions,
): Promise<void> {
  return orElse(driver.writeRange?.(path, offset, data, call), () =>
    rewrite(driver, path, call, (content) => {
      if (data.length === 0) return content;
      const start = offset === "end" ? content.length : offset;
      checkWholeFileSize(path, start + data.length);
      return patchBytes(content, start, data);
    }),
  );
}

/** Sets a file's size, through the whole file if the driver has no better way. */
export function truncate(
  driver: Driver,
  path: string,
  size: number,
  call: CallOptions,
): Promise<void> {
  return orElse(driver.truncate?.(path, size, call), () =>
    rewrite(driver, path, call, (content) => {
      if (size === content.length) return content;
      checkWholeFileSize(path, size);
      return patchBytes(content.subarray(0, size), size, new Uint8Array());
    }),
  );
}

async function rewrite(
  driver: Driver,
  path: string,
  call: CallOptions,
  edit: (content: Uint8Array) => Uint8Array,
): Promise<void> {
  if (!driver.writeFile) throw unsupported(driver, path, "write");
  // An edit to a cached copy would undo what has changed since.
  driver.invalidate?.(path);
  const content = await driver.readFile(path, call);
  const edited = edit(content);
  checkNotAborted(call.signal, path);
  if (edited !== content) await driver.writeFile(path, edited, { ...call, exists: true });
}

async function orElse<T>(attempt: Promise<T> | undefined, fallback: () => Promise<T>): Promise<T> {
  try {
    if (attempt) return await attempt;
  } catch (error) {
    if (!hasCode(error, "ENOTSUP")) throw error;
  }
  return fallback();
}
