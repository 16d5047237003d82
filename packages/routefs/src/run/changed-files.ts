import { dirname } from "node:path/posix";
import { type FileSystem } from "@routefs/core";
import { hasCode } from "@routefs/core/internal";
import type { Workspace } from "@routefs/workspace";

/** A path that is not as it was when the run began. */
export interface ChangedFile {
  readonly path: string;
  readonly kind: "added" | "modified" | "deleted";
}

/**
 * Notes the staged files. Gives the function that says what has changed since. Both cost as much
 * as there are staged changes, whatever the size of the base.
 */
export async function watchChanges(workspace: Workspace): Promise<() => Promise<ChangedFile[]>> {
  const before = new Map<string, string | undefined>();
  // A directory becomes a change of its own when it is emptied, which does not make it new.
  const parents = new Set<string>();
  for (const { path, kind } of await workspace.changes()) {
    before.set(path, await stateOf(workspace.fs, path));
    if (kind === "deleted") continue;
    for (let above = dirname(path); !parents.has(above); above = dirname(above)) parents.add(above);
  }

  return async () => {
    const changed: ChangedFile[] = [];
    for (const { path, kind } of await workspace.changes()) {
      if (before.has(path)) continue;
      const isEmptied =
        kind === "added" &&
        parents.has(path) &&
        (await workspace.fs.lstat(path)).type === "directory";
      if (!isEmptied) changed.push({ path, kind });
    }
    for (const [path, then] of before) {
      const now = await stateOf(workspace.fs, path);
      if (now === then) continue;
      changed.push({ path, kind: !then ? "added" : !now ? "deleted" : "modified" });
    }
    return changed.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  };
}

/** Text that changes when the entry does; `undefined` if there is none. */
async function stateOf(fs: FileSystem, path: string): Promise<string | undefined> {
  try {
    const { type, mode, version } = await fs.lstat(path);
    return `${type} ${mode} ${type === "directory" ? "" : version}`;
  } catch (error) {
    if (hasCode(error, "ENOENT", "ENOTDIR")) return undefined;
    throw error;
  }
}
