import { mount, type MountOptions } from "@routefs/mount";
import { shellQuote } from "@routefs/posix/host";
import type { Session } from "./mode.js";

/** Where and how to mount. */
export type MountSettings = Pick<MountOptions, "mountPoint" | "transport">;

/** Mounts the tree, until a signal or an outside `umount`. */
export async function runMount(
  { fs, readOnly, reporter, examples, interruption }: Session,
  options: MountSettings,
): Promise<number> {
  const interrupted = interruption();
  const handle = await mount(fs, { ...options, readOnly, onError: reporter.problem });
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
