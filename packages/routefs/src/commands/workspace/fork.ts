import type { Run } from "../../subcommand.js";
import { parseStoreCommand } from "../../workspaces/command.js";
import { summarise } from "../../workspaces/summary.js";

/** `routefs workspace fork NAME FORK` */
export const run: Run = async (command, args) => {
  const { name, words, print, withRecords } = parseStoreCommand(command, "<NAME> <FORK>", args);
  const [fork = ""] = words;
  const summary = summarise(await withRecords((workspace) => workspace.fork(fork)));
  await print(summary, [`Created ${fork}, a fork of ${name}.`]);
  return 0;
};
