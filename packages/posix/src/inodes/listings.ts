import type { DirEntry } from "@routefs/core";
import { BoundedMap } from "@routefs/core/internal";
import type { ListedEntry } from "../volume.js";
import type { InodeTable } from "./inode-table.js";
import type { Inode } from "./inode.js";

/** Entries of the listings that are being paged through. An evicted listing is made again. */
const OPEN_CAPACITY = 2_000_000;
/** A client may come back for the last page, or to hear that there is no more. */
const FINISHED_CAPACITY = 50_000;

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
  readonly #open = new BoundedMap<number, Listing>(OPEN_CAPACITY);
  readonly #finished = new BoundedMap<number, Listing>(FINISHED_CAPACITY);
  readonly #mayForget: (inode: Inode) => boolean;

  /** `mayForget` is asked about each inode whose name has left its directory's listing. */
  constructor(table: InodeTable, mayForget: (inode: Inode) => boolean) {
    this.#table = table;
    this.#mayForget = mayForget;
  }

  /** `list` is called for the first page, and for a later one whose listing is no longer held. */
  async page(
    directory: Inode,
    cookie: number,
    limit: number,
    list: () => Promise<DirEntry[]>,
  ): Promise<{ entries: ListedEntry[]; end: boolean }> {
    const { id } = directory;
    const listing = (cookie !== 0 && this.#held(id)) || this.#renew(directory, await list());
    const { names, cookies } = listing;

    const entries: ListedEntry[] = [
      { id: directory.id, name: ".", type: "directory" as const, cookie: 1 },
      { id: (directory.parent ?? directory).id, name: "..", type: "directory" as const, cookie: 2 },
    ].slice(cookie, cookie + limit);

    let index = firstAfter(cookies, cookie);
    for (; index < names.length && entries.length < limit; index++) {
      const name = names[index] ?? "";
      const inode = this.#table.find(directory, name);
      if (inode)
        entries.push({ id: inode.id, name, type: inode.type, cookie: cookies[index] ?? 0 });
    }
    const end = index === names.length && cookie + limit >= 2;
    (end ? this.#open : this.#finished).delete(id);
    (end ? this.#finished : this.#open).set(id, listing, names.length + 20);
    return { entries, end };
  }

  #held(id: number): Listing | undefined {
    return this.#open.get(id) ?? this.#finished.get(id);
  }

  #renew(directory: Inode, entries: DirEntry[]): Listing {
    const before = this.#held(directory.id);
    const now = this.#number(directory, entries);
    if (before) this.#forgetDeparted(directory, before, now);
    return now;
  }

  /** Or a directory whose names come and go behind the mount would fill the table for ever. */
  #forgetDeparted(directory: Inode, before: Listing, now: Listing): void {
    for (const [index, cookie] of before.cookies.entries()) {
      if (now.cookies[firstAfter(now.cookies, cookie) - 1] === cookie) continue;
      const name = before.names[index] ?? "";
      const inode = this.#table.find(directory, name);
      if (inode?.cookie === cookie && this.#mayForget(inode)) this.#table.remove(directory, name);
    }
  }

  #number(directory: Inode, entries: DirEntry[]): Listing {
    const inodes = entries.map(({ name, type }) => this.#table.child(directory, name, type));
    inodes.sort((a, b) => a.cookie - b.cookie);
    return {
      names: inodes.map(({ name }) => name),
      cookies: inodes.map(({ cookie }) => cookie),
    };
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
