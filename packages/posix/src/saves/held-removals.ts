import { FsError, type CallOptions, type FileSystem } from "@routefs/core";
import { isWithin, parentOf, toFsError, type Turns } from "@routefs/core/internal";
import type { Deadlines } from "../deadlines.js";
import type { ErrorLog } from "../error-log.js";
import { RecentUnlinks, type Seniority } from "./recent-unlinks.js";

/** `mv` from another disk unlinks its target and creates it again; editors do so after a backup. */
const HOLD_MS = 2000;

/** With this, a removal waits for every other in its directory, and they for it. */
const UNRANKED: Seniority = { number: 0, newest: Infinity };

interface Hold {
  readonly outcome: "remove" | "return";
  timer: ReturnType<typeof setTimeout>;
  /** The calls that came in time to save the file, and may be waiting on a slow source. */
  readonly claims: Promise<unknown>[];
}

/** Handler-backed entries that look deleted, but wait to see whether that was the start of a save. */
export class HeldRemovals {
  readonly #holds = new Map<string, Hold>();
  readonly #unlinks = new RecentUnlinks(HOLD_MS);
  readonly #fs: FileSystem;
  readonly #turns: Turns;
  readonly #deadlines: Deadlines;
  readonly #log: ErrorLog;

  constructor(fs: FileSystem, turns: Turns, deadlines: Deadlines, log: ErrorLog) {
    this.#fs = fs;
    this.#turns = turns;
    this.#deadlines = deadlines;
    this.#log = log;
  }

  get size(): number {
    return this.#holds.size;
  }

  has(path: string): boolean {
    return this.#holds.has(path);
  }

  /**
   * Hides a file. Unless it is cancelled in time, the file is then removed, or returns. Removals in
   * one directory wait for the last of them, so that a long `rm -r` can be called off whole.
   */
  hold(path: string, outcome: Hold["outcome"], seniority: Seniority = UNRANKED): void {
    this.cancel(path);
    if (outcome === "remove") this.#unlinks.note(parentOf(path), seniority);
    const settle = async (): Promise<void> => {
      const left = this.#unlinks.timeLeft(parentOf(path), seniority);
      if (outcome === "remove" && left > 0) {
        hold.timer = setTimeout(() => void settle(), left);
        return;
      }
      await Promise.allSettled(hold.claims);
      await this.#deadlines.run((call) => this.#settle(path, hold, call));
    };
    const hold: Hold = { outcome, timer: setTimeout(() => void settle(), HOLD_MS), claims: [] };
    this.#holds.set(path, hold);
  }

  /** Keeps a file's hold, if it has one, from running out before a call that may cancel it ends. */
  claim<T>(path: string, work: Promise<T>): Promise<T> {
    this.#holds.get(path)?.claims.push(work);
    return work;
  }

  /** Shows a hidden file again. Call it in the path's turn. */
  cancel(path: string): void {
    clearTimeout(this.#holds.get(path)?.timer);
    this.#holds.delete(path);
  }

  /** Shows again the unlinked files that `isConcerned` picks, and logs the reason for each. */
  async callOff(isConcerned: (path: string) => boolean, reason: string): Promise<void> {
    const callOff = (path: string, hold: Hold): Promise<void> =>
      this.#turns.take(path, async () => {
        if (this.#holds.get(path) !== hold) return;
        this.cancel(path);
        this.#log.add(new FsError("ECANCELED", path, reason));
      });
    const held = [...this.#holds].filter(
      ([path, hold]) => hold.outcome === "remove" && isConcerned(path),
    );
    await Promise.all(held.map(([path, hold]) => callOff(path, hold)));
  }

  /** The hidden files at or below a directory. */
  within(directory: string): string[] {
    return [...this.#holds.keys()].filter((path) => isWithin(path, directory));
  }

  /** Ends the wait for the given files now. */
  async settle(paths: readonly string[], call: CallOptions): Promise<void> {
    await Promise.all(paths.map((path) => this.#settle(path, this.#holds.get(path), call)));
  }

  /** At shutdown, a removal runs only if no program can still be about to create the file again. */
  async close(clientsGone: boolean, call: CallOptions): Promise<void> {
    if (clientsGone) return this.settle(this.within("/"), call);
    for (const [path, { outcome }] of this.#holds) {
      this.cancel(path);
      const reason = "not removed, because the mount ended while it was in use";
      if (outcome === "remove") this.#log.add(new FsError("ECANCELED", path, reason));
    }
  }

  #settle(path: string, hold: Hold | undefined, call: CallOptions): Promise<void> {
    return this.#turns.take(path, async () => {
      if (!hold || this.#holds.get(path) !== hold) return;
      try {
        if (hold.outcome === "remove") await this.#fs.remove(path, call);
      } catch (error) {
        this.#log.note(toFsError(error, path));
      }
      this.cancel(path);
    });
  }
}
