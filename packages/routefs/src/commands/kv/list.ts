import { columns } from "../../output/text.js";
import type { Run } from "../../subcommand.js";
import { parseStoreCommand } from "../../workspaces/command.js";

/** `routefs kv list NAME [PREFIX]` */
export const run: Run = async (command, args) => {
  const { words, print, withRecords } = parseStoreCommand(command, "<NAME> [PREFIX]", args);
  const entries = await withRecords(({ kv }) => kv.list(words[0]));
  await print(entries, columns(entries.map(({ key, value }) => [key, JSON.stringify(value)])));
  return 0;
};
