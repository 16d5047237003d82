import { liveMounts, serves } from "../../mounts/live.js";
import { count } from "../../output/text.js";
import type { Run } from "../../subcommand.js";
import { liesOver } from "../../workspaces/base.js";
import { parseStoreCommand } from "../../workspaces/command.js";
import { withoutBase } from "../../workspaces/find.js";

/** `routefs workspace remove NAME` */
export const run: Run = async (command, args) => {
  command.option("--force", "even if it has staged changes, is mounted or is another's base");
  const { name, location, print, withStore } = parseStoreCommand(command, "<NAME>", args);
  await withStore(async (store) => {
    const workspace = await withoutBase(store, name);
    if (!command.opts()["force"]) {
      const { length: staged } = await workspace.changes();
      const above = (await store.list()).filter((other) => liesOver(other, name));
      const mounts = liveMounts().filter((mount) => serves(mount, name, location));
      const reasons = [
        ...(staged > 0 ? [`has ${count(staged, "staged change")}`] : []),
        ...above.map((other) => `is the base of ${other.name}`),
        ...mounts.map(({ mountPoint }) => `is mounted at ${mountPoint}`),
      ];
      if (reasons.length > 0) {
        throw new Error(`${name} ${reasons.join(" and ")}; add --force to remove it all the same`);
      }
    }
    await store.remove(name);
  });
  await print({ name }, [`Removed ${name}.`]);
  return 0;
};
