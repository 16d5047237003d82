import { ancestorsOf } from "../overlay/rows.js";
import { byPath } from "./changes.js";
import type { Conflict } from "./types.js";

/** The paths that one commit or merge could not apply, with the reasons. */
export class Clashes {
  readonly #reasons = new Map<string, string>();
  readonly #directoriesAbove = new Set<string>();

  add(path: string, reason: string): void {
    this.#reasons.set(path, reason);
    for (const directory of ancestorsOf(path)) this.#directoriesAbove.add(directory);
  }

  has(path: string): boolean {
    return this.#reasons.has(path);
  }

  hasBelow(directory: string): boolean {
    return this.#directoriesAbove.has(directory);
  }

  list(): Conflict[] {
    return [...this.#reasons].sort(byPath).map(([path, reason]) => ({ path, reason }));
  }
}
