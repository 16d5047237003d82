import type { CallOptions, FileSystem } from "@routefs/core";
import { MAX_WHOLE_FILE_BYTES, shortcut, shortcutsOf } from "@routefs/core/internal";
import type { Entry, Handle } from "../entry.js";
import { Draft } from "../saves/draft.js";
import type { Inode } from "./inode.js";

/** Runs `work` on an inode's present path. */
export type AtPath = <T>(inode: Inode, work: (path: string) => Promise<T>) => Promise<T>;

interface Opened {
  readonly inode: Inode;
  readonly handles: Set<Handle>;
  /** An ordinary file's content, from the moment that its name is taken away. */
  orphan?: Draft | undefined;
}

/** The inodes that clients hold open. As on a disk, they outlive their names. */
export class OpenFiles {
  readonly #opened = new Map<number, Opened>();
  readonly #fs: FileSystem;
  readonly #at: AtPath;

  constructor(fs: FileSystem, at: AtPath) {
    this.#fs = fs;
    this.#at = at;
  }

  /** Notes an open of a file under the save rules. */
  add(inode: Inode, handle: Handle): Handle {
    this.#openedAs(inode).handles.add(handle);
    return handle;
  }

  /** Opens an ordinary file. */
  addOrdinary(inode: Inode, append: boolean): Handle {
    return this.add(inode, this.#ordinary(this.#openedAs(inode), append));
  }

  delete(inode: Inode, handle: Handle): void {
    const handles = this.#opened.get(inode.id)?.handles;
    handles?.delete(handle);
    if (handles?.size === 0) this.#opened.delete(inode.id);
  }

  /** The inode and size of a file that is open and has no name any more. */
  nameless(id: number): { inode: Inode; size: number } | undefined {
    const opened = this.held(id);
    return opened?.inode.path === undefined ? opened : undefined;
  }

  /** The inode and size of a file that is open. */
  held(id: number): { inode: Inode; size: number } | undefined {
    const opened = this.#opened.get(id);
    if (!opened) return undefined;
    const [handle] = opened.handles;
    return { inode: opened.inode, size: handle?.size ?? 0 };
  }

  /** Runs `remove`, which takes an entry's name away, having first copied the file if it is open. */
  async outlive<T>(
    inode: Inode | undefined,
    entry: Entry | undefined,
    call: CallOptions,
    remove: () => Promise<T>,
  ): Promise<T> {
    const opened = inode && this.#opened.get(inode.id);
    if (!opened || !entry || entry.handled || entry.size > MAX_WHOLE_FILE_BYTES) return remove();
    opened.orphan = new Draft(entry.path, await this.#fs.readFile(entry.path, call));
    try {
      return await remove();
    } catch (error) {
      opened.orphan = undefined;
      throw error;
    }
  }

  #openedAs(inode: Inode): Opened {
    const opened = this.#opened.get(inode.id) ?? { inode, handles: new Set() };
    this.#opened.set(inode.id, opened);
    return opened;
  }

  #ordinary(opened: Opened, append: boolean): Handle {
    const fs = this.#fs;
    const at = <T>(work: (path: string) => Promise<T>): Promise<T> => this.#at(opened.inode, work);
    // The kernel works out the end of the file from a size that may be a second old.
    const write: FileSystem["writeRange"] = (path, offset, data, call) =>
      append ? fs.appendFile(path, data, call) : fs.writeRange(path, offset, data, call);
    return {
      get size() {
        return opened.orphan?.size ?? 0;
      },
      read: async (offset, length, call) =>
        opened.orphan?.read(offset, length) ??
        at(async (path) => {
          const loan = await shortcut(shortcutsOf(fs)?.borrow(path, offset, length), path, call);
          return loan?.data ?? fs.readFile(path, { ...call, offset, length });
        }),
      write: async (offset, data, call) =>
        opened.orphan
          ? opened.orphan.write(offset, data)
          : at((path) => write(path, offset, data, call)),
      truncate: async (size, call) =>
        opened.orphan ? opened.orphan.truncate(size) : at((path) => fs.truncate(path, size, call)),
      flush: async () => {},
      release: async () => {},
    };
  }
}
