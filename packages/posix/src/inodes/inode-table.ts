import { FsError, type FileType } from "@routefs/core";
import { ROOT } from "../volume.js";
import { hash, Inode, TYPES } from "./inode.js";
import { Page, PAGE_ROWS } from "./page.js";

/** Numbers every entry that a client has seen. None is evicted for room, so no handle goes stale. */
export class InodeTable {
  readonly #pages: (Page | undefined)[] = [];
  /** An index by directory and name. Each bucket starts a chain through `Page.next`. */
  #buckets = new Uint32Array(1024);
  #count = 0;
  #nextId = ROOT;

  constructor() {
    this.#allocate("directory").page.name[ROOT] = "/";
  }

  /** Numbers are given out in rising order. */
  get newestId(): number {
    return this.#nextId - 1;
  }

  get(id: number): Inode {
    const inode = this.numbered(id);
    if (!inode) throw new FsError("ESTALE", `inode ${id}`);
    return inode;
  }

  /** The inode that a name has, as the client spelt it. */
  find(parent: Inode, asked: string): Inode | undefined {
    let id = this.#buckets[this.#bucketOf(parent.id, asked)] ?? 0;
    for (let page = this.#pageOf(id); id !== 0 && page; page = this.#pageOf(id)) {
      const row = id % PAGE_ROWS;
      if (page.parent[row] === parent.id && page.name[row] === asked) return this.numbered(id);
      id = page.next[row] ?? 0;
    }
    return undefined;
  }

  /** The inode for a name, made if need be. A name that changed its type gets a new one. */
  child(parent: Inode, asked: string, type: FileType, canonical = asked): Inode {
    const known = this.find(parent, asked);
    if (known?.type === type) return known;
    const inode = this.#allocate(type);
    this.#put(inode, parent, asked, canonical, known);
    return inode;
  }

  /** Follows a rename: the inode keeps its number, and whatever had the new name is gone. */
  move(from: Inode, fromName: string, to: Inode, toName: string, canonical: string): void {
    const inode = this.find(from, fromName);
    if (!inode) return this.remove(to, toName);
    this.#unindex(inode);
    this.#put(inode, to, toName, canonical, this.find(to, toName));
    inode.touch("attributes");
  }

  /** Forgets a name. What was below it no longer has a path. */
  remove(parent: Inode, name: string): void {
    const inode = this.find(parent, name);
    if (inode) this.#free(inode);
  }

  /** Like `get`, with `undefined` for an inode that is gone. */
  readonly numbered = (id: number): Inode | undefined => {
    const page = this.#pageOf(id);
    const alive = page && (page.parent[id % PAGE_ROWS] || id === ROOT);
    return alive ? new Inode(id, page, this.numbered) : undefined;
  };

  #pageOf(id: number): Page | undefined {
    return this.#pages[Math.floor(id / PAGE_ROWS)];
  }

  #allocate(type: FileType): Inode {
    const id = this.#nextId++;
    const inode = new Inode(
      id,
      (this.#pages[Math.floor(id / PAGE_ROWS)] ??= new Page()),
      this.numbered,
    );
    inode.page.type[inode.row] = TYPES.indexOf(type);
    inode.page.live++;
    return inode;
  }

  #free(inode: Inode): void {
    this.#unindex(inode);
    inode.page.parent[inode.row] = 0;
    // Numbers are never reused, so temporary files would otherwise leave pages behind for ever.
    if (--inode.page.live === 0) this.#pages[Math.floor(inode.id / PAGE_ROWS)] = undefined;
  }

  #put(inode: Inode, parent: Inode, asked: string, canonical: string, replaced?: Inode): void {
    const { page, row } = inode;
    if (replaced) this.#free(replaced);
    if (++this.#count > this.#buckets.length) this.#grow();
    // Cookies 1 and 2 are those of `.` and `..`.
    page.cookie[row] = replaced?.cookie ?? inode.id + 2;
    page.parent[row] = parent.id;
    page.name[row] = asked;
    if (canonical === asked) page.canonical.delete(row);
    else page.canonical.set(row, canonical);
    this.#index(inode.id, page);
  }

  #bucketOf(parent: number, name: string): number {
    return hash(name, parent) & (this.#buckets.length - 1);
  }

  #bucketFor(id: number, page: Page): number {
    return this.#bucketOf(page.parent[id % PAGE_ROWS] ?? 0, page.name[id % PAGE_ROWS] ?? "");
  }

  #index(id: number, page: Page): void {
    const bucket = this.#bucketFor(id, page);
    page.next[id % PAGE_ROWS] = this.#buckets[bucket] ?? 0;
    this.#buckets[bucket] = id;
  }

  #unindex({ id, page, row }: Inode): void {
    let links: Uint32Array = this.#buckets;
    let at = this.#bucketFor(id, page);
    for (let other = links[at] ?? 0; other !== id && other !== 0; other = links[at] ?? 0) {
      links = this.#pageOf(other)?.next ?? new Uint32Array();
      at = other % PAGE_ROWS;
    }
    links[at] = page.next[row] ?? 0;
    this.#count--;
  }

  #grow(): void {
    const old = this.#buckets;
    this.#buckets = new Uint32Array(old.length * 2);
    for (let id of old) {
      for (let page = this.#pageOf(id); id !== 0 && page; page = this.#pageOf(id)) {
        const next = page.next[id % PAGE_ROWS] ?? 0;
        this.#index(id, page);
        id = next;
      }
    }
  }
}
