import type { FsErrorCode } from "@routefs/core";

/** The error names that a kernel may be given. */
export type ErrnoName = Exclude<FsErrorCode, "EAGAIN" | "ECANCELED" | "ECONFLICT" | "ETIMEDOUT">;

/**
 * The POSIX name that a kernel should get for a failure. Programs and NFS clients answer "try
 * again" by spinning, and `ESTALE` by repeating the call, so whatever must simply fail is `EIO`.
 */
export function errnoName(code: FsErrorCode): ErrnoName {
  switch (code) {
    case "EAGAIN":
    case "ECANCELED":
    case "ECONFLICT":
    case "ETIMEDOUT":
      return "EIO";
    default:
      return code;
  }
}
