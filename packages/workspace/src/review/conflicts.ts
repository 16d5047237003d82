import type { CallOptions } from "@routefs/core";
import { retrying } from "../overlay/outdated.js";
import type { Overlay } from "../overlay/overlay.js";
import { ancestorsOf, type Row } from "../overlay/rows.js";
import { View } from "../overlay/view.js";
import { changesIn, chosenRows, isChanged, originalOf, rootsOf } from "./changes.js";
import { agree, originalParty, stagedParty } from "./parties.js";
import { Clash, hasLanded, isInPlace, isUnmoved, mergeBytes, mergeWithBase } from "./plan.js";
import type { Divergence, ReadShelf, Selection } from "./types.js";

type Finding = Pick<Divergence, "reason" | "mergeable"> | undefined;

/** Where the chosen changes meet the base's own, and those of other workspaces. Changes nothing. */
export async function conflicts(
  overlay: Overlay,
  others: readonly { name: string; shelf: ReadShelf }[],
  selection: Selection,
): Promise<Divergence[]> {
  const { view, base, journal } = overlay;
  const roots = await rootsOf(overlay, selection);
  return retrying("/", async () => {
    const rows = await chosenRows(view.shelf, roots);
    const found: Divergence[] = [];
    for (const { path } of await changesIn(view, rows, selection)) {
      const row = rows.get(path) ?? {};
      const inBase = await withBase(view, path, row, selection);
      if (inBase) found.push({ path, workspace: undefined, ...inBase });
      for (const { name, shelf } of others) {
        const finding = await withOther(view, new View(shelf, base, journal), path, row, selection);
        if (finding) found.push({ path, workspace: name, ...finding });
      }
    }
    return found;
  });
}

async function withBase(view: View, path: string, row: Row, call: CallOptions): Promise<Finding> {
  const { was, now } = row;
  const present = await view.base.seeAfresh(path, call);
  if (isUnmoved(was, present?.seen)) return undefined;
  if (now?.type !== "file") {
    if (isInPlace(now, present?.seen)) return undefined;
    return { reason: "it was changed in the base meanwhile", mergeable: false };
  }
  if (await hasLanded(view, path, now, present?.seen, call)) return undefined;
  try {
    const start = { seen: was, bytes: () => originalOf(view, path) };
    await mergeWithBase(view, path, now, start, present, call);
    return { reason: "other lines were changed in the base meanwhile", mergeable: true };
  } catch (error) {
    if (error instanceof Clash) return { reason: error.message, mergeable: false };
    throw error;
  }
}

async function withOther(
  view: View,
  other: View,
  path: string,
  row: Row,
  call: CallOptions,
): Promise<Finding> {
  const theirRow = await other.row(path);
  if (!theirRow) {
    for (const directory of row.now ? ancestorsOf(path) : []) {
      const above = await other.row(directory);
      if (above?.was && above.now?.type !== "directory")
        return { reason: `the other workspace removes ${directory}`, mergeable: false };
    }
    return undefined;
  }
  if (!(await isChanged(other, path, theirRow, call))) return undefined;
  const ours = await stagedParty(view, path, row, call);
  const theirs = await stagedParty(other, path, theirRow, call);
  if (agree(ours, theirs)) return undefined;
  if (!row.now || !theirRow.now)
    return { reason: "one workspace deletes it, and the other changes it", mergeable: false };
  if (!row.was) return { reason: "the other workspace adds it too", mergeable: false };
  const start = await (await originalParty(view, path, row, call)).bytes();
  const merged = mergeBytes(start, await ours.bytes(), await theirs.bytes(), !!row.was.handled);
  return typeof merged === "string"
    ? { reason: `${merged} in the other workspace`, mergeable: false }
    : { reason: "other lines were changed in the other workspace", mergeable: true };
}
