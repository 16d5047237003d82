import type { Run } from "../../subcommand.js";
import { parseStoreCommand } from "../../workspaces/command.js";

/** `routefs checkpoint save NAME [LABEL]` */
export const run: Run = async (command, args) => {
  const { words, print, withRecords } = parseStoreCommand(command, "<NAME> [LABEL]", args);
  const checkpoint = await withRecords((workspace) => workspace.checkpoint(words[0]));
  await print(checkpoint, [checkpoint.id]);
  return 0;
};
