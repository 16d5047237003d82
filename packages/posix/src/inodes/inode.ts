import type { FileType } from "@routefs/core";
import { joinPath } from "@routefs/core/driver";
import type { Entry } from "../entry.js";
import type { Attributes } from "../volume.js";

/** An entry that a client has been told of. There may be millions, so it holds little. */
export class Inode {
  readonly id: number;
  readonly type: FileType;
  /** `undefined` for the root, and once the entry is gone. */
  parent: Inode | undefined;
  /** The canonical name in the parent. */
  name: string;
  /** The place in the parent's listing. A file that replaces another takes over its place. */
  cookie: number;
  /** By the name that the client used, which may be another spelling than the child's own. */
  children: Map<string, Inode> | undefined;
  /** Whether the save rules apply; `undefined` until the entry has been looked at. */
  handled: boolean | undefined;
  mode = 0;
  #fingerprint: number | undefined;
  #mtime = 0;
  #ctime = 0;

  constructor(id: number, type: FileType, parent: Inode | undefined, name: string) {
    this.id = id;
    this.type = type;
    this.parent = parent;
    this.name = name;
    // Cookies 1 and 2 are those of `.` and `..`.
    this.cookie = id + 2;
  }

  /** The present path, or `undefined` once the entry or a directory above it is gone. */
  get path(): string | undefined {
    if (!this.parent) return this.name === "/" ? "/" : undefined;
    const directory = this.parent.path;
    return directory === undefined ? undefined : joinPath(directory, this.name);
  }

  /**
   * Takes in what the entry is like now. Clients keep their caches until a time moves, so the times
   * move if anything differs from the last look, even where the source's own time did not.
   */
  observe(entry: Entry, startedAt: number): Attributes {
    const fingerprint = fingerprintOf(entry);
    if (this.handled === undefined) {
      this.#mtime = this.#ctime = entry.mtime ?? startedAt;
    } else if (fingerprint !== this.#fingerprint) {
      this.touch("attributes");
      this.#mtime =
        entry.mtime !== undefined && entry.mtime > this.#mtime ? entry.mtime : this.#ctime;
    }
    if (!entry.handled && entry.mtime !== undefined) this.#mtime = entry.mtime;
    this.#fingerprint = fingerprint;
    this.handled = entry.handled;
    this.mode = entry.mode;
    return this.attributes(entry.size);
  }

  /** Moves `ctime`, and for a change of content `mtime` too. */
  touch(what: "attributes" | "content"): void {
    this.#ctime = Math.max(Date.now(), this.#ctime + 1);
    if (what === "content") this.#mtime = this.#ctime;
  }

  /** The attributes as of the last look. */
  attributes(size: number): Attributes {
    const { id, type, mode, handled = false } = this;
    return { id, type, size, mode, mtime: this.#mtime, ctime: this.#ctime, handled };
  }
}

function fingerprintOf({ size, mode, mtime, version, handled }: Entry): number {
  // A handler's file is the same while its content is, whichever way a time or mode was learnt.
  return hash(handled && version ? `${size} ${version}` : `${size} ${mode} ${mtime} ${version}`);
}

/** FNV-1a: small enough to be stored inside an object, with no allocation. */
export function hash(text: string): number {
  let state = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  return state;
}
