import { Option, type Command } from "commander";
import { mountMode, shellMode } from "./modes/index.js";
import type { Mode } from "./modes/mode.js";
import type { MountSettings, OnMounted } from "./modes/mount.js";

interface MountFlags extends Pick<MountSettings, "transport"> {
  readonly orShell?: true;
}

/**
 * Adds the flags that say how to mount. Gives the function that, after parsing, makes the mode.
 * `shellUsage` is how this command opens its shell, for where nothing can be mounted.
 */
export function addMountFlags(
  command: Command,
  shellUsage: string,
): (mountPoint: string, onMounted?: OnMounted) => Mode {
  command
    .addOption(transportOption())
    .option("--or-shell", "where nothing can be mounted, say why and open the shell");

  const suggestShell: Mode = async ({ reporter }) => {
    reporter.log(`To use the same files without a mount, try ${shellUsage}.`);
    return 1;
  };
  return (mountPoint, onMounted) => {
    const { transport, orShell } = command.opts<MountFlags>();
    const fallback = orShell ? openShell : suggestShell;
    return mountMode({ mountPoint, transport, fallback, onMounted });
  };
}

/** `--transport` */
export function transportOption(): Option {
  return new Option("--transport <kind>", "how to mount")
    .choices(["auto", "nfs", "fuse"])
    .default("auto");
}

const openShell: Mode = (session) => {
  session.reporter.log("Opening a shell on the same files instead.");
  return shellMode(session);
};
