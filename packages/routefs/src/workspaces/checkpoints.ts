import type { Checkpoint, Workspace } from "@routefs/workspace";

/** The checkpoint with this id or, failing that, the only one with this label. */
export async function findCheckpoint(workspace: Workspace, word: string): Promise<Checkpoint> {
  const all = await workspace.checkpoints();
  const byId = all.find(({ id }) => id === word);
  const [found, ...others] = byId ? [byId] : all.filter(({ label }) => label && label === word);
  if (found && others.length === 0) return found;
  const problem = found ? "several checkpoints labelled" : "no checkpoint";
  throw new Error(
    `${workspace.name} has ${problem} ${JSON.stringify(word)}; ` +
      `take an id from: routefs checkpoint list ${workspace.name}`,
  );
}
