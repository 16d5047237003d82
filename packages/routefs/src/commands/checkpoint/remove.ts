import type { Run } from "../../subcommand.js";
import { findCheckpoint } from "../../workspaces/checkpoints.js";
import { parseStoreCommand } from "../../workspaces/command.js";

/** `routefs checkpoint remove NAME CHECKPOINT` */
export const run: Run = async (command, args) => {
  const { name, words, print, withRecords } = parseStoreCommand(
    command,
    "<NAME> <CHECKPOINT>",
    args,
  );
  const [idOrLabel = ""] = words;
  const checkpoint = await withRecords(async (workspace) => {
    const found = await findCheckpoint(workspace, idOrLabel);
    await workspace.removeCheckpoint(found.id);
    return found;
  });
  await print(checkpoint, [`Removed checkpoint ${checkpoint.id} of ${name}.`]);
  return 0;
};
