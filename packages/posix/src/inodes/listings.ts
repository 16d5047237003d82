import type { DirEntry } from "@routefs/core";
import { BoundedMap } from "@routefs/core/driver";
import type { ListedEntry } from "../volume.js";
import type { InodeTable } from "./inode-table.js";
import type { Inode } from "./inode.js";

/** Entries of the listings that are being paged through. An evicted listing is made again. */
const CAPACITY = 2_000_000;

/** Names with their cookies, in ascending order of those. */
interface Listing {
  readonly names: readonly string[];
  readonly cookies: readonly number[];
}

/**
 * Pages of directory listings. Names are in the order of their cookies, which they keep for life,
 * so a cookie from one listing is a true position in any later one.
 */
export class Listings {
  readonly #table: InodeTable;
  readonly #open = new BoundedMap<Inode, Listing>(CAPACITY);

  constructor(table: InodeTable) {
    this.#table = table;
  }

  /** `list` is called for the first page, and for a later one whose listing is no longer held. */
  async page(
    directory: Inode,
    cookie: number,
    limit: number,
    list: () => Promise<DirEntry[]>,
  ): Promise<{ entries: ListedEntry[]; end: boolean }> {
    const held = cookie === 0 ? undefined : this.#open.get(directory);
    const { names, cookies } = held ?? this.#remember(directory, await list());

    const entries: ListedEntry[] = [
      { id: directory.id, name: ".", type: "directory" as const, cookie: 1 },
      { id: (directory.parent ?? directory).id, name: "..", type: "directory" as const, cookie: 2 },
    ].slice(cookie, cookie + limit);

    let index = firstAfter(cookies, cookie);
    for (; index < names.length && entries.length < limit; index++) {
      const name = names[index] ?? "";
      const inode = directory.children?.get(name);
      if (inode)
        entries.push({ id: inode.id, name, type: inode.type, cookie: cookies[index] ?? 0 });
    }
    return { entries, end: index === names.length && cookie + limit >= 2 };
  }

  #remember(directory: Inode, entries: DirEntry[]): Listing {
    const inodes = entries.map(({ name, type }) => this.#table.child(directory, name, type));
    inodes.sort((a, b) => a.cookie - b.cookie);
    const listing = {
      names: inodes.map(({ name }) => name),
      cookies: inodes.map(({ cookie }) => cookie),
    };
    this.#open.set(directory, listing, inodes.length + 100);
    return listing;
  }
}

function firstAfter(cookies: readonly number[], cookie: number): number {
  let low = 0;
  let high = cookies.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((cookies[middle] ?? 0) <= cookie) low = middle + 1;
    else high = middle;
  }
  return low;
}
