import { FsError, type CallOptions, type Inspection } from "@routefs/core";
import { isWithin, parentOf } from "@routefs/core/internal";
import type { Entry } from "../entry.js";
import type { Seniority } from "./recent-unlinks.js";
import type { SaveState } from "./save-state.js";
import type { View } from "./view.js";

/**
 * Unlinking and `rmdir`. `rm -r` takes a record apart before it removes it, so the parts that have
 * no `[remove]` of their own are only hidden: they go with the record, or come back. An `rm -r`
 * that meets something that must stay cannot succeed, so what it has unlinked comes back too.
 */
export class Removing {
  readonly #state: SaveState;
  readonly #view: View;

  constructor(state: SaveState, view: View) {
    this.#state = state;
    this.#view = view;
  }

  async unlink(entry: Entry, call: CallOptions, seniority?: Seniority): Promise<void> {
    if (entry.type === "directory") throw new FsError("EISDIR", entry.path);
    const { fs, drafts, temporaries, removals, snapshots } = this.#state;
    const { path } = entry;
    this.#state.checkNameCanChange(path);
    if (!entry.handled) return fs.remove(path, call);
    if (temporaries.get(path)) return temporaries.remove(path);

    await drafts.turns.take(path, async () => {
      const found = await fs.inspect(path, call);
      const { type, writable, removable, refusal, ordinary } = found;
      if (type !== undefined) {
        const waits =
          writable || (!removable && !refusal && (await this.#isPartOfRecord(path, call)));
        if (waits && !(ordinary && this.#state.isScript)) removals.hold(path, "remove", seniority);
        else await this.#removeNow(found, call);
      }
      this.#dismissWriters(path);
      snapshots.drop(path);
    });
  }

  async rmdir(entry: Entry, call: CallOptions, seniority?: Seniority): Promise<void> {
    const { fs, removals } = this.#state;
    const { path } = entry;
    if (entry.type !== "directory") throw new FsError("ENOTDIR", path);
    this.#state.checkNameCanChange(path);
    if (!entry.handled) return fs.remove(path, call);

    // Programs try `rmdir` on any directory, and count on it to spare one that shows files.
    await this.#checkEmpty(entry, call);
    if (await this.#mustStay(await fs.inspect(path, call), call)) {
      await this.#callOff(path, (held) => isWithin(held, path) || isWithin(path, parentOf(held)));
    }
    // What was unlinked a moment ago will plainly not be saved again.
    const hidden = await Promise.all(removals.within(path).map((part) => fs.inspect(part, call)));
    const removable = hidden.filter((part) => part.removable).map((part) => part.path);
    await removals.settle(removable, call);
    if (removable.length > 0) await this.#checkEmpty(entry, call);

    const found = await fs.inspect(path, call);
    if (!found.removable && !found.refusal && (await this.#isPartOfRecord(path, call))) {
      return removals.hold(path, "remove", seniority);
    }
    await fs.remove(path, { ...call, recursive: removable.length < hidden.length });
    for (const part of hidden) removals.cancel(part.path);
  }

  async #removeNow(file: Inspection, call: CallOptions): Promise<void> {
    const { path } = file;
    // The files beside it may have been named one by one, so their removals stand.
    const isAbove = (held: string): boolean =>
      parentOf(held) !== parentOf(path) && isWithin(path, parentOf(held));
    if (await this.#mustStay(file, call)) await this.#callOff(path, isAbove);
    await this.#state.fs.remove(path, call);
  }

  /** A script's own `rm -r` is one call, so each removal that comes alone from it is meant. */
  async #mustStay({ path, removable, ordinary }: Inspection, call: CallOptions): Promise<boolean> {
    if (removable || ordinary || this.#state.isScript) return false;
    return !(await this.#isPartOfRecord(path, call));
  }

  #callOff(path: string, isConcerned: (held: string) => boolean): Promise<void> {
    const reason = `not removed, because it was to go with ${path}, which cannot be removed; remove it by name`;
    return this.#state.removals.callOff(isConcerned, reason);
  }

  async #checkEmpty(directory: Entry, call: CallOptions): Promise<void> {
    const { path } = directory;
    this.#state.fs.invalidate(path);
    if ((await this.#view.list(directory, call)).length > 0) throw new FsError("ENOTEMPTY", path);
  }

  /** Whether a directory above the path has a `[remove]`. */
  async #isPartOfRecord(path: string, call: CallOptions): Promise<boolean> {
    for (let above = parentOf(path); above !== "/"; above = parentOf(above)) {
      const { handled, removable } = await this.#state.fs.inspect(above, call);
      if (!handled || removable) return handled;
    }
    return false;
  }

  #dismissWriters(path: string): void {
    const { drafts, shared, writers } = this.#state;
    shared.forget(path);
    drafts.withdraw(path, () => true);
    for (const [writer, writerPath] of writers) if (writerPath === path) writer.unlink();
  }
}
