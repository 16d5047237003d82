import type { MountOptions } from "@routefs/mount";
import { InvalidArgumentError, Option, type Command } from "commander";
import type { Mode } from "./modes/mode.js";

/** Flags that no schema may take, so that adding their modes breaks no command. */
export const RESERVED_FLAGS = ["--exec", "--shell", "--mcp"];

interface ModeFlags {
  readonly mount?: string;
  readonly transport: MountOptions["transport"];
  readonly serveNfs?: number | true;
}

/** Adds the flags that choose what to do with the tree. */
export function addModeFlags(command: Command): void {
  command
    .option("--mount <dir>", "mount at this directory, until Ctrl-C", parseDirectory)
    .addOption(
      new Option("--transport <kind>", "how to mount")
        .choices(["auto", "nfs", "fuse"])
        .default("auto"),
    )
    .addOption(
      new Option("--serve-nfs [port]", "serve NFS on 127.0.0.1 without mounting")
        .argParser(parsePort)
        .conflicts(["mount", "transport"]),
    );
}

/** The mode that a parsed command line chose. Its code is loaded when it runs. */
export function chosenMode(command: Command): Mode | undefined {
  const { mount, transport, serveNfs } = command.opts<ModeFlags>();
  if (mount !== undefined) {
    return async (session) =>
      (await import("./modes/mount.js")).runMount(session, { mountPoint: mount, transport });
  }
  if (serveNfs !== undefined) {
    const port = serveNfs === true ? 0 : serveNfs;
    return async (session) => (await import("./modes/serve-nfs.js")).runServeNfs(session, port);
  }
  return undefined;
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
