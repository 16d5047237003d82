import type { Run } from "../../subcommand.js";
import { parseStoreCommand } from "../../workspaces/command.js";

/** `routefs kv delete NAME KEY` */
export const run: Run = async (command, args) => {
  const { words, print, withRecords } = parseStoreCommand(command, "<NAME> <KEY>", args);
  const [key = ""] = words;
  const deleted = await withRecords(({ kv }) => kv.delete(key));
  await print({ key, deleted }, deleted ? [] : [`There was no key ${JSON.stringify(key)}.`]);
  return 0;
};
