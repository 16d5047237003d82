import { mount, MountError, type MountHandle, type MountOptions } from "@routefs/mount";
import { shellQuote } from "@routefs/posix/host";
import type { Mode, Session } from "./mode.js";

/** Where and how to mount. */
export interface MountSettings extends Pick<MountOptions, "mountPoint" | "transport"> {
  /** What to do instead where this machine cannot mount. */
  readonly fallback: Mode;
}

/** Mounts the tree, until a signal or an outside `umount`. */
export async function runMount(
  session: Session,
  { fallback, ...options }: MountSettings,
): Promise<number> {
  const { fs, readOnly, reporter, examples, interruption } = session;
  const interrupted = interruption();
  let handle: MountHandle;
  try {
    handle = await mount(fs, { ...options, readOnly, onError: reporter.problem });
  } catch (error) {
    if (!(error instanceof MountError) || error.code === "BAD_MOUNT_POINT") throw error;
    reporter.failure(error);
    return fallback(session);
  }

  try {
    const how = `${handle.transport.toUpperCase()}${readOnly ? ", read-only" : ""}`;
    const commands = examples(shellQuote(handle.mountPoint)).map((command) => `  ${command}`);
    reporter.print(
      `Mounted at ${handle.mountPoint} (${how}). Ctrl-C unmounts.`,
      ...(commands.length > 0 ? ["", "In another terminal, try:", ...commands] : []),
    );
    await Promise.race([interrupted, handle.closed]);
  } finally {
    await handle.unmount();
  }
  reporter.log(`Unmounted ${handle.mountPoint}.`);
  return 0;
}
