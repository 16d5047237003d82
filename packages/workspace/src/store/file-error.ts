import { FsError } from "@routefs/core";

const KEPT = [
  "EACCES",
  "EEXIST",
  "EISDIR",
  "ENAMETOOLONG",
  "ENOENT",
  "ENOSPC",
  "ENOTDIR",
  "EPERM",
  "EROFS",
] as const;

/** A failure of `node:fs` on a store or an export, as an `FsError`. */
export function fileError(cause: unknown, path: string): FsError {
  if (cause instanceof FsError) return cause;
  const { code, message }: { code?: string; message?: string } = Object(cause);
  const kept = KEPT.find((each) => each === code);
  return new FsError(kept ?? "EIO", path, kept ? undefined : message, { cause });
}
