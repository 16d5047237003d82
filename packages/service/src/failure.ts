import { FsError, type FsErrorCode } from "@routefs/core";

/** An `FsError` raised far from any path. The route tree fills in the one that was asked for. */
export function failure(code: FsErrorCode, reason: string): FsError {
  return new FsError(code, "/", reason);
}
