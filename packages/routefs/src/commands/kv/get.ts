import { printable } from "@routefs/cli/internal";
import { writeOut } from "../../output/print.js";
import type { Run } from "../../subcommand.js";
import { parseStoreCommand } from "../../workspaces/command.js";

/** `routefs kv get NAME KEY` */
export const run: Run = async (command, args) => {
  const { name, words, withRecords } = parseStoreCommand(command, "<NAME> <KEY>", args);
  const [key = ""] = words;
  const value = await withRecords(({ kv }) => kv.get(key));
  if (value === undefined) {
    const advice = `see: routefs kv list ${name}`;
    throw new Error(`${name} has no key ${JSON.stringify(key)}; ${advice}`);
  }
  const isText = typeof value === "string" && !command.opts()["json"];
  const text = isText ? value : JSON.stringify(value, undefined, 2);
  await writeOut(`${process.stdout.isTTY ? printable(text) : text}\n`);
  return 0;
};
