import {
  FsError,
  type CallOptions,
  type DirEntry,
  type FileType,
  type Inspection,
} from "@routefs/core";
import {
  hasCode,
  HiddenError,
  isWithin,
  joinPath,
  nameOf,
  shortcut,
  type Shortcuts,
  shortcutsOf,
  toBytes,
  unlessMissing,
} from "@routefs/core/internal";
import { handledFile, type Entry, type Place } from "../entry.js";
import { LOG_DIRECTORY, LOG_PATH } from "../error-log.js";
import type { Content } from "./open-draft.js";
import type { SaveState } from "./save-state.js";
import { BRIEFLY_MS, Snapshot } from "./snapshots.js";
import { looksTemporary } from "./temporary-names.js";

/** What clients see: the source, with drafts and temporary files over it, less what is hidden. */
export class View {
  readonly #state: SaveState;
  readonly #shortcuts: Shortcuts | undefined;

  constructor(state: SaveState) {
    this.#state = state;
    this.#shortcuts = shortcutsOf(state.fs);
  }

  /** The entry at a path whose directory is canonical. Fails with `ENOENT` if there is none. */
  async describe(path: string, call: CallOptions): Promise<Entry> {
    const own = this.#ownEntry(path);
    if (own) return own;
    const found = this.#shortcuts?.inspect(path) ?? (await this.inspect(path, call));
    return this.#ownEntry(found.path) ?? this.#sourceEntry(found, call);
  }

  /** Like `describe`, for a directory that the source can tell of with no handler. */
  directoryAtHand(path: string): Entry | undefined {
    const found = this.#shortcuts?.inspect(path);
    const isShown = found?.type === "directory" && !this.#state.removals.has(path);
    return isShown ? entryOf(found, "directory") : undefined;
  }

  /** What the source has at a path. macOS may give a name in decomposed form. */
  async inspect(path: string, call: CallOptions): Promise<Inspection> {
    const { fs } = this.#state;
    const found = await fs.inspect(path, call);
    if (!found.handled || found.type !== undefined || path === path.normalize("NFC")) return found;
    const composed = await unlessMissing(fs.inspect(path.normalize("NFC"), call));
    return composed?.type === undefined ? found : composed;
  }

  /** Like `describe`, with `undefined` for a free name. */
  find(path: string, call: CallOptions): Promise<Entry | undefined> {
    return unlessMissing(this.describe(path, call));
  }

  async list({ path, handled }: Place, call: CallOptions): Promise<DirEntry[]> {
    if (path === LOG_DIRECTORY) return [{ name: nameOf(LOG_PATH), type: "file" }];
    const { fs, removals, temporaries, drafts } = this.#state;
    const quick = await shortcut(this.#shortcuts?.list(path), path, call);
    const entries = quick ?? (await fs.readdir(path, call));
    if (!handled && path !== "/") return entries;

    const own = new Set(handled ? temporaries.namesIn(path).concat(drafts.namesIn(path)) : []);
    if (own.size === 0 && removals.size === 0 && path !== "/") return entries;
    const shown = ({ name }: DirEntry): boolean => {
      const child = joinPath(path, name);
      return !own.has(name) && !removals.has(child) && child !== LOG_DIRECTORY;
    };
    return [
      ...entries.filter(shown),
      ...Array.from(own, (name): DirEntry => ({ name, type: "file" })),
    ];
  }

  /** What a file under the save rules holds. The source is asked if its last answer is too old. */
  async content(
    path: string,
    maxAgeMs: number,
    call: CallOptions,
  ): Promise<Content & { readonly version: string }> {
    const { log, temporaries, drafts, snapshots } = this.#state;
    if (path === LOG_PATH) return new Snapshot(log.content);
    return (
      temporaries.get(path)?.draft ?? drafts.shown(path) ?? snapshots.take(path, maxAgeMs, call)
    );
  }

  /** The entries that the mount has and the source has not, or not in this form. */
  #ownEntry(path: string): Entry | undefined {
    const { log, temporaries, drafts, removals } = this.#state;
    if (path === LOG_DIRECTORY) {
      return { ...handledFile(path, { size: 0, version: "" }, 0o555), type: "directory" };
    }
    if (path === LOG_PATH) return handledFile(path, new Snapshot(log.content), 0o444);

    const temporary = temporaries.get(path);
    if (temporary) return handledFile(path, temporary.draft, temporary.mode);
    const draft = drafts.shown(path);
    if (draft) return handledFile(path, draft);
    if (removals.has(path) || isWithin(path, LOG_DIRECTORY)) throw new FsError("ENOENT", path);
    return undefined;
  }

  async #sourceEntry(found: Inspection, call: CallOptions): Promise<Entry> {
    const { path, type, handled, known } = found;
    if (type === undefined) throw absence(found);
    const entry = entryOf(found, type);
    const { mode, mtime } = entry;
    if (!handled || type === "directory") return entry;

    if (type === "symlink") {
      const target = await this.#state.fs.readlink(path, call);
      return { ...entry, size: toBytes(target).length, version: target };
    }
    // A size alone will not do: a client would keep its pages through an edit of the same length.
    if (known.size !== undefined && (known.version ?? mtime) !== undefined) {
      const version = `${known.size} ${known.version} ${mtime}`;
      const snapshot = this.#state.snapshots.declare(path, version);
      return { ...entry, size: snapshot?.size ?? known.size, version };
    }
    try {
      const snapshot = await this.#state.snapshots.take(path, BRIEFLY_MS, call);
      return this.#ownEntry(path) ?? handledFile(path, snapshot, mode, mtime);
    } catch (error) {
      // A file that may be written and not read still has to be found.
      if (hasCode(error, "EACCES") && found.writable && (mode & 0o444) === 0) return entry;
      // So has one that is too large to be read.
      if (hasCode(error, "EFBIG"))
        return { ...entry, size: (await this.#state.fs.lstat(path, call)).size };
      throw error;
    }
  }
}

/** An entry as far as it is known without a read. */
function entryOf({ path, handled, writable, known }: Inspection, type: FileType): Entry {
  const mode = known.mode ?? (type === "directory" ? 0o755 : writable ? 0o644 : 0o444);
  const { size = 0, version = "" } = known;
  return { path, type, handled, mode, mtime: known.mtime?.getTime(), size, version };
}

/** The failure to find a name. A hidden one gives its reason, unless an editor is about to take it. */
function absence({ path, handled, refusal }: Inspection): FsError {
  const isForEditor = handled && looksTemporary(nameOf(path), { isRoute: false });
  return refusal?.denies === "name" && !isForEditor
    ? new HiddenError("EACCES", path, refusal.reason)
    : new FsError("ENOENT", path);
}
