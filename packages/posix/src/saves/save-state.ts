import { FsError, type FileSystem } from "@routefs/core";
import { isWithin } from "@routefs/core/internal";
import { Deadlines } from "../deadlines.js";
import { ErrorLog, LOG_DIRECTORY } from "../error-log.js";
import type { Keep, SaveOptions } from "../volume.js";
import { Drafts } from "./drafts.js";
import { HeldRemovals } from "./held-removals.js";
import { storeLeftover } from "./leftovers.js";
import type { OpenDraft } from "./open-draft.js";
import { SharedDrafts } from "./shared-drafts.js";
import { Snapshots } from "./snapshots.js";
import { TemporaryFiles, type TemporaryFile } from "./temporary-files.js";

const DEFAULT_QUIET_MS = 30_000;
const DEFAULT_DEADLINE_MS = 30_000;
/** How long handlers get at shutdown, before what they have not saved is kept on disk. */
const SHUTDOWN_MS = 5000;
/** Past this, `setTimeout` fires at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Options of `SaveState`. */
export interface StateOptions extends SaveOptions {
  readonly keep: Keep;
  /** Picks out the canonical paths that are no part of the source, and that `readOnly` spares. */
  readonly isScratch?: ((path: string) => boolean) | undefined;
}

/** All that stands between clients and a `FileSystem` while saves are under way. */
export class SaveState {
  readonly fs: FileSystem;
  readonly log: ErrorLog;
  readonly deadlines: Deadlines;
  readonly snapshots: Snapshots;
  readonly drafts: Drafts;
  readonly shared: SharedDrafts;
  readonly temporaries: TemporaryFiles;
  readonly removals: HeldRemovals;
  /** The open files that may write, with the path of each. */
  readonly writers: Map<OpenDraft, string> = new Map();
  readonly readOnly: boolean;
  /** Whether it serves one script, which is no editor: it means its `rm` and its `mv a a.bak`. */
  readonly isScript: boolean;
  readonly #isScratch: StateOptions["isScratch"];
  #closed: Promise<void> | undefined;

  /** With `outer`, it shares the log and the temporary files of that state. */
  constructor(fs: FileSystem, options: StateOptions, outer?: SaveState) {
    const quietMs = duration("quietMs", options.quietMs ?? DEFAULT_QUIET_MS);
    const deadlineMs = duration("deadlineMs", options.deadlineMs ?? DEFAULT_DEADLINE_MS);
    this.fs = fs;
    this.readOnly = options.readOnly ?? false;
    this.isScript = outer !== undefined;
    this.#isScratch = options.isScratch;
    this.log = new ErrorLog(options.keep, options.onError, outer?.log);
    this.deadlines = new Deadlines(deadlineMs, options.actor);
    this.snapshots = new Snapshots(fs);
    this.drafts = new Drafts(fs, this.snapshots, this.log);
    this.shared = new SharedDrafts(this.drafts, this.snapshots, this.deadlines, quietMs);
    this.temporaries =
      outer?.temporaries ?? new TemporaryFiles(this.log, quietMs, (file) => this.#store(file));
    this.removals = new HeldRemovals(fs, this.drafts.turns, this.deadlines, this.log);
  }

  /** Fails unless changes are being taken. */
  checkOpenToChange(path: string): void {
    if (this.readOnly && !this.#isScratch?.(path)) {
      throw new FsError("EROFS", path, "this tree is served read-only");
    }
    if (!this.#closed) return;
    const error = new FsError("EROFS", path, "the mount is ending");
    // The writer's `close` comes next, and would save an emptied file or half of one.
    this.drafts.spoil(path, error);
    throw error;
  }

  /** Fails unless an entry may be made, moved or removed at this path. */
  checkNameCanChange(path: string): void {
    this.checkOpenToChange(path);
    if (isWithin(path, LOG_DIRECTORY)) {
      throw new FsError("EACCES", path, `${LOG_DIRECTORY} belongs to the mount and is read-only`);
    }
  }

  /** Finishes what is pending or keeps it, in bounded time. */
  close(clientsGone: boolean): Promise<void> {
    return (this.#closed ??= this.#close(clientsGone));
  }

  /** A temporary file that cannot be stored stays, and is kept on disk. */
  async #store(file: TemporaryFile): Promise<void> {
    await this.deadlines.run((call) => storeLeftover(this, file, call)).catch(() => {});
  }

  async #close(clientsGone: boolean): Promise<void> {
    const limit = setTimeout(() => void this.deadlines.end(), SHUTDOWN_MS);
    // A read that hangs must not use up the time of the saves, so only changes are waited for.
    await this.drafts.turns.idle();
    this.shared.close();
    await this.deadlines.run((call) =>
      Promise.all([this.drafts.close(clientsGone, call), this.removals.close(clientsGone, call)]),
    );
    if (clientsGone) await Promise.all(this.temporaries.all().map((file) => this.#store(file)));
    await this.drafts.turns.idle();
    clearTimeout(limit);
    await this.deadlines.end();
    this.shared.close();
    await this.temporaries.close();
  }
}

function duration(name: string, ms: number): number {
  if (typeof ms === "number" && ms > 0) return Math.min(ms, MAX_TIMER_MS);
  throw new RangeError(`${name} must be a number of milliseconds above 0, not ${String(ms)}`);
}
