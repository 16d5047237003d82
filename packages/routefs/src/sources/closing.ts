import type { FileSystem } from "@routefs/core";

/** `fs`, whose `close` also releases what it was made from. */
export function closing(fs: FileSystem, release: () => Promise<void>): FileSystem {
  return { ...fs, close: () => fs.close().finally(release) };
}
