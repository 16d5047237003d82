import type { DirEntry } from "@routefs/core";
import { hash, type Inode } from "./inode.js";

/** How long a listing or a miss that a client was given is vouched for. */
const TRUST_MS = 500;
/** How long a `stat` of a directory waits for its handler to list it again. */
const PATIENCE_MS = 500;

/**
 * An NFS client keeps a directory's listing and misses until its times move, and a handler-backed
 * directory has no time of its own. So what the client was told is checked when it next asks for
 * the times. A directory that nobody listed is never listed for this.
 */
export class DirectoryWatch {
  readonly #checks = new Map<number, Promise<void>>();

  listed(directory: Inode, entries: readonly DirEntry[]): void {
    directory.told = { ...directory.told, listing: fingerprintOf(entries), at: performance.now() };
  }

  missed(directory: Inode): void {
    const { listing, miss, at } = directory.told;
    directory.told = { listing, miss: true, at: listing || miss ? at : performance.now() };
  }

  /** Whether the directory's times may be given out only after `check`. */
  isDue(directory: Inode): boolean {
    if (directory.type !== "directory") return false;
    const { listing, miss, at } = directory.told;
    return (listing !== 0 || miss) && performance.now() - at > TRUST_MS;
  }

  /** Moves the directory's times if what the client holds is, or may be, out of date. */
  check(directory: Inode, list: () => Promise<DirEntry[]>): Promise<void> {
    const { id } = directory;
    const check =
      this.#checks.get(id) ?? this.#check(directory, list).finally(() => this.#checks.delete(id));
    this.#checks.set(id, check);
    return check;
  }

  async #check(directory: Inode, list: () => Promise<DirEntry[]>): Promise<void> {
    const before = directory.told;
    const same = before.listing === 0 || before.listing === (await promptly(list()));
    const { listing, miss, at } = directory.told;
    // Asking again for each missed name could cost a request apiece; the client can ask for itself.
    if (miss) directory.touch("attributes");
    // The client now drops what it holds, and meets any outage when it lists for itself.
    if (!same) directory.touch("content");
    const holds = same || at !== before.at;
    directory.told = { listing: holds ? listing : 0, miss: false, at: performance.now() };
  }
}

/** The fingerprint of a listing, or `undefined` if it fails or is slow. */
function promptly(listing: Promise<DirEntry[]>): Promise<number | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), PATIENCE_MS);
    void listing
      .then(fingerprintOf, () => undefined)
      .then(resolve)
      .finally(() => clearTimeout(timer));
  });
}

/** The same for the same entries in any order, and never 0. */
function fingerprintOf(entries: readonly DirEntry[]): number {
  let sum = entries.length;
  for (const { name, type } of entries) sum = (sum + hash(name, type.length)) | 0;
  return sum || 1;
}
