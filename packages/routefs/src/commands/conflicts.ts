import { columns } from "../output/text.js";
import type { Run } from "../subcommand.js";
import { parseStoreCommand } from "../workspaces/command.js";
import { selection } from "../workspaces/selection.js";

/** `routefs conflicts NAME [PATH...]` */
export const run: Run = async (command, args) => {
  const { words, print, withFiles } = parseStoreCommand(command, "<NAME> [PATH...]", args);
  const found = await withFiles((workspace) => workspace.conflicts(selection(words)));
  const rows = found.map(({ mergeable, workspace, path, reason }) => [
    mergeable ? "mergeable" : "conflict",
    workspace === undefined ? "base" : `workspace:${workspace}`,
    `${path}: ${reason}`,
  ]);
  await print(found, rows.length > 0 ? columns(rows) : ["No conflicts."]);
  return 0;
};
