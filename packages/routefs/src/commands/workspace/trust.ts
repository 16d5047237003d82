import type { Run } from "../../subcommand.js";
import { baseOf } from "../../workspaces/base.js";
import { parseStoreCommand } from "../../workspaces/command.js";
import { findInfo } from "../../workspaces/find.js";
import { baseText, summarise } from "../../workspaces/summary.js";
import { trust } from "../../workspaces/trust.js";

/** `routefs workspace trust NAME` */
export const run: Run = async (command, args) => {
  const { name, print, withStore } = parseStoreCommand(command, "<NAME>", args);
  const info = await withStore((store) => findInfo(store, name));
  const base = baseOf(info);
  if (base) trust(base);
  const summary = summarise(info);
  await print(summary, [`${name} now opens over ${baseText(summary)}.`]);
  return 0;
};
