/**
 * A file's version says which copy a writer started from, but not who the writer is. A second save
 * from one version comes from the same editor buffer, or from another writer who read the same
 * copy. This module tells them apart by what the saves say.
 */
import { type Fields, same, valueIn, type View } from "./fields.js";
import { hunksBetween, linesOf } from "./merge-lines.js";
import { conflict, merge, MINE, REFUSE, type Referee, sameView, without } from "./merge.js";

const MAX_BUFFERS = 16;

/** A file as it was saved. */
export interface Saved {
  readonly text: string;
  readonly view: View;
}

/** Everything that was saved from one version. */
export interface Buffers {
  /** The last save of each writer, as far as they can be told apart; the newest first. */
  readonly saves: readonly Saved[];
  /** The version with all their edits. */
  readonly sum: View;
}

/** The first save from `base`. */
export function firstSave(base: View, written: Saved): Buffers {
  const save = filledIn(written, base);
  return { saves: [save], sum: save.view };
}

/** `earlier` with one more save from `base`. `written` has only the keys that the file gives. */
export function addSave(base: View, earlier: Buffers, written: Saved, fields: Fields): Buffers {
  const previous = predecessor(base, earlier.saves, filledIn(written, base), fields);
  const save = filledIn(written, previous?.view ?? base);
  const sum = merge(previous?.view ?? base, save.view, earlier.sum, FORGIVE);
  if (!previous && sameView(sum, earlier.sum) && !sameView(sum, save.view)) {
    throw conflict(
      "this adds nothing to an earlier save from the same version, and it is unclear whether you mean to undo the rest of that save",
    );
  }
  const others = earlier.saves.filter(
    (other) => other !== previous && !sameView(merge(base, save.view, other.view, MINE), save.view),
  );
  return { saves: [save, ...others].slice(0, MAX_BUFFERS), sum };
}

/** A save with the keys that it leaves out as they are in `from`. */
function filledIn({ text, view }: Saved, from: View): Saved {
  return { text, view: { fields: { ...from.fields, ...view.fields }, body: view.body } };
}

/** Whether two saves have a line of the body or a text field in common. */
export function shareText(a: View, b: View, fields: Fields): boolean {
  const lines = new Set(linesOf(a.body));
  return (
    linesOf(b.body).some((line) => hasWords(line) && lines.has(line)) ||
    sharedTextFields(a, b, fields).length > 0
  );
}

/** The earlier save from the same buffer, where there is a sign of one. */
function predecessor(
  base: View,
  saves: readonly Saved[],
  save: Saved,
  fields: Fields,
): Saved | undefined {
  return (
    saves.find(({ view }) => sameView(view, save.view)) ??
    // A writer that flushes as it goes, or types on at the end.
    saves.find(({ text }) => save.text.startsWith(text)) ??
    saves.find(({ view }) => keepsWording(base, view, save.view, fields)) ??
    // A save with no edit of its own can only be meant as an undo.
    (saves.length === 1 && sameView(save.view, base) ? saves[0] : undefined)
  );
}

/** Two writers may well pick the same state, but they do not write the same new words. */
function keepsWording(base: View, first: View, second: View, fields: Fields): boolean {
  const isEdited = (key: string): boolean => !same(valueIn(first, key), valueIn(base, key));
  if (sharedTextFields(first, second, fields).some(isEdited)) return true;
  const oldLines = new Set(linesOf(base.body).map(wording));
  const kept = new Set(linesOf(second.body));
  return hunksBetween(base.body, first.body).some(({ lines }) => {
    const fresh = lines.filter((line) => hasWords(line) && !oldLines.has(wording(line)));
    return fresh.length > 0 && fresh.every((line) => kept.has(line));
  });
}

/** A later save replaces an earlier one's edit, but not text added there that is quite unlike it. */
const FORGIVE: Referee = {
  field: MINE.field,
  lines(clash) {
    const added = wordsOf(clash.theirs.join(" "));
    const lost = without(added, wordsOf(clash.mine.join(" ")));
    return clash.theyAdded && lost.length > added.length / 2 ? REFUSE.lines(clash) : clash.mine;
  },
};

function sharedTextFields(a: View, b: View, fields: Fields): string[] {
  return Object.keys(fields).filter((key) => {
    const value = valueIn(a, key);
    return fields[key]?.type === "text" && value !== null && value === valueIn(b, key);
  });
}

/** A line without its markup, so that ticking a box does not count as new words. */
function wording(line: string): string {
  return wordsOf(line.replace(/\[[xX]\]/, "")).join(" ");
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function hasWords(line: string): boolean {
  return /[\p{L}\p{N}]/u.test(line);
}
