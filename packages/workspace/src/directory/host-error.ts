import { FsError, type FsErrorCode } from "@routefs/core";

const SAME_CODES: readonly FsErrorCode[] = [
  "EACCES",
  "EAGAIN",
  "EBUSY",
  "EEXIST",
  "EFBIG",
  "EINVAL",
  "EIO",
  "EISDIR",
  "ELOOP",
  "ENAMETOOLONG",
  "ENOENT",
  "ENOSPC",
  "ENOTDIR",
  "ENOTEMPTY",
  "ENOTSUP",
  "EPERM",
  "EROFS",
  "ESTALE",
  "ETIMEDOUT",
  "EXDEV",
];

const NEAREST_CODES = new Map<string, [FsErrorCode, reason?: string]>([
  ["EDQUOT", ["ENOSPC", "the disk quota is used up; free some space and try again"]],
  ["EMFILE", ["EAGAIN", "this process has too many open files; try again"]],
  ["ENFILE", ["EAGAIN", "the host has too many open files; try again"]],
  ["ENOSYS", ["ENOTSUP"]],
  ["ETXTBSY", ["EBUSY", "is a running program; replace it whole instead"]],
]);

/** The host's error code as a failure at `path`. */
export function hostError(code: string, path: string): FsError {
  const same = SAME_CODES.find((each) => each === code);
  if (same) return new FsError(same, path);
  const [nearest, reason] = NEAREST_CODES.get(code) ?? ["EIO", `the host answered ${code}`];
  return new FsError(nearest, path, reason);
}
