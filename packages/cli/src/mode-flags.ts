import { InvalidArgumentError, Option, type Command } from "commander";
import { mountMode, serveNfsMode } from "./modes/index.js";
import type { Mode } from "./modes/mode.js";
import type { MountSettings } from "./modes/mount.js";

/** Flags that no schema may take, so that adding their modes breaks no command. */
export const RESERVED_FLAGS = ["--exec", "--shell", "--mcp"];

interface ModeFlags {
  readonly mount?: string;
  readonly serveNfs?: number | true;
}

/** Adds the flags that choose what to do with the tree. Gives the function that reads the choice. */
export function addModeFlags(command: Command): () => Mode | undefined {
  command.option("--mount <dir>", "mount at this directory, until Ctrl-C", parseDirectory);
  const readMountFlags = addMountFlags(command);
  command.addOption(
    new Option("--serve-nfs [port]", "serve NFS on 127.0.0.1 without mounting")
      .argParser(parsePort)
      .conflicts(["mount", "transport"]),
  );

  return () => {
    const { mount, serveNfs } = command.opts<ModeFlags>();
    if (mount !== undefined) return mountMode({ ...readMountFlags(), mountPoint: mount });
    if (serveNfs !== undefined) return serveNfsMode(serveNfs === true ? 0 : serveNfs);
    return undefined;
  };
}

type MountFlags = Pick<MountSettings, "transport">;

/** Adds the flags that say how to mount. Gives the function that reads them after parsing. */
export function addMountFlags(command: Command): () => MountFlags {
  command.addOption(
    new Option("--transport <kind>", "how to mount")
      .choices(["auto", "nfs", "fuse"])
      .default("auto"),
  );
  return () => {
    const { transport } = command.opts<MountFlags>();
    return { transport };
  };
}

/** Commander takes the next word whatever it is, so `--mount --read-only` would mount writable. */
function parseDirectory(text: string): string {
  if (text !== "" && !text.startsWith("-")) return text;
  throw new InvalidArgumentError("Name a directory; put ./ before one that starts with a dash.");
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}
