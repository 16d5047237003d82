import { FsError, type CallOptions } from "@routefs/core";
import { hasCode, joinPath, nameOf, toFsError } from "@routefs/core/internal";
import type { Entry, Facts } from "../entry.js";
import type { SaveState } from "../saves/save-state.js";
import { View } from "../saves/view.js";
import type { Attributes } from "../volume.js";
import { DirectoryWatch } from "./directory-watch.js";
import { InodeTable } from "./inode-table.js";
import type { Inode } from "./inode.js";
import { OpenFiles } from "./open-files.js";

/** Ties inode numbers to paths: what each of a volume's calls starts from. */
export class Inodes {
  readonly table: InodeTable = new InodeTable();
  readonly state: SaveState;
  readonly view: View;
  readonly open: OpenFiles;
  readonly watch: DirectoryWatch | undefined;
  readonly #renames = new Set<Promise<unknown>>();
  /** How many calls that may change something have begun, and how many have ended. */
  readonly changes = { begun: 0, ended: 0 };
  readonly #startedAt = Date.now();

  constructor(state: SaveState, clientCachesDirectories: boolean) {
    this.state = state;
    this.view = new View(state);
    this.open = new OpenFiles(state.fs, (inode, work) => this.at(inode, work));
    this.watch = clientCachesDirectories ? new DirectoryWatch() : undefined;
  }

  /** Runs one call of a client: under the deadline, and with its failure in the log. */
  run<T>(work: (call: CallOptions) => Promise<T>): Promise<T> {
    this.changes.begun++;
    return this.state.deadlines
      .run(work)
      .finally(() => this.changes.ended++)
      .catch(this.#fail);
  }

  /** Like `run`, for a call that changes nothing. */
  look<T>(work: (call: CallOptions) => Promise<T>): Promise<T> {
    return this.state.deadlines.look(work).catch(this.#fail);
  }

  readonly #fail = (thrown: unknown): never => {
    const error = thrown instanceof FsError ? thrown : toFsError(thrown, "/");
    this.state.log.note(error);
    throw error;
  };

  /** Runs `work` on an inode's path. That the path is not there means that the inode is stale. */
  async at<T>(inode: Inode, work: (path: string) => Promise<T>): Promise<T> {
    try {
      return await this.#following(inode, work);
    } catch (error) {
      throw hasCode(error, "ENOENT", "ENOTDIR") ? new FsError("ESTALE", error.path) : error;
    }
  }

  /** Runs `work` on the path of a name in a directory. */
  async in<T>(directory: Inode, name: string, work: (path: string) => Promise<T>): Promise<T> {
    if (directory.type !== "directory") throw new FsError("ENOTDIR", directory.path ?? name);
    if (!isName(name)) {
      throw new FsError("EINVAL", name, "a name cannot be empty, `.` or `..`, or hold a slash");
    }
    return this.#following(directory, (path) => work(joinPath(path, name)));
  }

  /** Notes a rename in progress, which calls on the entries that it moves may have to wait for. */
  renaming(rename: Promise<void>): Promise<void> {
    this.#renames.add(rename);
    return rename.finally(() => this.#renames.delete(rename));
  }

  /** What the inode's entry is like now. */
  describe(inode: Inode, call: CallOptions): Promise<Entry> {
    return this.at(inode, async (path) => {
      const entry = await this.view.describe(path, call);
      if (entry.type !== inode.type) throw new FsError("ESTALE", path);
      return entry;
    });
  }

  /** Whether the save rules apply to an inode, which must be a file. */
  async isHandledFile(inode: Inode, call: CallOptions): Promise<boolean> {
    if (inode.type === "directory") throw new FsError("EISDIR", inode.path ?? "/");
    if (inode.type === "symlink") throw new FsError("EINVAL", inode.path ?? "/", "is a link");
    return inode.handled ?? this.observe(inode, await this.describe(inode, call)).handled;
  }

  observe(inode: Inode, entry: Facts): Attributes {
    return inode.observe(entry, this.#startedAt);
  }

  /** The inode for an entry that was found or made under `name`. */
  adopt(directory: Inode, name: string, entry: Entry): Inode {
    return this.table.child(directory, name, entry.type, nameOf(entry.path));
  }

  /** A path is worked out before the call and used during it, so a rename may come in between. */
  async #following<T>(inode: Inode, work: (path: string) => Promise<T>): Promise<T> {
    inode.isOnlyListed = false;
    for (;;) {
      const path = inode.path;
      if (path === undefined) throw new FsError("ESTALE", inode.name);
      try {
        return await work(path);
      } catch (error) {
        if (!hasCode(error, "ENOENT")) throw error;
        // A save by rename may be slow, and moves no ordinary entry.
        if (inode.handled !== true) await Promise.allSettled(this.#renames);
        if (inode.path === path) throw error;
      }
    }
  }
}

/** Whether a name leads one step down from its directory. */
export function isName(name: string): boolean {
  return name !== "" && name !== "." && name !== ".." && !name.includes("/");
}
