import type { Workspace } from "@routefs/workspace";

/** What PATH arguments choose. None is everything. */
export function selection(words: readonly string[]): { paths?: readonly string[] } {
  // An unset variable in "$FILE" must not choose the root.
  if (words.includes("")) throw new Error("a PATH is empty; name none to choose every change");
  return words.length === 0 ? {} : { paths: words };
}

/** Like `selection`, for a command that acts: a mistyped path must not pass for a job done. */
export async function stagedSelection(
  workspace: Workspace,
  words: readonly string[],
): Promise<{ paths?: readonly string[] }> {
  const chosen = selection(words);
  for (const path of words) {
    if ((await workspace.changes({ paths: [path] })).length > 0) continue;
    throw new Error(
      `nothing is staged at ${path}; paths start at the workspace's root, ` +
        `as in: routefs status ${workspace.name}`,
    );
  }
  return chosen;
}
