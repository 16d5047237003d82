import { columns, moment } from "../../output/text.js";
import type { Run } from "../../subcommand.js";
import { parseStoreCommand } from "../../workspaces/command.js";
import { baseText, summarise } from "../../workspaces/summary.js";

/** `routefs workspace list` */
export const run: Run = async (command, args) => {
  const { print, withStore } = parseStoreCommand(command, "", args);
  const all = (await withStore((store) => store.list())).map(summarise);
  const rows = all.map((one) => [
    one.name,
    moment(one.createdAt),
    baseText(one),
    one.forkedFrom === undefined ? "" : `fork of ${one.forkedFrom}`,
  ]);
  await print(all, rows.length > 0 ? columns(rows) : ["No workspaces."]);
  return 0;
};
