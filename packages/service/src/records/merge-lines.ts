import { type Edit, editsBy, isInDoubt, lineByLine } from "@routefs/core/internal";
import { diffArrays } from "diff/lib/diff/array.js";

/** Past this many changed lines a diff gets slow, and they count as one block. */
const MAX_EDIT_LENGTH = 1000;

/** A stretch of text that both sides changed, each in its own way. */
export interface LineClash {
  readonly mine: readonly string[];
  readonly theirs: readonly string[];
  /** Whether they only added lines here. */
  readonly theyAdded: boolean;
}

/**
 * Merges two edits of `base` by line. `settle` gives the lines for a clash, or throws. A workspace's
 * `mergeText` shares the edits and no more: it keeps every line end, and gives up at the first clash.
 */
export function mergeLines(
  base: string,
  mine: string,
  theirs: string,
  settle: (clash: LineClash) => readonly string[],
): string {
  if (mine === base || mine === theirs) return theirs;
  if (theirs === base) return mine;
  const lines = linesOf(base);
  const myHunks = new Set(hunksBetween(base, mine));
  const hunks = [...myHunks, ...hunksBetween(base, theirs)];
  hunks.sort((a, b) => a.start - b.start || a.end - b.end);

  const merged = clusters(hunks, myHunks).map(({ start, end, members }): Edit => {
    const ours = members.filter((hunk) => myHunks.has(hunk));
    const others = members.filter((hunk) => !myHunks.has(hunk));
    const clash = {
      mine: apply(lines, ours, start, end),
      theirs: apply(lines, others, start, end),
      theyAdded: others.every(isInsertion),
    };
    if (ours.length === 0) return { start, end, lines: clash.theirs };
    const agree = others.length === 0 || clash.mine.join("\n") === clash.theirs.join("\n");
    return { start, end, lines: agree ? clash.mine : settle(clash) };
  });
  return apply(lines, merged, 0, lines.length).join("\n");
}

/** What turns one text into another. Lines that are replaced one for one are a hunk each. */
export function hunksBetween(before: string, after: string): Edit[] {
  const limit = { maxEditLength: MAX_EDIT_LENGTH };
  const edits = editsBy((old, now) => diffArrays(old, now, limit), linesOf(before), linesOf(after));
  return edits.flatMap(lineByLine);
}

/** The lines of a text; none if it is empty. */
export function linesOf(text: string): string[] {
  return text === "" ? [] : text.split("\n");
}

interface Cluster {
  readonly start: number;
  end: number;
  readonly members: Edit[];
}

/** Groups the hunks that get in each other's way. */
function clusters(sorted: readonly Edit[], mine: ReadonlySet<Edit>): Cluster[] {
  const found: Cluster[] = [];
  for (const hunk of sorted) {
    const last = found.at(-1);
    const touches = (other: Edit): boolean =>
      other.end === hunk.start && mine.has(other) !== mine.has(hunk) && isInDoubt(other, hunk);
    if (
      last &&
      (hunk.start < last.end || (hunk.start === last.end && last.members.some(touches)))
    ) {
      last.members.push(hunk);
      last.end = Math.max(last.end, hunk.end);
    } else {
      found.push({ start: hunk.start, end: hunk.end, members: [hunk] });
    }
  }
  return found;
}

function isInsertion({ start, end }: Edit): boolean {
  return start === end;
}

function apply(
  base: readonly string[],
  hunks: readonly Edit[],
  from: number,
  to: number,
): string[] {
  const pieces: (readonly string[])[] = [];
  let position = from;
  for (const { start, end, lines } of hunks) {
    pieces.push(base.slice(position, start), lines);
    position = end;
  }
  return [...pieces, base.slice(position, to)].flat();
}
