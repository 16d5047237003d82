import type { CallOptions, FsError } from "@routefs/core";
import {
  BoundedMap,
  checkWholeFileSize,
  MAX_WHOLE_FILE_BYTES,
  sameBytes,
  toFsError,
  unlessMissing,
} from "@routefs/core/driver";
import type { Deadlines } from "../deadlines.js";
import { Draft } from "./draft.js";
import type { Drafts } from "./drafts.js";
import { BRIEFLY_MS, Snapshot, type Snapshots } from "./snapshots.js";

/** How long a client may take to send again, or to finish sending, what has been refused. */
const RESEND_MS = 10_000;

/** What a writer last sent, where the file now holds something else: it may not have finished. */
interface Trail {
  readonly content: Uint8Array;
  /** A failure that the rest of the same attempt must meet too. */
  readonly failure?: { readonly error: FsError; readonly until: number; readonly damage: boolean };
}

/** The outcome of a change: the writer's own content, saved or not. */
export type Written = Draft | Snapshot;

/**
 * Saves from clients that never say when they open or close a file. All writers of a path share
 * one draft, as they share one page cache; only a commit or a quiet period ends it.
 */
export class SharedDrafts {
  readonly #current = new Map<string, { draft: Draft; quiet?: ReturnType<typeof setTimeout> }>();
  readonly #trails = new BoundedMap<string, Trail>(2 * MAX_WHOLE_FILE_BYTES);
  readonly #drafts: Drafts;
  readonly #snapshots: Snapshots;
  readonly #deadlines: Deadlines;
  readonly #quietMs: number;

  constructor(drafts: Drafts, snapshots: Snapshots, deadlines: Deadlines, quietMs: number) {
    this.#drafts = drafts;
    this.#snapshots = snapshots;
    this.#deadlines = deadlines;
    this.#quietMs = quietMs;
  }

  /** Starts a save, or a new file. Call it in the path's turn. */
  empty(path: string): Draft {
    this.forget(path);
    return this.#hold(new Draft(path));
  }

  /** Cutting a file short is a whole edit, and is saved at once. Emptying it is not. */
  truncate(path: string, size: number, call: CallOptions): Promise<Written> {
    return this.#drafts.turns.take(path, async () => {
      if (size === 0) return this.empty(path);
      const waiting = this.draftOf(path);
      const draft = waiting ?? new Draft(path, await this.#read(path, call));
      draft.truncate(size);
      return waiting?.blank ? this.#hold(draft) : this.#save(draft, call, "stable");
    });
  }

  write(
    path: string,
    offset: number,
    data: Uint8Array,
    stable: boolean,
    call: CallOptions,
  ): Promise<Written> {
    return this.#drafts.turns.take(path, async () => {
      const draft = this.draftOf(path) ?? (await this.#resume(path, offset, data, stable, call));
      draft.write(offset, data);
      return stable && !draft.blank ? this.#save(draft, call, "stable") : this.#hold(draft);
    });
  }

  /** Saves what has been written. Gives `undefined` if there is no draft. */
  commit(path: string, call: CallOptions): Promise<Written | undefined> {
    return this.#drafts.turns.take(path, async () => {
      const draft = this.draftOf(path);
      if (draft) return draft.blank ? draft : this.#save(draft, call, "commit");
      const failure = this.#trails.get(path)?.failure;
      if (failure && performance.now() < failure.until) throw failure.error;
      return undefined;
    });
  }

  /** Hands the waiting draft, if any, to a writer that will say when it closes. */
  takeOver(path: string): Draft | undefined {
    const draft = this.draftOf(path);
    this.#release(path);
    return draft;
  }

  /** Drops all that is known of a path's writers, since the file was replaced or deleted. */
  forget(path: string): void {
    const draft = this.takeOver(path);
    this.#drafts.withdraw(path, (other) => other === draft);
    this.#trails.delete(path);
  }

  /** Stops the quiet periods. The drafts stay on the waiting list. */
  close(): void {
    for (const path of this.#current.keys()) this.#release(path);
  }

  /** The draft that is waiting for a commit or a quiet period, if any. */
  draftOf(path: string): Draft | undefined {
    return this.#current.get(path)?.draft;
  }

  #release(path: string): void {
    clearTimeout(this.#current.get(path)?.quiet);
    this.#current.delete(path);
  }

  #hold(draft: Draft): Draft {
    const { path } = draft;
    this.#release(path);
    this.#drafts.add(draft);
    const saveIfStillBlank = (call: CallOptions): Promise<unknown> =>
      this.#drafts.turns.take(path, async () => {
        if (this.draftOf(path) !== draft || !draft.blank) return;
        if (this.#drafts.isPending(draft)) await this.#save(draft, call, "stable");
        else this.#release(path);
      });
    // Nobody waits for an empty save: its refusal is in the log.
    const onQuiet = (): void => void this.#deadlines.run(saveIfStillBlank).catch(() => {});
    this.#current.set(
      path,
      draft.blank ? { draft, quiet: setTimeout(onQuiet, this.#quietMs) } : { draft },
    );
    return draft;
  }

  async #save(draft: Draft, call: CallOptions, by: "stable" | "commit"): Promise<Snapshot> {
    const { path } = draft;
    const content = draft.read();
    this.#release(path);
    try {
      await this.#drafts.save(draft, call);
    } catch (error) {
      // macOS hides a failed commit from the program, and sends the same bytes as stable writes.
      const damage = draft.damage !== undefined;
      const lasts = damage || by === "commit";
      this.#leave(path, lasts ? { content, failure: lasting(error, path, damage) } : { content });
      throw error;
    }
    const trail = this.#leave(path, { content });
    void this.#dropIfStored(path, trail);
    return new Snapshot(content);
  }

  #leave(path: string, trail: Trail): Trail {
    this.#trails.set(path, trail, trail.content.length + 512);
    return trail;
  }

  /** A trail only matters if the service rewrote the text. The client asks for that next anyway. */
  async #dropIfStored(path: string, trail: Trail): Promise<void> {
    const stored = await this.#deadlines
      .run((call) => this.#read(path, call))
      .catch(() => undefined);
    if (stored && sameBytes(stored, trail.content) && this.#trails.get(path) === trail) {
      this.#trails.delete(path);
    }
  }

  /** The draft for a write that no truncate came before: of the file, or of an unfinished writer. */
  async #resume(
    path: string,
    offset: number,
    data: Uint8Array,
    stable: boolean,
    call: CallOptions,
  ): Promise<Draft> {
    const trail = this.#trails.get(path);
    if (trail?.failure && performance.now() < trail.failure.until) {
      const resent =
        stable && sameBytes(trail.content.subarray(offset, offset + data.length), data);
      if (resent || trail.failure.damage) throw trail.failure.error;
    }
    try {
      checkWholeFileSize(path, offset + data.length);
      const stored = await this.#read(path, call);
      const goesOn =
        trail && continues(trail.content, offset, data) && !continues(stored, offset, data);
      return new Draft(path, goesOn ? trail.content : stored);
    } catch (error) {
      // The pieces that follow this one must not be saved without it.
      const content = trail?.content ?? new Uint8Array();
      if (!stable) this.#leave(path, { content, failure: lasting(error, path, true) });
      throw error;
    }
  }

  async #read(path: string, call: CallOptions): Promise<Uint8Array> {
    const snapshot = await unlessMissing(this.#snapshots.take(path, BRIEFLY_MS, call));
    return snapshot?.content ?? new Uint8Array();
  }
}

function lasting(error: unknown, path: string, damage: boolean): NonNullable<Trail["failure"]> {
  return { error: toFsError(error, path), until: performance.now() + RESEND_MS, damage };
}

/** Whether a write adds to `content`. Clients send whole pages, so it may repeat the last bytes. */
function continues(content: Uint8Array, offset: number, data: Uint8Array): boolean {
  const overlap = content.length - offset;
  if (overlap < 0 || overlap >= data.length) return false;
  return sameBytes(content.subarray(offset), data.subarray(0, overlap));
}
