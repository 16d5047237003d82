import { FsError, type CallOptions, type FileSystem } from "@routefs/core";
import { hasCode, nameOf, parentOf, sameBytes, toFsError, Turns } from "@routefs/core/internal";
import type { ErrorLog } from "../error-log.js";
import type { Draft } from "./draft.js";
import { setIfKept } from "./set-if-kept.js";
import type { Snapshots } from "./snapshots.js";

/** How old a read may be, and still spare a save one of its own. */
const LAST_SEEN_MS = 1000;

/** The drafts that wait to be saved, and the one way from a draft to its handler. */
export class Drafts {
  /** Changes to one handler-backed file take turns. */
  readonly turns: Turns = new Turns();
  /** By path, with the latest to change last. */
  readonly #pending = new Map<string, Draft[]>();
  readonly #fs: FileSystem;
  readonly #snapshots: Snapshots;
  readonly #log: ErrorLog;

  constructor(fs: FileSystem, snapshots: Snapshots, log: ErrorLog) {
    this.#fs = fs;
    this.#snapshots = snapshots;
    this.#log = log;
  }

  get size(): number {
    return this.#pending.size;
  }

  paths(): string[] {
    return [...this.#pending.keys()];
  }

  /** The draft that readers see in place of the source's content. */
  shown(path: string): Draft | undefined {
    return this.#pending.get(path)?.at(-1);
  }

  /** The names in a directory that have a draft. Some may not exist in the source yet. */
  namesIn(directory: string): string[] {
    return [...this.#pending.keys()].filter((path) => parentOf(path) === directory).map(nameOf);
  }

  isPending(draft: Draft): boolean {
    return this.#pending.get(draft.path)?.includes(draft) ?? false;
  }

  /** Notes that a draft has changed. */
  add(draft: Draft): void {
    if (this.shown(draft.path) === draft) return;
    this.withdraw(draft.path, (other) => other === draft);
    this.#pending.set(draft.path, [...(this.#pending.get(draft.path) ?? []), draft]);
  }

  /** Notes that a change to a path was turned away, so that its drafts may lack a piece. */
  spoil(path: string, error: FsError): void {
    for (const draft of this.#pending.get(path) ?? []) draft.damage ??= error;
  }

  /** Takes the chosen drafts of a path off the waiting list, unsaved. */
  withdraw(path: string, chosen: (draft: Draft) => boolean): void {
    const rest = this.#pending.get(path)?.filter((draft) => !chosen(draft)) ?? [];
    if (rest.length > 0) this.#pending.set(path, rest);
    else this.#pending.delete(path);
  }

  /**
   * Hands a draft to the handler, in the path's turn. With `appendFrom`, only the bytes from there
   * on are the writer's, and they go after whatever the file holds by now. A refusal is logged,
   * with the content kept, and thrown.
   */
  async save(draft: Draft, call: CallOptions, appendFrom?: number): Promise<void> {
    const { path } = draft;
    const content = draft.read();
    try {
      if (draft.damage) throw draft.damage;
      if (draft.amends) await this.#checkStillThere(path, call);
      if (appendFrom !== undefined) {
        await this.#fs.appendFile(path, content.subarray(appendFrom), call);
      } else if (!(await this.#holds(path, content, call))) {
        await this.#fs.writeFile(path, content, call);
      }
      await this.#giveMode(draft, call);
      draft.amends = true;
      // Whoever emptied the file before this save no longer leaves it empty by writing nothing.
      this.withdraw(path, (other) => other.blank);
    } catch (thrown) {
      const error = toFsError(thrown, path);
      if (call.signal?.aborted) {
        // The handler may yet store this much, on top of whatever the writer goes on to save.
        draft.amends = true;
        if (!draft.blank) draft.damage = error;
      }
      throw await this.#log.keep(error, content);
    } finally {
      this.#snapshots.drop(path);
      this.withdraw(path, (other) => other === draft);
    }
  }

  /**
   * Settles every draft at shutdown. One that its writer never finished may be half a file, so it
   * is kept and not saved; an emptied file is saved only if no writer can still be at work.
   */
  async close(clientsGone: boolean, call: CallOptions): Promise<void> {
    const settle = async (draft: Draft): Promise<void> => {
      if (!this.isPending(draft)) return;
      if (draft.blank && clientsGone) return this.save(draft, call);
      this.withdraw(draft.path, (other) => other === draft);
      const reason = "not saved, because the mount ended while it was being written";
      draft.damage = new FsError("ECANCELED", draft.path, reason);
      await this.#log.keep(draft.damage, draft.read());
    };
    const drafts = [...this.#pending.values()].flat();
    await Promise.allSettled(
      drafts.map((draft) => this.turns.take(draft.path, () => settle(draft))),
    );
  }

  /** The file stays writable, since its writer may have more to save. */
  async #giveMode(draft: Draft, call: CallOptions): Promise<void> {
    const { path, mode } = draft;
    if (mode === undefined) return;
    draft.mode = undefined;
    await setIfKept(this.#fs, path, { mode: mode | 0o200 }, call);
  }

  /** Any other failure of the read is left for the save itself to meet. */
  async #checkStillThere(path: string, call: CallOptions): Promise<void> {
    try {
      await this.#snapshots.take(path, LAST_SEEN_MS, call);
    } catch (error) {
      if (!hasCode(error, "ENOENT")) return;
      const reason =
        "not saved, because the record was removed or is stored under another name, and this " +
        "would create a second one; find it with `ls`, and save the content there";
      throw new FsError("EIO", path, reason);
    }
  }

  /** Whether the file has this content already. In doubt it has not, and the handler decides. */
  async #holds(path: string, content: Uint8Array, call: CallOptions): Promise<boolean> {
    const same = async (maxAgeMs: number): Promise<boolean> =>
      sameBytes((await this.#snapshots.take(path, maxAgeMs, call)).content, content);
    try {
      if ((await this.#fs.inspect(path, call)).asksToRead) return false;
      // The copy that the writer last saw rules out most saves at no cost. A match is confirmed
      // past every cache: the writer may be putting back what someone else has just changed.
      if (!(await same(LAST_SEEN_MS))) return false;
      this.#fs.invalidate(path);
      return await same(0);
    } catch {
      return false;
    }
  }
}
