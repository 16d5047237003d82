import { count } from "@routefs/core/internal";
import { liveMounts, serves } from "../../mounts/live.js";
import type { Run } from "../../subcommand.js";
import { liesOver } from "../../workspaces/base.js";
import { parseStoreCommand, type StoreCommand } from "../../workspaces/command.js";
import { findInfo } from "../../workspaces/find.js";

/** `routefs workspace remove NAME` */
export const run: Run = async (command, args) => {
  command.option(
    "--force",
    "remove it even if it has staged changes, is mounted or is another's base",
  );
  const parsed = parseStoreCommand(command, "<NAME>", args);
  const { name, print, withStore } = parsed;
  const reasons = command.opts()["force"] ? [] : await reasonsToKeep(parsed);
  if (reasons.length > 0) {
    throw new Error(`${name} ${reasons.join(" and ")}; add --force to remove it all the same`);
  }
  await withStore(async (store) => store.remove((await findInfo(store, name)).name));
  await print({ name }, [`Removed ${name}.`]);
  return 0;
};

async function reasonsToKeep({
  name,
  location,
  withStore,
  withChanges,
}: StoreCommand): Promise<string[]> {
  const { length: staged } = await withChanges((workspace) => workspace.changes());
  const above = (await withStore((store) => store.list())).filter((other) => liesOver(other, name));
  const mounts = liveMounts().filter((mount) => serves(mount, name, location));
  return [
    ...(staged > 0 ? [`has ${count(staged, "staged change")}`] : []),
    ...above.map((other) => `is the base of ${other.name}`),
    ...mounts.map(({ mountPoint }) => `is mounted at ${mountPoint}`),
  ];
}
