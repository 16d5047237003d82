import { FsError } from "@routefs/core";
import { Outdated } from "../overlay/outdated.js";
import type { Overlay } from "../overlay/overlay.js";
import { ancestorsOf, getRow, putRow, type Row } from "../overlay/rows.js";
import { sweepUploads } from "../overlay/upload.js";
import { changesIn, chosenRows, rootsOf } from "./changes.js";
import { Clashes } from "./clashes.js";
import { CommitSteps } from "./commit-steps.js";
import { prune } from "./discard.js";
import { Clash } from "./plan.js";
import { Settlement } from "./settlement.js";
import type { ApplyOptions, Outcome } from "./types.js";

/** Applies the chosen changes to the base. The caller holds the commit lock. */
export async function commit(overlay: Overlay, options: ApplyOptions): Promise<Outcome> {
  return new Commit(overlay, options).run(await rootsOf(overlay, options));
}

/** One run: the order of its steps, and what becomes of those that fail. */
class Commit {
  readonly #overlay: Overlay;
  readonly #options: ApplyOptions;
  readonly #settlement: Settlement;
  readonly #clashes = new Clashes();

  constructor(overlay: Overlay, options: ApplyOptions) {
    this.#overlay = overlay;
    this.#options = options;
    this.#settlement = new Settlement(overlay, options);
  }

  async run(roots: readonly string[]): Promise<Outcome> {
    const { shelf, view } = this.#overlay;
    const rows = await chosenRows(shelf, roots);
    const changes = await changesIn(view, rows, this.#options);
    const paths = await this.#hold(rows, roots);
    const deepestFirst = paths.toReversed();
    const steps = new CommitSteps(this.#overlay, this.#options, this.#settlement, this.#clashes);

    await this.#detachRedirects(new Set(paths));
    await this.#each(deepestFirst, (path, row) => steps.remove(path, row, rows));
    await this.#each(paths, (path, row) => steps.create(path, row));
    // Modes come last, as a directory may be losing the right to be written.
    await this.#each(deepestFirst, (path, row) => steps.finishDirectory(path, row));
    await shelf.write(async (edit) => {
      for (const path of paths) {
        const row = await getRow(edit, path);
        if (row?.held) await putRow(edit, path, { ...row, held: undefined });
      }
      await prune(edit, new Set([...deepestFirst, ...roots.flatMap(ancestorsOf)]));
      await sweepUploads(edit);
    });

    const failed = (path: string): boolean =>
      this.#clashes.has(path) || this.#settlement.isPending(path);
    return {
      applied: changes.map(({ path }) => path).filter((path) => !failed(path)),
      conflicts: this.#clashes.list(),
    };
  }

  /** Makes new entries leave a trace if removed meanwhile, and adds the new directories above. */
  #hold(rows: ReadonlyMap<string, Row>, roots: readonly string[]): Promise<string[]> {
    return this.#overlay.shelf.write(async (edit) => {
      const paths = new Set(rows.keys());
      for (const path of roots.filter((root) => rows.get(root)?.now).flatMap(ancestorsOf))
        if ((await getRow(edit, path))?.was?.type !== "directory") paths.add(path);
      for (const path of paths) {
        const row = await getRow(edit, path);
        if (row?.now && !row.held && row.was?.type !== row.now.type)
          await putRow(edit, path, { ...row, held: true });
      }
      return [...paths].sort();
    });
  }

  /** Copies up each moved file that is committed, or whose source is, before the source can go. */
  async #detachRedirects(paths: ReadonlySet<string>): Promise<void> {
    const { shelf, view, writing } = this.#overlay;
    for (const [path, { now }] of await chosenRows(shelf, ["/"])) {
      if (now?.type !== "file" || now.content || now.from === path) continue;
      if (!paths.has(path) && !paths.has(now.from)) continue;
      await this.#attempt(path, async () => {
        await writing.copyUp(path, this.#options);
        await view.redirects.moved(now, path);
      });
      if (this.#clashes.has(path)) this.#clashes.add(now.from, `it could not be copied to ${path}`);
    }
  }

  /** Takes a step for each path with its row as it is by then, since editing goes on meanwhile. */
  async #each(
    paths: readonly string[],
    step: (path: string, row: Row) => Promise<void>,
  ): Promise<void> {
    for (const path of paths) {
      const row = this.#clashes.has(path) ? undefined : await this.#overlay.view.row(path);
      if (row) await this.#attempt(path, () => step(path, row));
    }
  }

  async #attempt(path: string, work: () => Promise<void>): Promise<void> {
    if (this.#options.signal?.aborted)
      throw new FsError("ECANCELED", path, "the commit was cancelled; run it again to finish it");
    try {
      await work();
    } catch (error) {
      if (error instanceof Clash) this.#clashes.add(path, error.message);
      else if (error instanceof FsError) this.#clashes.add(path, `${error.code}: ${error.reason}`);
      else if (error instanceof Outdated)
        this.#clashes.add(path, "it is being edited; commit again");
      else throw error;
    }
  }
}
