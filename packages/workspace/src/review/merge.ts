import { FsError } from "@routefs/core";
import { parentOf } from "@routefs/core/internal";
import { digestOfBytes } from "../overlay/content/digest.js";
import { retrying } from "../overlay/outdated.js";
import type { Overlay } from "../overlay/overlay.js";
import type { Row } from "../overlay/rows.js";
import { View } from "../overlay/view.js";
import { chosenRows, rootsOf } from "./changes.js";
import { Clashes } from "./clashes.js";
import { MergeWrites } from "./merge-writes.js";
import { agree, originalParty, type Party, stagedParty } from "./parties.js";
import { Clash, mergeBytes } from "./plan.js";
import type { ApplyOptions, Outcome, ReadShelf } from "./types.js";

const WAY_OUT = "make the two agree, or use force to take the fork's";

/** Stages what a fork has changed since the ancestor. A path that is done is skipped on a rerun. */
export async function merge(
  overlay: Overlay,
  shelves: { theirs: ReadShelf; ancestor: ReadShelf },
  options: ApplyOptions,
): Promise<Outcome> {
  const roots = await rootsOf(overlay, options);
  const theirRows = await chosenRows(shelves.theirs, roots);
  const oldRows = await chosenRows(shelves.ancestor, roots);
  const paths = [...new Set([...theirRows.keys(), ...oldRows.keys()])]
    .filter((path) => JSON.stringify(theirRows.get(path)) !== JSON.stringify(oldRows.get(path)))
    .sort();

  const run = new Merge(overlay, shelves, options);
  const applied = new Set<string>();
  const clashes = new Clashes();
  for (const [step, order] of [
    ["clear", paths.toReversed()],
    ["fill", paths],
  ] as const) {
    for (const path of order) {
      if (options.signal?.aborted) throw new FsError("ECANCELED", path);
      if (clashes.has(path)) continue;
      try {
        const take = (): Promise<boolean> =>
          run.take(step, path, oldRows.get(path), theirRows.get(path));
        if (await retrying(path, take)) applied.add(path);
      } catch (error) {
        if (!(error instanceof Clash || error instanceof FsError)) throw error;
        clashes.add(path, error instanceof Clash ? error.message : error.reason);
      }
    }
  }
  const parents = new Set([...applied].map(parentOf));
  return {
    applied: [...applied].filter((path) => !parents.has(path) && !clashes.has(path)).sort(),
    conflicts: clashes.list(),
  };
}

/** Decides, path by path, what the fork's change comes to here. */
class Merge {
  readonly #overlay: Overlay;
  readonly #options: ApplyOptions;
  readonly #theirs: View;
  readonly #ancestor: View;
  readonly #writes: MergeWrites;
  /** The paths that were emptied to make way for an entry of another type. */
  readonly #cleared = new Set<string>();

  constructor(
    overlay: Overlay,
    { theirs, ancestor }: { theirs: ReadShelf; ancestor: ReadShelf },
    options: ApplyOptions,
  ) {
    this.#overlay = overlay;
    this.#options = options;
    this.#theirs = new View(theirs, overlay.base, overlay.journal);
    this.#ancestor = new View(ancestor, overlay.base, overlay.journal);
    this.#writes = new MergeWrites(overlay, this.#theirs, options);
  }

  /** Removes what has to go from a path, or puts in what has to come. Says whether it did. */
  async take(
    step: "clear" | "fill",
    path: string,
    oldRow: Row | undefined,
    theirRow: Row | undefined,
  ): Promise<boolean> {
    const { view, fs } = this.#overlay;
    const call = this.#options;
    const ourRow = await view.row(path);
    const ourType = await view.typeAt(path, call);
    const theirType = await this.#theirs.typeAt(path, call);
    if (step === "clear" ? !ourType || ourType === theirType : !theirType) return false;

    const theirs = await stagedParty(this.#theirs, path, theirType ? theirRow : {}, call);
    const start =
      theirRow && !oldRow
        ? await originalParty(this.#theirs, path, theirRow, call)
        : await stagedParty(this.#ancestor, path, oldRow, call);
    const ours = await stagedParty(view, path, ourType ? ourRow : {}, call);
    if (agree(theirs, start) || agree(theirs, ours)) return false;
    // What only the base has changed is for the commit to settle.
    const isUntouched = !ourRow && !oldRow && (await this.#isOpen(path));
    const isFree = isUntouched || this.#cleared.has(path) || ours.content === start.content;

    if (step === "clear") {
      if (!isFree && !call.force) throw new Clash(`it was changed here too; ${WAY_OUT}`);
      if (
        ourType === "directory" &&
        (await view.readdir(path, call)).length > 0 &&
        !theirRow?.was?.handled
      )
        throw new Clash("the fork removes it, but it has other entries here; remove those first");
      await this.#writes.put(path, ourRow, undefined, isUntouched ? theirRow : undefined);
      this.#cleared.add(path);
      return true;
    }

    let merged: Uint8Array | undefined;
    if (!isFree && ours.content !== theirs.content) {
      const result = await mergeParties(start, theirs, ours, !!theirRow?.was?.handled);
      if (typeof result !== "string") merged = result;
      else if (!call.force) throw new Clash(`${result}; ${WAY_OUT}`);
    }
    if (!theirRow?.now && !merged) {
      await this.#writes.dropOwn(path, ourRow);
      return true;
    }
    const mode = theirs.mode === start.mode && ourType === theirType ? ours.mode : theirs.mode;
    const isMergedAlready = merged && ours.content === `file ${digestOfBytes(merged)}`;
    if (isMergedAlready && mode === ours.mode) return false;
    if (ourType === undefined) await fs.mkdir(parentOf(path), { ...call, recursive: true });
    const node = await this.#writes.copyOf(path, theirRow?.now, ourRow?.now, mode, merged);
    await this.#writes.put(path, ourRow, node, isUntouched ? theirRow : undefined);
    return true;
  }

  /** Whether no directory above a path has been removed here. */
  async #isOpen(path: string): Promise<boolean> {
    const { view } = this.#overlay;
    const call = this.#options;
    const parent = parentOf(path);
    if ((await view.typeAt(parent, call)) === "directory") return true;
    return !(await view.row(parent)) && (await this.#isOpen(parent));
  }
}

async function mergeParties(
  start: Party,
  theirs: Party,
  ours: Party,
  handled: boolean,
): Promise<Uint8Array | string> {
  if (ours.content === "nothing") return "it was deleted here";
  if (start.content === "nothing") return "an entry of this name was made here too";
  const merged = mergeBytes(await start.bytes(), await theirs.bytes(), await ours.bytes(), handled);
  return typeof merged === "string" ? `${merged} here too` : merged;
}
