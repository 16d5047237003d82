import type { SaveState } from "../saves/save-state.js";

/**
 * A shell empties the target of `>` before the command runs. Unlike a kernel it also knows how the
 * command ended, so a record is only left empty by a command that meant it.
 */
export class Emptied {
  readonly #undecided: { readonly path: string; readBack: boolean }[] = [];
  readonly #confirmed = new Set<string>();
  readonly #state: SaveState;
  readonly #awaitsVerdicts: boolean;

  constructor(state: SaveState, awaitsVerdicts: boolean) {
    this.#state = state;
    this.#awaitsVerdicts = awaitsVerdicts;
  }

  /** Stands for this moment. A verdict with it is about the files that were emptied since. */
  get mark(): number {
    return this.#undecided.length;
  }

  /** Notes that a file now waits, empty. `again` says that it did so before. */
  add(path: string, again: boolean): void {
    if (!this.#awaitsVerdicts) return;
    if (!again) this.#confirmed.delete(path);
    this.#undecided.push({ path, readBack: false });
  }

  /** Notes a read of a file that may be waiting. */
  noteRead(path: string): void {
    for (const entry of this.#undecided) if (entry.path === path) entry.readBack = true;
  }

  /**
   * The command succeeded, so the files are meant to be empty. Those that it also read, as in
   * `sort f > f`, are empty by mistake: they get their content back, and are returned.
   */
  confirm(mark: number): string[] {
    const entries = this.#undecided.splice(mark);
    for (const { path, readBack } of entries) if (!readBack) this.#confirmed.add(path);
    return entries.map(({ path }) => path).filter((path) => this.#restore(path));
  }

  /** The command failed. Gives the files that are still empty their content back, and returns them. */
  revert(mark: number): string[] {
    const paths = this.#undecided.splice(mark).map(({ path }) => path);
    return paths.filter((path) => this.#restore(path));
  }

  #restore(path: string): boolean {
    const { shared } = this.#state;
    if (this.#confirmed.has(path) || !shared.draftOf(path)) return false;
    shared.forget(path);
    return true;
  }
}
