import { FsError } from "@routefs/core";
import { hasCode, parentOf } from "@routefs/core/internal";
import { Outdated } from "../overlay/outdated.js";
import { ancestorsOf } from "../overlay/rows.js";
import { byPath } from "../review/changes.js";
import { Clash } from "../review/plan.js";
import type { Outcome } from "../review/types.js";
import { isOutage } from "./side.js";
import { Steps } from "./steps.js";
import { type Course, Writer } from "./writer.js";

const FILES_AT_ONCE = 4;

/** Takes the source's changes to the target, in an order in which each finds its place. */
export class Run {
  readonly #course: Course;
  readonly #writer: Writer;
  readonly #steps: Steps;
  readonly #conflicts = new Map<string, string>();

  constructor(course: Course, force: boolean) {
    this.#course = course;
    this.#writer = new Writer(course);
    this.#steps = new Steps(course, this.#writer, force);
  }

  /** `paths` are sorted, and so parents come first. */
  async apply(paths: readonly string[]): Promise<Outcome> {
    const { source, target } = this.#course;
    const children = new Map<string, string[]>();
    for (const path of target.entries.keys()) {
      const siblings = children.get(parentOf(path));
      if (siblings) siblings.push(path);
      else children.set(parentOf(path), [path]);
    }
    for (const path of paths.toReversed()) {
      const isFilled = (): boolean => !!children.get(path)?.some((at) => target.entries.has(at));
      await this.#attempt(path, () => this.#steps.clear(path, isFilled));
    }

    const files: string[] = [];
    for (const path of paths.filter((at) => source.entries.has(at))) {
      await this.#attempt(path, async () => {
        const failedAbove = ancestorsOf(path).find(
          (above) => this.#conflicts.has(above) && target.entries.get(above)?.type !== "directory",
        );
        if (failedAbove) throw new Clash(`it waits for ${failedAbove}`);
        await this.#steps.makeWay(path);
        if (source.entries.get(path)?.type === "file") files.push(path);
        else await this.#steps.fill(path);
      });
    }
    await inParallel(files, (path) => this.#attempt(path, () => this.#steps.fill(path)));

    const { changed } = this.#writer;
    const parents = new Set([...changed].map(parentOf));
    return {
      applied: [...changed].filter((at) => !parents.has(at) && !this.#conflicts.has(at)).sort(),
      conflicts: [...this.#conflicts].sort(byPath).map(([path, reason]) => ({ path, reason })),
    };
  }

  /** A refusal ends one path's change. An outage ends the run, as every other path would meet it. */
  async #attempt(path: string, work: () => Promise<void>): Promise<void> {
    if (this.#course.call.signal?.aborted)
      throw new FsError("ECANCELED", path, "the sync was cancelled; run it again to finish it");
    if (this.#conflicts.has(path)) return;
    try {
      await work();
    } catch (error) {
      if (error instanceof Clash) this.#conflicts.set(path, error.message);
      else if (error instanceof Outdated || hasCode(error, "ECONFLICT", "EEXIST", "ENOENT"))
        this.#conflicts.set(path, `it is being edited; ${this.#course.direction} again`);
      else if (error instanceof FsError && !isOutage(error))
        this.#conflicts.set(path, `${error.code}: ${error.reason}`);
      else throw error;
    }
  }
}

/** Starts nothing after a failure, and waits for what is running before it throws. */
async function inParallel(paths: string[], work: (path: string) => Promise<void>): Promise<void> {
  const waiting = paths.toReversed();
  const failures: unknown[] = [];
  const worker = async (): Promise<void> => {
    for (let path; failures.length === 0 && (path = waiting.pop());)
      await work(path).catch((error: unknown) => failures.push(error));
  };
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, worker));
  if (failures.length > 0) throw failures[0];
}
