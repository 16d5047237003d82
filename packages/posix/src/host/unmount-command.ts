import type { MountHandle } from "./mount-handle.js";
import { findProgram } from "./program.js";
import { shellQuote } from "./shell-quote.js";

/** `plain` fails on a busy mount. `forced` takes the mount away from under its users. */
export type Manner = "plain" | "forced";

/** The program and the arguments that take a mount off its mount point. */
export function unmountCommand(
  transport: MountHandle["transport"],
  point: string,
  manner: Manner,
): [command: string, args: string[]] {
  const forced = manner === "forced";
  if (process.platform === "darwin") return ["umount", forced ? ["-f", point] : [point]];
  if (transport === "fuse" && process.geteuid?.() !== 0) {
    const command = ["fusermount3", "fusermount"].find(findProgram) ?? "fusermount3";
    return [command, forced ? ["-u", "-z", point] : ["-u", point]];
  }
  // Without -c, umount looks at the path, and hangs on a dead mount. -i leaves out umount.nfs.
  return ["umount", forced ? ["-c", "-i", "-f", "-l", point] : ["-c", "-i", point]];
}

/** The same command, for a person to paste into a shell. */
export function unmountAdvice(
  transport: MountHandle["transport"],
  point: string,
  manner: Manner,
): string {
  return unmountCommand(transport, point, manner).flat().map(shellQuote).join(" ");
}
