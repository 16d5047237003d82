import type { FileType } from "@routefs/core";
import { joinPath } from "@routefs/core/internal";
import type { Facts } from "../entry.js";
import { ROOT, type Attributes } from "../volume.js";
import { PAGE_ROWS, type Page } from "./page.js";

/** In the order of their numbers in `Page.type`. */
export const TYPES: readonly FileType[] = ["file", "directory", "symlink"];
/** What `handled` is for each number in `Page.backing`. */
const BACKINGS = [undefined, false, true] as const;

/** What a client holds of a directory's entries. */
export interface Told {
  /** A fingerprint of its listing; 0 for none. */
  readonly listing: number;
  /** Whether it was told that a name does not exist. */
  readonly miss: boolean;
  readonly at: number;
}

/** An entry that a client has been told of: a view of its row. Compare inodes by `id`. */
export class Inode {
  readonly id: number;
  readonly page: Page;
  readonly row: number;
  readonly #find: (id: number) => Inode | undefined;

  constructor(id: number, page: Page, find: (id: number) => Inode | undefined) {
    this.id = id;
    this.page = page;
    this.row = id % PAGE_ROWS;
    this.#find = find;
  }

  get type(): FileType {
    return TYPES[this.page.type[this.row] ?? 0] ?? "file";
  }

  /** `undefined` for the root, and once the entry is gone. */
  get parent(): Inode | undefined {
    return this.#find(this.parentId);
  }

  get parentId(): number {
    return this.page.parent[this.row] ?? 0;
  }

  /** The canonical name in the parent. */
  get name(): string {
    return this.page.canonical.get(this.row) ?? this.page.name[this.row] ?? "";
  }

  /** The present path, or `undefined` once the entry or a directory above it is gone. */
  get path(): string | undefined {
    if (this.id === ROOT) return "/";
    const directory = this.parent?.path;
    return directory === undefined ? undefined : joinPath(directory, this.name);
  }

  /** The place in the parent's listing. A file that replaces another takes over its place. */
  get cookie(): number {
    return this.page.cookie[this.row] ?? 0;
  }

  /** Whether the save rules apply; `undefined` until the entry has been looked at. */
  get handled(): boolean | undefined {
    return BACKINGS[this.page.backing[this.row] ?? 0];
  }

  /** Whether the source gave a time for it at the last look. */
  get isTimed(): boolean {
    return this.page.timed[this.row] === 1;
  }

  /** Whether it has been looked at for a listing alone, and no call has been about it since. */
  get isOnlyListed(): boolean {
    return this.page.onlyListed[this.row] === 1;
  }

  set isOnlyListed(isOnlyListed: boolean) {
    this.page.onlyListed[this.row] = Number(isOnlyListed);
  }

  get mode(): number {
    return this.page.mode[this.row] ?? 0;
  }

  set mode(mode: number) {
    this.page.mode[this.row] = mode;
  }

  get told(): Told {
    const { page, row } = this;
    const listing = page.toldListing[row] ?? 0;
    return { listing, miss: page.toldMiss[row] === 1, at: page.toldAt[row] ?? 0 };
  }

  set told({ listing, miss, at }: Told) {
    const { page, row } = this;
    page.toldListing[row] = listing;
    page.toldMiss[row] = Number(miss);
    page.toldAt[row] = at;
  }

  /**
   * Takes in what the entry is like now. Clients keep their caches until a time moves, so the times
   * move if anything differs from the last look, even where the source's own time did not.
   */
  observe(entry: Facts, startedAt: number): Attributes {
    const { page, row } = this;
    const { mtime } = entry;
    const fingerprint = fingerprintOf(entry);
    if (this.handled === undefined) {
      page.mtime[row] = page.ctime[row] = mtime ?? startedAt;
    } else if (fingerprint !== page.fingerprint[row]) {
      const later = mtime !== undefined && mtime > (page.mtime[row] ?? 0);
      this.touch("content");
      if (later) page.mtime[row] = mtime;
    }
    if (!entry.handled && mtime !== undefined) page.mtime[row] = mtime;
    page.fingerprint[row] = fingerprint;
    page.backing[row] = BACKINGS.indexOf(entry.handled);
    page.timed[row] = Number(mtime !== undefined);
    this.isOnlyListed = false;
    this.mode = entry.mode;
    return this.attributes(entry.size);
  }

  /** Moves `ctime`, and for a change of content `mtime` too. */
  touch(what: "attributes" | "content"): void {
    const { page, row } = this;
    const now = Math.max(Date.now(), (page.ctime[row] ?? 0) + 1);
    page.ctime[row] = now;
    if (what === "content") page.mtime[row] = now;
  }

  /** The attributes as of the last look. */
  attributes(size: number): Attributes {
    const { id, type, mode, page, row, handled = false } = this;
    return {
      id,
      type,
      size,
      mode,
      mtime: page.mtime[row] ?? 0,
      ctime: page.ctime[row] ?? 0,
      handled,
    };
  }
}

function fingerprintOf({ size, mode, mtime, version, handled }: Facts): number {
  // A handler's file is the same while its content is, whichever way a time or mode was learnt.
  const facts = hash(version, size | 0);
  if (handled && version) return facts;
  return mix(
    mix(mix(facts, mode), (mtime ?? 0) % 2 ** 32),
    (mtime ?? 0) / 2 ** 32 + size / 2 ** 32,
  );
}

/** FNV-1a, from a seed. */
export function hash(text: string, seed = 0): number {
  let state = mix(0x811c9dc5, seed);
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  return mix(state, text.length);
}

function mix(state: number, word: number): number {
  const product = Math.imul(state ^ word, 0x2c1b3c6d);
  return product ^ (product >>> 15);
}
