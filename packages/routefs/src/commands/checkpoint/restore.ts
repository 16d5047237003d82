import type { Run } from "../../subcommand.js";
import { findCheckpoint } from "../../workspaces/checkpoints.js";
import { parseStoreCommand } from "../../workspaces/command.js";

/** `routefs checkpoint restore NAME CHECKPOINT` */
export const run: Run = async (command, args) => {
  const { name, words, print, withRecords } = parseStoreCommand(
    command,
    "<NAME> <CHECKPOINT>",
    args,
  );
  const [idOrLabel = ""] = words;
  const checkpoint = await withRecords(async (workspace) => {
    const found = await findCheckpoint(workspace, idOrLabel);
    await workspace.restore(found.id);
    return found;
  });
  await print(checkpoint, [`Restored ${name} to checkpoint ${checkpoint.id}.`]);
  return 0;
};
