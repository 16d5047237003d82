import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Run } from "../subcommand.js";
import { parseStoreCommand } from "../workspaces/command.js";
import { baseText, summarise } from "../workspaces/summary.js";
import { awaitsTrust } from "../workspaces/trust.js";

/** `routefs import FILE [NAME]` */
export const run: Run = async (command, args) => {
  const { name: file, words, print, withStore } = parseStoreCommand(command, "<FILE> [NAME]", args);
  const [name] = words;
  const path = resolve(file);
  if (!existsSync(path)) throw new Error(`there is no file ${path}`);
  const info = await withStore((store) => store.import(path, { name }), { create: true });
  const summary = summarise(info);
  const trusted = !awaitsTrust(info);
  const advice = [
    "That base was chosen elsewhere, and may run code, write to a folder or receive your keys.",
    `It stays closed until you run: routefs workspace trust ${info.name}`,
  ];
  await print({ ...summary, trusted }, [
    `Imported ${info.name}, over ${baseText(summary)}.`,
    ...(trusted ? [] : advice),
  ]);
  return 0;
};
