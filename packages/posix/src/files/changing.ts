import { FsError, type AttributeChanges, type CallOptions, type Inspection } from "@routefs/core";
import { isWithin } from "@routefs/core/internal";
import { Contents, readOnlyFile } from "../saves/contents.js";
import { setHandledMode } from "../saves/ordinary-entries.js";
import { Names } from "../saves/names.js";
import { Removing } from "../saves/removing.js";
import type { SaveState } from "../saves/save-state.js";
import { setIfKept } from "../saves/set-if-kept.js";
import type { TemporaryFile } from "../saves/temporary-files.js";
import type { View } from "../saves/view.js";
import type { Emptied } from "./emptied.js";
import type { LastLink, Reading } from "./reading.js";

/** Changes by path, each made of the steps that a kernel would take. */
export class Changing {
  /** The temporary files that a script has written or named. */
  readonly leftovers: Set<TemporaryFile> = new Set();
  readonly #state: SaveState;
  readonly #view: View;
  readonly #reading: Reading;
  readonly #emptied: Emptied;
  readonly #contents: Contents;
  readonly #removing: Removing;
  readonly #names: Names;

  constructor(state: SaveState, view: View, reading: Reading, emptied: Emptied) {
    this.#state = state;
    this.#view = view;
    this.#reading = reading;
    this.#emptied = emptied;
    this.#contents = new Contents(state);
    this.#removing = new Removing(state, view);
    this.#names = new Names(state, view, this.#removing);
  }

  async write(
    asked: string,
    data: Uint8Array,
    how: "replace" | "append",
    call: CallOptions,
  ): Promise<void> {
    const { fs, shared, removals, temporaries } = this.#state;
    const target = await this.#target(asked, "follow", call);
    const { path, type, handled, writable } = target;
    const append = how === "append";
    if (!handled) return append ? fs.appendFile(path, data, call) : fs.writeFile(path, data, call);
    if (type === "directory") throw new FsError("EISDIR", asked);

    const wasEmptied = shared.draftOf(path) !== undefined;
    const isHeld = wasEmptied || temporaries.get(path) !== undefined;
    const isNew = !isHeld && (type === undefined || removals.has(path));
    if (isNew) await removals.claim(path, this.#names.create(path, {}, call));
    else if (!isHeld && !writable) throw readOnlyFile(target);
    this.#noteTemporary(path);

    if (data.length > 0) return this.#save(path, data, append, call);
    if (append && !isNew) return;
    await this.#contents.truncate(path, 0, call);
    if (shared.draftOf(path)) this.#emptied.add(path, wasEmptied);
  }

  async create(
    asked: string,
    type: "file" | "directory",
    mode: number | undefined,
    call: CallOptions,
  ): Promise<void> {
    const { path } = await this.#target(asked, "keep", call);
    if (type === "directory") return void (await this.#names.mkdir(path, mode, call));
    const { removals, shared } = this.#state;
    await removals.claim(path, this.#names.create(path, { mode, exclusive: true }, call));
    this.#noteTemporary(path);
    if (shared.draftOf(path)) this.#emptied.add(path, false);
  }

  async symlink(target: string, asked: string, call: CallOptions): Promise<void> {
    await this.#names.symlink(target, (await this.#target(asked, "keep", call)).path, call);
  }

  async remove(asked: string, recursive: boolean, call: CallOptions): Promise<void> {
    const { path, type, handled } = await this.#target(asked, "keep", call);
    if (type === "directory" && recursive) return this.#removeTree(path, call);
    if (!handled) return this.#state.fs.remove(path, call);
    const entry = await this.#view.describe(path, call);
    await this.#removing[entry.type === "directory" ? "rmdir" : "unlink"](entry, call);
  }

  async rename(from: string, to: string, call: CallOptions): Promise<void> {
    const source = await this.#view.describe((await this.#target(from, "keep", call)).path, call);
    const { path } = await this.#target(to, "keep", call);
    await this.#state.removals.claim(path, this.#names.rename(source, path, call));
    this.#noteTemporary(path);
  }

  async setAttributes(asked: string, changes: AttributeChanges, call: CallOptions): Promise<void> {
    const { path, handled } = await this.#target(asked, "follow", call);
    if (handled) {
      await this.#view.describe(path, call);
      return setHandledMode(this.#state, path, changes.mode, call);
    }
    await setIfKept(this.#state.fs, path, changes, call);
  }

  #noteTemporary(path: string): void {
    const file = this.#state.isScript && this.#state.temporaries.get(path);
    if (file) this.leftovers.add(file);
  }

  async #save(path: string, data: Uint8Array, append: boolean, call: CallOptions): Promise<void> {
    // A copy from before an earlier change must not pass for what the file holds.
    this.#state.snapshots.drop(path);
    const file = await this.#contents.open(path, { write: true, truncate: !append, append }, call);
    try {
      await file.write(0, data, call);
    } finally {
      await file.release(call);
    }
  }

  /** The source takes the whole tree or refuses it, so no part goes before it has agreed. */
  async #removeTree(directory: string, call: CallOptions): Promise<void> {
    const { fs, drafts, shared, removals, temporaries } = this.#state;
    await fs.remove(directory, { ...call, recursive: true });
    for (const path of removals.within(directory)) removals.cancel(path);
    for (const path of drafts.paths()) if (isWithin(path, directory)) shared.forget(path);
    for (const path of temporaries.paths()) if (isWithin(path, directory)) temporaries.remove(path);
  }

  async #target(asked: string, last: LastLink, call: CallOptions): Promise<Inspection> {
    const target = await this.#reading.locate(asked, last, call);
    this.#state.checkNameCanChange(target.path);
    return target;
  }
}
