import type { Run } from "../../subcommand.js";
import { parseStoreCommand } from "../../workspaces/command.js";
import { parseValue } from "../../workspaces/value.js";

/** `routefs kv set NAME KEY VALUE` */
export const run: Run = async (command, args) => {
  command.option("--string", "store VALUE as text, even if it looks like JSON");
  const { words, print, withRecords } = parseStoreCommand(command, "<NAME> <KEY> <VALUE>", args);
  const [key = "", text = ""] = words;
  const value = command.opts()["string"] ? text : parseValue(text);
  await withRecords(({ kv }) => kv.set(key, value));
  await print({ key, value }, []);
  return 0;
};
