import { columns, moment } from "../../output/text.js";
import type { Run } from "../../subcommand.js";
import { parseStoreCommand } from "../../workspaces/command.js";

/** `routefs checkpoint list NAME` */
export const run: Run = async (command, args) => {
  const { print, withRecords } = parseStoreCommand(command, "<NAME>", args);
  const all = await withRecords((workspace) => workspace.checkpoints());
  const rows = all.map(({ id, createdAt, label }) => [id, moment(createdAt), label]);
  await print(all, rows.length > 0 ? columns(rows) : ["No checkpoints."]);
  return 0;
};
