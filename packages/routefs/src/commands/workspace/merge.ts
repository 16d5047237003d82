import { currentActor } from "../../actor.js";
import { printOutcome } from "../../output/outcome.js";
import { log } from "../../output/print.js";
import type { Run } from "../../subcommand.js";
import { parseStoreCommand } from "../../workspaces/command.js";
import { findInfo } from "../../workspaces/find.js";
import { overBase } from "../../workspaces/over-base.js";

/** `routefs workspace merge FORK` */
export const run: Run = async (command, args) => {
  command.option("--force", "let the fork's content win a conflict");
  const { name, print, withStore } = parseStoreCommand(command, "<FORK>", args);
  const { force } = command.opts<{ force?: true }>();
  const outcome = await withStore(async (store) => {
    const { forkedFrom } = await findInfo(store, name);
    if (forkedFrom === undefined) {
      throw new Error(`${name} is no fork of an existing workspace; name the fork to merge back`);
    }
    const { workspace, close } = await overBase(forkedFrom, { log, store: async () => store });
    return workspace.merge(name, { force, actor: currentActor() }).finally(close);
  });
  const advice = "Make the two agree and merge again, or add --force to take the fork's content.";
  return printOutcome(print, outcome, advice);
};
