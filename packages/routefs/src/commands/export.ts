import { resolve } from "node:path";
import type { Run } from "../subcommand.js";
import { parseStoreCommand } from "../workspaces/command.js";
import { findInfo } from "../workspaces/find.js";

/** `routefs export NAME FILE` */
export const run: Run = async (command, args) => {
  const { name, words, print, withStore } = parseStoreCommand(command, "<NAME> <FILE>", args);
  const file = resolve(...words);
  await withStore(async (store) => store.export((await findInfo(store, name)).name, file));
  await print({ name, file }, [`Exported ${name} to ${file}.`]);
  return 0;
};
