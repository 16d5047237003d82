import { BoundedMap } from "../driver/bounded-map.js";

const CAPACITY_BYTES = 8 * 1024 * 1024;
const ENTRY_BYTES = 250;

/** Gives generated files an mtime: when the tree was made, until their content is seen to change. */
export class ChangeTimes {
  readonly created: number = Date.now();
  readonly #versions = new BoundedMap<string, string>(CAPACITY_BYTES);
  /** Apart from `#versions`, so that no walk over unchanged files can push a time out. */
  readonly #changes = new BoundedMap<string, { version: string; at: number }>(CAPACITY_BYTES);

  /** The mtime of the file at `path`, which has just been seen to have `version`. */
  observe(path: string, version: string): Date {
    const change = this.#changes.get(path);
    const before = change?.version ?? this.#versions.get(path);
    let at = change?.at ?? this.created;
    if (before === undefined) {
      this.#versions.set(path, version, weightOf(path));
    } else if (before !== version) {
      at = Math.max(Date.now(), at + 1);
      this.#versions.delete(path);
      this.#changes.set(path, { version, at }, weightOf(path));
    }
    return new Date(at);
  }

  /** Notes a write, so that a file never seen before counts as changed when it is. */
  written(path: string): void {
    if (this.#versions.get(path) === undefined) this.#versions.set(path, "", weightOf(path));
  }

  /** Notes a removal. A file that was written and never seen leaves nothing to remember. */
  removed(path: string): void {
    if (this.#versions.get(path) === "") this.#versions.delete(path);
  }
}

function weightOf(path: string): number {
  return ENTRY_BYTES + 2 * path.length;
}
