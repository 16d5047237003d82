import { forTerminal } from "../output/patch.js";
import { writeOut } from "../output/print.js";
import type { Run } from "../subcommand.js";
import { parseStoreCommand } from "../workspaces/command.js";
import { selection } from "../workspaces/selection.js";

/** `routefs diff NAME [PATH...]` */
export const run: Run = async (command, args) => {
  const { words, print, withFiles } = parseStoreCommand(command, "<NAME> [PATH...]", args);
  const diff = await withFiles((workspace) => workspace.diff(selection(words)));
  const coloured = !process.env["NO_COLOR"] && process.env["TERM"] !== "dumb";
  if (command.opts()["json"]) await print({ diff }, []);
  else await writeOut(process.stdout.isTTY ? forTerminal(diff, coloured) : diff);
  return 0;
};
