import { isUtf8 } from "node:buffer";
import { type Edit, editsBy, isInDoubt, lineByLine, toText } from "@routefs/core/internal";
import { diffArrays } from "diff";

/** Past this many changed lines a diff gets slow, and they count as one block. */
const MAX_EDIT_LENGTH = 2000;

/** The text that bytes hold, if they are UTF-8 without a NUL. */
export function textOf(bytes: Uint8Array | undefined): string | undefined {
  return bytes && isUtf8(bytes) && !bytes.includes(0) ? toText(bytes) : undefined;
}

/** The lines of a text, each with its own ending. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** What turns one list of lines into another. */
export function editsBetween(before: readonly string[], after: readonly string[]): Edit[] {
  const limit = { maxEditLength: MAX_EDIT_LENGTH };
  return editsBy((old, lines) => diffArrays(old, lines, limit), before, after);
}

/**
 * Two edits of one text as one, or `undefined` if they change the same lines in different ways. A
 * service's `mergeLines` will not do for files: it knows no line ends, and has each clash settled.
 */
export function mergeText(ancestor: string, ours: string, theirs: string): string | undefined {
  if (ours === ancestor || ours === theirs) return theirs;
  if (theirs === ancestor) return ours;
  const lines = linesOf(ancestor);
  const editsTo = (text: string): Edit[] => editsBetween(lines, linesOf(text)).flatMap(lineByLine);
  const mine = new Set(editsTo(ours));
  const edits = [...mine, ...editsTo(theirs)].sort((a, b) => a.start - b.start || a.end - b.end);

  let merged = "";
  let last: Edit = { start: -1, end: -1, lines: [] };
  for (const edit of edits) {
    if (edit.start <= last.end && mine.has(edit) !== mine.has(last)) {
      if (isSame(edit, last)) continue;
      if (edit.start < last.end || isInDoubt(last, edit)) return undefined;
    }
    if (edit.start < last.end) return undefined;
    merged += lines.slice(Math.max(last.end, 0), edit.start).join("");
    // One side left the last line open, and the other wrote below it.
    if (merged !== "" && !merged.endsWith("\n") && edit.lines.length > 0) return undefined;
    merged += edit.lines.join("");
    last = edit;
  }
  return merged + lines.slice(last.end).join("");
}

function isSame(a: Edit, b: Edit): boolean {
  return a.start === b.start && a.end === b.end && a.lines.join("") === b.lines.join("");
}
