import { hasCode, messageOf, nameOf, someOf } from "@routefs/core/internal";
import type { Deadline } from "../calls/deadline.js";
import { shown } from "../text/wording.js";
import { globBelow } from "./glob.js";
import { walk, type Entry } from "./walk.js";

/** Huge and seldom meant. They are entered only where the path or the glob names them. */
const BULKY = new Set([".git", "node_modules"]);
/** In an outage every call fails, and more of them only make it worse. */
const MAX_FAILURES = 50;
const MAX_NAMED = 10;

/** A look over a tree that goes on past failures, and keeps track of all that it has missed. */
export class Survey {
  readonly #deadline: Deadline;
  readonly #failures: string[] = [];
  readonly #passedOver: string[] = [];
  #stopped: string | undefined;

  constructor(deadline: Deadline) {
    this.#deadline = deadline;
  }

  /** The matching entries below `root`, down to `depth` levels. */
  async *entries(root: string, pattern: string | undefined, depth: number): AsyncGenerator<Entry> {
    const glob = globBelow(root, pattern);
    const enters = (path: string, level: number): boolean => {
      if (level >= depth || !glob.reaches(path)) return false;
      const isBulky = BULKY.has(nameOf(path)) && !pattern?.includes(nameOf(path));
      if (isBulky) this.#passedOver.push(shown(path));
      return !isBulky;
    };
    const failed = (error: unknown, path: string): void => {
      if (path === root) throw error;
      this.failed(error);
    };
    for await (const entries of walk(this.#deadline.call, root, { enters, failed })) {
      for (const entry of glob.filter(entries)) {
        if (this.#mustStop()) return;
        yield entry;
      }
      if (this.#mustStop()) return;
    }
  }

  /** Notes something that could not be looked at. It throws if the caller has cancelled. */
  failed(error: unknown): void {
    if (this.isOverdue()) return;
    if (this.#deadline.call.io.signal.aborted) throw error;
    // What has gone since it was listed is not missing from the result.
    if (!hasCode(error, "ENOENT")) this.#failures.push(messageOf(error));
  }

  /** The result, with what it lacks. If nothing was found and something was missed, it throws. */
  conclude(found: readonly string[], nothing: string, notes: readonly string[]): string {
    const gaps = [...(this.#stopped ? [this.#stopped] : []), ...someOf(this.#failures, MAX_NAMED)];
    const remarks = notes.map((note) => `[${note}]`);
    if (this.#passedOver.length > 0) {
      const names = someOf(this.#passedOver, MAX_NAMED).join(", ");
      remarks.push(`[Not entered: ${names}. Give one as path to look inside.]`);
    }
    if (gaps.length === 0)
      return [...(found.length > 0 ? found : [nothing]), ...remarks].join("\n");

    const incomplete = `Incomplete: not everything could be looked at.\n${gaps.join("\n")}`;
    if (found.length === 0) throw new Error(`${incomplete}\nThe rest gave no result.`);
    this.#deadline.call.report(incomplete);
    return [...found, ...remarks, `[${incomplete}]`].join("\n");
  }

  /** Whether time is up, in which case the caller leaves something out and the result says so. */
  isOverdue(): boolean {
    const { passed } = this.#deadline;
    if (passed) this.#stopped ??= `Stopped at ${this.#deadline}; narrow the path or the glob.`;
    return passed;
  }

  #mustStop(): boolean {
    if (this.#failures.length >= MAX_FAILURES)
      this.#stopped ??= `Stopped after ${MAX_FAILURES} failures.`;
    return this.isOverdue() || this.#stopped !== undefined;
  }
}
