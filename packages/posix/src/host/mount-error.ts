/**
 * - `NO_TRANSPORT`: this machine cannot mount as it is set up; the message says what would mend it.
 * - `BAD_MOUNT_POINT`: the path is taken, or is no place for a mount.
 * - `MOUNT_FAILED`: the system turned down a mount or an unmount.
 */
export type MountErrorCode = "NO_TRANSPORT" | "BAD_MOUNT_POINT" | "MOUNT_FAILED";

/** A failure to mount or unmount. Its message names the cause and the way out. */
export class MountError extends Error {
  override readonly name = "MountError";
  readonly code: MountErrorCode;

  constructor(message: string, options?: ErrorOptions & { readonly code?: MountErrorCode }) {
    super(message, options);
    this.code = options?.code ?? "MOUNT_FAILED";
  }
}
