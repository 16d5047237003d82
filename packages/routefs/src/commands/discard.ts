import { count } from "@routefs/core/internal";
import { currentActor } from "../actor.js";
import type { Run } from "../subcommand.js";
import { parseStoreCommand } from "../workspaces/command.js";
import { stagedSelection } from "../workspaces/selection.js";

/** `routefs discard NAME [PATH...]` */
export const run: Run = async (command, args) => {
  const { words, print, withChanges } = parseStoreCommand(command, "<NAME> [PATH...]", args);
  const changes = await withChanges(async (workspace) => {
    const chosen = await stagedSelection(workspace, words);
    const staged = await workspace.changes(chosen);
    await workspace.discard({ ...chosen, actor: currentActor() });
    return staged;
  });
  const discarded = changes.map(({ path }) => path);
  await print({ discarded }, [`Discarded ${count(discarded.length, "change")}.`]);
  return 0;
};
