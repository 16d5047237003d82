import { FsError, type CallOptions, type Inspection } from "@routefs/core";
import { hasCode, isWithin, nameOf, parentOf } from "@routefs/core/internal";
import { handledFile, type Entry } from "../entry.js";
import { readOnlyFile } from "./contents.js";
import { Draft } from "./draft.js";
import { isPlain, settleBeforeMove } from "./ordinary-entries.js";
import type { Removing } from "./removing.js";
import type { SaveState } from "./save-state.js";
import { setIfKept } from "./set-if-kept.js";
import { BRIEFLY_MS } from "./snapshots.js";
import type { TemporaryFile } from "./temporary-files.js";
import { isSillyRename, looksTemporary } from "./temporary-names.js";
import type { View } from "./view.js";

/** How a file is to be created. */
export interface CreateOptions {
  readonly mode?: number | undefined;
  readonly exclusive?: boolean | undefined;
}

/** Creating and renaming. Ordinary entries take each call as it comes. */
export class Names {
  readonly #state: SaveState;
  readonly #view: View;
  readonly #removing: Removing;

  constructor(state: SaveState, view: View, removing: Removing) {
    this.#state = state;
    this.#view = view;
    this.#removing = removing;
  }

  async create(asked: string, options: CreateOptions, call: CallOptions): Promise<Entry> {
    const target = await this.#target(asked, call);
    const { path } = target;
    const existing = async (): Promise<Entry | undefined> => {
      const entry = await this.#view.find(path, call);
      if (entry && (options.exclusive || entry.type !== "file")) throw new FsError("EEXIST", path);
      return entry;
    };
    if (!target.handled) {
      try {
        await this.#state.fs.writeFile(path, "", { ...call, exclusive: true });
        const made = await this.#view.describe(path, call);
        if (made.mode === (options.mode ?? made.mode)) return made;
        await this.#setMode(path, options.mode, call);
      } catch (error) {
        if (!hasCode(error, "EEXIST")) throw error;
        await existing();
      }
      return this.#view.describe(path, call);
    }

    const { drafts, shared, removals, temporaries } = this.#state;
    return drafts.turns.take(path, async () => {
      const entry = await existing();
      if (entry) return entry;
      if (!removals.has(path) && this.#isTemporary(target, options)) {
        const { draft, mode } = temporaries.create(path, options.mode ?? 0o644);
        return handledFile(path, draft, mode);
      }
      if (!target.writable) throw noSuchRoute(target);
      removals.cancel(path);
      const draft = shared.empty(path);
      if (isPlain(target)) draft.mode = options.mode;
      return handledFile(path, draft);
    });
  }

  async mkdir(asked: string, mode: number | undefined, call: CallOptions): Promise<Entry> {
    const target = await this.#freeTarget(asked, call);
    const { path, handled } = target;
    await this.#state.fs.mkdir(path, call);
    if (!handled || isPlain(target)) await this.#setMode(path, mode, call);
    return this.#view.describe(path, call).catch((error: unknown): Entry => {
      if (!handled) throw error;
      // The record exists, perhaps under another name. An error would have it made a second time.
      return { ...handledFile(path, { size: 0, version: "" }, 0o755), type: "directory" };
    });
  }

  async symlink(target: string, asked: string, call: CallOptions): Promise<Entry> {
    const { path } = await this.#freeTarget(asked, call);
    await this.#state.fs.symlink(target, path, call);
    return this.#view.describe(path, call);
  }

  /** Renames an entry, and gives the canonical path that it now has. */
  async rename(source: Entry, asked: string, call: CallOptions): Promise<string> {
    const { fs, temporaries, removals, snapshots } = this.#state;
    this.#state.checkNameCanChange(source.path);
    const target = await this.#target(asked, call);
    const to = target.path;
    if (to === source.path) return to;

    const temporary = temporaries.get(source.path);
    const amongHandled = source.handled && source.type === "file" && target.handled;
    const isMeant = this.#state.isScript && !temporary && (target.ordinary || target.refusal);
    const toTemporary =
      amongHandled &&
      (temporaries.get(to) !== undefined ||
        (!isMeant &&
          !removals.has(to) &&
          this.#isTemporary(target, {}) &&
          !(await this.#view.find(to, call))));

    if (temporary && toTemporary) temporaries.rename(temporary, to);
    else if (temporary) await this.#land(temporary, target, call);
    else if (toTemporary) await this.#backUp(source, to, call);
    else {
      await settleBeforeMove(this.#state, source.path, call);
      await fs.rename(source.path, to, call);
      for (const path of temporaries.paths()) {
        const file = isWithin(path, source.path) && temporaries.get(path);
        if (file) temporaries.rename(file, to + path.slice(source.path.length));
      }
      removals.cancel(to);
      snapshots.drop(source.path);
      snapshots.drop(to);
    }
    return to;
  }

  /** Renaming a temporary file onto a route is a save. */
  async #land(file: TemporaryFile, target: Inspection, call: CallOptions): Promise<void> {
    const { drafts, shared, removals, temporaries } = this.#state;
    const { path } = target;
    if (!target.handled) throw new FsError("EXDEV", file.draft.path);
    if (target.type === "directory") throw new FsError("EISDIR", path);

    await drafts.turns.take(path, async () => {
      const draft = new Draft(path, file.draft.read());
      // A link is replaced by a rename, never written through, and no route can be replaced.
      draft.damage = target.type === "symlink" ? readOnlyFile(target) : file.draft.damage;
      removals.cancel(path);
      shared.forget(path);
      // Saved or kept, the content is safe from here on.
      file.safeVersion = file.draft.version;
      await drafts.save(draft, call);
      await temporaries.land(file, path);
    });
  }

  /** Renaming a route to a temporary name makes a copy, and hides the route for the save to come. */
  async #backUp(source: Entry, to: string, call: CallOptions): Promise<void> {
    const { fs, drafts, temporaries, removals, shared } = this.#state;
    const { path } = source;
    const deleting = isSillyRename(nameOf(to));
    const found = deleting ? undefined : await fs.inspect(path, call);
    if (found && !found.writable) throw readOnlyFile(found);

    const content = (await this.#view.content(path, BRIEFLY_MS, call)).read(0, Infinity);
    temporaries.create(to, source.mode, content);
    try {
      if (deleting) return await this.#removing.unlink(source, call);
    } catch (error) {
      temporaries.remove(to);
      throw error;
    }
    await drafts.turns.take(path, async () => {
      shared.forget(path);
      removals.hold(path, "return");
    });
  }

  #isTemporary(target: Inspection, options: CreateOptions): boolean {
    const { path, writable } = target;
    return !isPlain(target) && looksTemporary(nameOf(path), { ...options, isRoute: writable });
  }

  #target(path: string, call: CallOptions): Promise<Inspection> {
    this.#state.checkNameCanChange(path);
    return this.#view.inspect(path, call);
  }

  /** A name for a new directory or link. Among handlers, a temporary one is refused. */
  async #freeTarget(asked: string, call: CallOptions): Promise<Inspection> {
    const target = await this.#target(asked, call);
    const { path } = target;
    if (!target.handled) return target;
    if (await this.#view.find(path, call)) throw new FsError("EEXIST", path);
    const { fs, removals } = this.#state;
    // Rules on suffixes refuse the name for a file, and then say no more of it.
    const { ordinary } = target.refusal ? await fs.inspect(parentOf(path), call) : target;
    if (ordinary) await removals.settle([path], call);
    else if (looksTemporary(nameOf(path), { isRoute: true })) {
      throw new FsError("EPERM", path, "only a file can have a temporary name here");
    }
    return target;
  }

  async #setMode(path: string, mode: number | undefined, call: CallOptions): Promise<void> {
    if (mode !== undefined) await setIfKept(this.#state.fs, path, { mode }, call);
  }
}

function noSuchRoute({ path, refusal }: Inspection): FsError {
  const reason = "no file of this name can be created here; check the spelling against `ls`";
  return new FsError("EACCES", path, refusal?.reason ?? reason);
}
