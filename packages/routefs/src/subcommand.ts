import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";

/** The command's name, in its help and before each error. */
export const NAME = "routefs";

/** What `--version` prints. */
export const VERSION: string = createRequire(import.meta.url)("../package.json").version;

/** The file that starts this command. */
export const BIN: string = fileURLToPath(new URL("../bin.js", import.meta.url));

/** Declares its arguments on `command`, parses `args`, does its job and gives the exit status. */
export type Run = (command: Command, args: readonly string[]) => Promise<number>;

/** One word after `routefs`. */
export interface Subcommand {
  /** Its line in the help. */
  readonly summary: string;
  /** The heading that it stands under. Default: `Commands:`. */
  readonly group?: string;
  readonly load: () => Promise<{ readonly run: Run }>;
}
