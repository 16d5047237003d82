import { FsError, type FileType } from "@routefs/core";
import { ROOT } from "../volume.js";
import { Inode } from "./inode.js";

/** Numbers every entry that a client has seen. Nothing is evicted, so no handle goes stale early. */
export class InodeTable {
  readonly root: Inode = new Inode(ROOT, "directory", undefined, "/");
  readonly #byId = new Map<number, Inode>([[ROOT, this.root]]);
  #nextId = ROOT + 1;

  get(id: number): Inode {
    const inode = this.#byId.get(id);
    if (!inode) throw new FsError("ESTALE", `inode ${id}`);
    return inode;
  }

  /** The inode for a name, as the client spelt it. A name that changed its type gets a new one. */
  child(parent: Inode, asked: string, type: FileType, canonical = asked): Inode {
    const known = parent.children?.get(asked);
    if (known?.type === type) return known;
    const inode = new Inode(this.#nextId++, type, parent, canonical);
    this.#byId.set(inode.id, inode);
    this.#put(parent, asked, inode);
    return inode;
  }

  /** Follows a rename: the inode keeps its number, and whatever had the new name is gone. */
  move(from: Inode, fromName: string, to: Inode, toName: string, canonical: string): void {
    const inode = from.children?.get(fromName);
    from.children?.delete(fromName);
    if (!inode) return this.remove(to, toName);
    inode.parent = to;
    inode.name = canonical;
    inode.touch("attributes");
    this.#put(to, toName, inode);
  }

  /** Forgets a name, and everything below it. */
  remove(parent: Inode, name: string): void {
    const inode = parent.children?.get(name);
    parent.children?.delete(name);
    const gone = inode ? [inode] : [];
    for (let next = gone.pop(); next; next = gone.pop()) {
      next.parent = undefined;
      this.#byId.delete(next.id);
      for (const child of next.children?.values() ?? []) gone.push(child);
    }
  }

  #put(parent: Inode, name: string, inode: Inode): void {
    inode.cookie = parent.children?.get(name)?.cookie ?? inode.id + 2;
    this.remove(parent, name);
    (parent.children ??= new Map()).set(name, inode);
  }
}
