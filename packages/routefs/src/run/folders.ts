import { mkdir, mkdtemp, rm, rmdir } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** The empty folders that a run needs. */
export interface Folders {
  readonly mountPoint: string;
  readonly pipes: string;
}

/** Lends the folders, inside a private one: no other user sees the mount. */
export async function withFolders(use: (folders: Folders) => Promise<void>): Promise<void> {
  const parent = await mkdtemp(resolve(tmpdir(), "routefs-run-"));
  const [mountPoint, pipes] = [join(parent, "workspace"), join(parent, "pipes")];
  try {
    await Promise.all([mkdir(mountPoint), mkdir(pipes)]);
    await use({ mountPoint, pipes });
  } finally {
    await rm(pipes, { recursive: true, force: true });
    // Never recursive: after a failed unmount that would empty the workspace. What is in use stays.
    for (const folder of [mountPoint, parent]) await rmdir(folder).catch(() => {});
  }
}
