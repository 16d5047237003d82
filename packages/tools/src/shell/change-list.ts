import { isWithin, someOf } from "@routefs/core/internal";
import { shown } from "../text/wording.js";
import type { Entry } from "../tree/walk.js";

const MAX_NAMED = 100;

type Kind = "created" | "modified" | "deleted" | `moved to ${string}`;

/** What a script has changed, taken together. */
export class ChangeList {
  readonly #kinds = new Map<string, Kind>();

  add(path: string, kind: Kind): void {
    const earlier = this.#kinds.get(path);
    if (earlier === "created" && kind === "modified") return;
    if (earlier === "created" && kind === "deleted") this.#kinds.delete(path);
    else this.#kinds.set(path, earlier === "deleted" && kind === "created" ? "modified" : kind);
  }

  addRemoval({ path, type }: Entry): void {
    if (type === "directory") for (const below of this.#below(path)) this.#kinds.delete(below);
    this.add(path, "deleted");
  }

  addMove({ path: from, type }: Entry, to: string, replaced: boolean): void {
    for (const path of type === "directory" ? this.#below(from) : []) {
      this.#kinds.set(to + path.slice(from.length), this.#kinds.get(path) ?? "modified");
      this.#kinds.delete(path);
    }
    const earlier = this.#kinds.get(from);
    this.add(from, earlier === "created" ? "deleted" : `moved to ${shown(to)}`);
    if (earlier || replaced)
      this.add(to, earlier === "created" && !replaced ? "created" : "modified");
  }

  isNew(path: string): boolean {
    return this.#kinds.get(path) === "created";
  }

  lines(): string[] {
    return someOf(
      Array.from(this.#kinds, ([path, kind]) => `${shown(path)}: ${kind}`),
      MAX_NAMED,
    );
  }

  /** The changes in a directory that concern entries which are still there. */
  #below(directory: string): string[] {
    return [...this.#kinds]
      .filter(([, kind]) => kind === "created" || kind === "modified")
      .map(([path]) => path)
      .filter((path) => path !== directory && isWithin(path, directory));
  }
}
