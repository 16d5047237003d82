import { FsError, type CallOptions, type DirEntry } from "@routefs/core";
import { hasCode } from "@routefs/core/internal";
import type { Entry } from "../entry.js";
import type { Attributes, Volume } from "../volume.js";
import type { Inode } from "./inode.js";
import type { Inodes } from "./inodes.js";
import { Listings } from "./listings.js";

type Browsing = Pick<
  Volume,
  "lookup" | "getattr" | "recall" | "peek" | "peekAll" | "readdir" | "readlink"
>;

/** A page of a listing may hold a thousand entries, and a source should not get them all at once. */
const PEEKS_AT_ONCE = 8;

/** The calls of a volume that find entries and tell of them. */
export function browsing(inodes: Inodes): Browsing {
  const { table, view, watch, state } = inodes;
  const listings = new Listings(table, isUnheld);

  /**
   * Whether no program can be holding an inode. An entry may exist without being listed, and we are
   * not told of an NFS client's open files, nor of anybody's working directory.
   */
  function isUnheld(inode: Inode): boolean {
    if (watch) return false;
    if (inode.type !== "directory") return !inodes.open.held(inode.id);
    return inode.handled === undefined || inode.isOnlyListed;
  }

  const list = (directory: Inode, call: CallOptions): Promise<DirEntry[]> =>
    inodes.at(directory, (path) => view.list({ path, handled: directory.handled ?? true }, call));

  async function attributes(inode: Inode, entry: Entry): Promise<Attributes> {
    if (watch?.isDue(inode)) {
      await watch.check(inode, () => state.deadlines.look((call) => list(inode, call)));
    }
    return inodes.observe(inode, entry);
  }

  const getattr: Volume["getattr"] = (id) =>
    inodes.look(async (call) => {
      const nameless = inodes.open.nameless(id);
      if (nameless) return nameless.inode.attributes(nameless.size);
      const inode = table.get(id);
      try {
        return await attributes(inode, await inodes.describe(inode, call));
      } catch (error) {
        // An open file lives on, though its record was refused, removed or given another name.
        const held = inode.handled && hasCode(error, "ESTALE") && inodes.open.held(id);
        if (!held) throw error;
        return inode.attributes(held.size);
      }
    });

  /** Even finding out whether a handler's entry is still there may cost a request. */
  function isBehindHandlers(id: number): boolean {
    const inode = table.numbered(id);
    return inode?.handled ?? inode?.parent?.handled ?? true;
  }

  /** A directory behind handlers as it was last seen, or as the source can tell with no handler. */
  function lastSeen(id: number): Attributes | undefined {
    const inode = isBehindHandlers(id) ? table.numbered(id) : undefined;
    if (inode?.type !== "directory" || watch?.isDue(inode)) return undefined;
    if (inode.handled) return inode.attributes(0);
    const { path } = inode;
    const entry = path === undefined ? undefined : view.directoryAtHand(path);
    if (!entry) return undefined;
    const told = inodes.observe(inode, entry);
    inode.isOnlyListed = true;
    return told;
  }

  /** A listing that repeated an old time would keep the client from ever asking for the new one. */
  function recall(id: number): Attributes | undefined {
    return table.numbered(id)?.isTimed ? undefined : lastSeen(id);
  }

  async function peek(id: number, call: CallOptions): Promise<Attributes | undefined> {
    if (isBehindHandlers(id)) return lastSeen(id);
    try {
      const inode = table.get(id);
      const { path } = inode;
      if (path === undefined) return undefined;
      const entry = await view.describe(path, call);
      return entry.type === inode.type ? inodes.observe(inode, entry) : undefined;
    } catch {
      return undefined;
    }
  }

  async function peekEach(
    ids: readonly number[],
    call: CallOptions,
  ): ReturnType<Volume["peekAll"]> {
    const known: (Attributes | undefined)[] = ids.map(() => undefined);
    const waiting = ids.entries();
    const work = async (): Promise<void> => {
      for (const [index, id] of waiting)
        known[index] = isBehindHandlers(id) ? recall(id) : await peek(id, call);
    };
    await Promise.all(ids.slice(0, PEEKS_AT_ONCE).map(work));
    return known;
  }

  return {
    getattr,
    recall,

    lookup: (id, name) =>
      inodes.look(async (call) => {
        const directory = table.get(id);
        if (directory.type === "directory" && (name === "." || name === "..")) {
          return getattr(name === "." ? id : (directory.parent ?? directory).id);
        }
        try {
          const entry = await inodes.in(directory, name, (path) => view.describe(path, call));
          return await attributes(inodes.adopt(directory, name, entry), entry);
        } catch (error) {
          if (hasCode(error, "ENOENT") && directory.handled !== false) watch?.missed(directory);
          throw error;
        }
      }),

    peek: (id) => state.deadlines.look((call) => peek(id, call)),

    peekAll: (ids) =>
      ids.every(isBehindHandlers)
        ? Promise.resolve(ids.map(recall))
        : state.deadlines.look((call) => peekEach(ids, call)),

    readdir: (id, cookie, limit) =>
      inodes.look(async (call) => {
        const directory = table.get(id);
        if (directory.type !== "directory") throw new FsError("ENOTDIR", directory.path ?? "/");
        if (directory.handled === undefined) {
          inodes.observe(directory, await inodes.describe(directory, call));
        }
        return listings.page(directory, cookie, limit, async () => {
          const entries = await list(directory, call);
          if (directory.handled) watch?.listed(directory, entries);
          return entries;
        });
      }),

    readlink: (id) =>
      inodes.look((call) => inodes.at(table.get(id), (path) => state.fs.readlink(path, call))),
  };
}
