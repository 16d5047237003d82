import { mkdirSync, mkdtempSync, renameSync } from "node:fs";
import { join } from "node:path";
import type { FileSystem } from "@routefs/core";
import { contractCases } from "@routefs/core/testing";
import { writeFiles } from "@routefs/testbed";
import { directory } from "@routefs/workspace";

export const nodeVersion: string = process.versions.node;

// A `directory` starts a thread, which takes user-mode Linux longer than most cases do. So the
// cases share one, and each finds a new folder at its path.
let shared: FileSystem | undefined;
let finished = 0;

/** Runs one case of the contract below `mountPoint`. */
export async function runCase(mountPoint: string, name: string): Promise<void> {
  const folder = join(mountPoint, "case");
  let first = true;

  function create(files: Record<string, Uint8Array>): FileSystem {
    if (!first) return directory(writeFiles(mkdtempSync(`${folder}-second-`), files));
    first = false;
    shared ??= directory(folder);
    writeFiles(folder, files);
    return { ...shared, close: async () => {} };
  }

  const found = contractCases({ create, capabilities: "all" }).find((each) => each.name === name);
  if (!found) throw new Error(`The contract has no case "${name}"`);
  if (shared) renameSync(folder, `${folder}-${finished++}`);
  mkdirSync(folder);
  await found.run();
}
