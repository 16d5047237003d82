import { currentActor } from "../actor.js";
import { addCommitFlags } from "../history/session.js";
import { printOutcome } from "../output/outcome.js";
import type { Run } from "../subcommand.js";
import { baseOf } from "../workspaces/base.js";
import { parseStoreCommand } from "../workspaces/command.js";
import { stagedSelection } from "../workspaces/selection.js";

/** `routefs commit NAME [PATH...]` */
export const run: Run = async (command, args) => {
  command.option("--force", "overwrite what conflicts, and resend what may already have landed");
  const withHistory = addCommitFlags(command);
  const { name, words, location, print, withFiles } = parseStoreCommand(
    command,
    "<NAME> [PATH...]",
    args,
  );
  const { force } = command.opts<{ force?: true }>();
  const outcome = await withFiles(async (workspace) => {
    if (!baseOf(workspace)) {
      throw new Error(
        `${name} has no base to commit to; routefs diff ${name} gives its files as a patch`,
      );
    }
    return workspace.commit({
      ...(await stagedSelection(workspace, words)),
      force,
      actor: currentActor(),
    });
  }, withHistory(location));
  const advice = [
    "What was not applied stays staged. Remove the cause and commit again, or:",
    `  routefs diff ${name} PATH            shows your change`,
    `  routefs discard ${name} PATH         keeps what the base has`,
    `  routefs commit ${name} PATH --force  overwrites what the base has`,
  ];
  return printOutcome(print, outcome, advice.join("\n"));
};
