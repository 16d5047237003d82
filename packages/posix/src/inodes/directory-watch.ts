import type { DirEntry } from "@routefs/core";
import { hash, type Inode } from "./inode.js";

/** How long a listing or a miss that a client was given is vouched for. */
const TRUST_MS = 500;
/** How long a `stat` of a directory waits for its handler to list it again. */
const PATIENCE_MS = 500;

interface Told {
  /** A fingerprint of the listing that the client holds. */
  listing?: number | undefined;
  /** Whether the client was told that a name does not exist. */
  miss?: boolean;
  since: number;
  check?: Promise<void> | undefined;
}

/**
 * An NFS client keeps a directory's listing and misses until its times move, and a handler-backed
 * directory has no time of its own. So what the client was told is checked when it next asks for
 * the times. A directory that nobody listed is never listed for this.
 */
export class DirectoryWatch {
  readonly #told = new WeakMap<Inode, Told>();

  listed(directory: Inode, entries: readonly DirEntry[]): void {
    const miss = this.#told.get(directory)?.miss ?? false;
    this.#told.set(directory, { listing: fingerprintOf(entries), miss, since: performance.now() });
  }

  missed(directory: Inode): void {
    const told = this.#told.get(directory);
    if (told) told.miss = true;
    else this.#told.set(directory, { miss: true, since: performance.now() });
  }

  /** Whether the directory's times may be given out only after `check`. */
  isDue(directory: Inode): boolean {
    const told = this.#told.get(directory);
    return told !== undefined && performance.now() - told.since > TRUST_MS;
  }

  /** Moves the directory's times if what the client holds is, or may be, out of date. */
  async check(directory: Inode, list: () => Promise<DirEntry[]>): Promise<void> {
    const told = this.#told.get(directory);
    if (told)
      await (told.check ??= this.#check(directory, told, list).finally(
        () => (told.check = undefined),
      ));
  }

  async #check(directory: Inode, told: Told, list: () => Promise<DirEntry[]>): Promise<void> {
    // Asking again for each missed name could cost a request apiece; the client can ask for itself.
    if (told.miss) directory.touch("attributes");
    told.miss = false;
    const same = told.listing !== undefined && told.listing === (await promptly(list()));
    told.since = performance.now();
    if (same) return;
    if (told.listing !== undefined) directory.touch("content");
    // The client now drops what it holds, and meets any outage when it lists for itself.
    if (this.#told.get(directory) === told && !told.miss) this.#told.delete(directory);
    told.listing = undefined;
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

/** The same for the same entries in any order. */
function fingerprintOf(entries: readonly DirEntry[]): number {
  let sum = entries.length;
  for (const { name, type } of entries) {
    const one = hash(`${name}/${type}`);
    sum = (sum + Math.imul(one ^ (one >>> 15), 0x2c1b3c6d)) | 0;
  }
  return sum;
}
