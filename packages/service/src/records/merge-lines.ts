import { diffArrays } from "diff";

/** Past this many changed lines a diff gets slow, and they count as one block. */
const MAX_EDIT_LENGTH = 1000;

/** The replacement of the base's lines from `start` up to `end`. */
export interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
}

/** A stretch of text that both sides changed, each in its own way. */
export interface LineClash {
  readonly mine: readonly string[];
  readonly theirs: readonly string[];
  /** Whether they only added lines here. */
  readonly theyAdded: boolean;
}

/** Merges two edits of `base` by line. `settle` gives the lines for a clash, or throws. */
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

  const merged = clusters(hunks, myHunks).map(({ start, end, members }): Hunk => {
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
export function hunksBetween(before: string, after: string): Hunk[] {
  const [old, now] = [linesOf(before), linesOf(after)];
  const shorter = Math.min(old.length, now.length);
  let head = 0;
  while (head < shorter && old[head] === now[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const [from, to] = [old.slice(head, old.length - tail), now.slice(head, now.length - tail)];
  const parts = diffArrays(from, to, { maxEditLength: MAX_EDIT_LENGTH });
  if (!parts) return [{ start: head, end: head + from.length, lines: to }];

  const hunks: Hunk[] = [];
  let position = head;
  for (const { added, removed, value } of parts) {
    const start = position;
    if (!added) position += value.length;
    if (!added && !removed) continue;
    const open = hunks.at(-1)?.end === start ? hunks.pop() : undefined;
    const lines = (open?.lines ?? []).concat(added ? value : []);
    hunks.push({ start: open?.start ?? start, end: position, lines });
  }
  return hunks.flatMap((hunk) =>
    growth(hunk) === 0
      ? hunk.lines.map((line, n) => ({
          start: hunk.start + n,
          end: hunk.start + n + 1,
          lines: [line],
        }))
      : hunk,
  );
}

/** The lines of a text; none if it is empty. */
export function linesOf(text: string): string[] {
  return text === "" ? [] : text.split("\n");
}

interface Cluster {
  readonly start: number;
  end: number;
  readonly members: Hunk[];
}

/** Groups the hunks that get in each other's way. */
function clusters(sorted: readonly Hunk[], mine: ReadonlySet<Hunk>): Cluster[] {
  const found: Cluster[] = [];
  for (const hunk of sorted) {
    const last = found.at(-1);
    const touches = (other: Hunk): boolean =>
      other.end === hunk.start && mine.has(other) !== mine.has(hunk) && compete(other, hunk);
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

/** Neighbouring hunks merge, unless both add lines there, or one may hold what the other adds. */
function compete(a: Hunk, b: Hunk): boolean {
  if (growth(a) > 0 && growth(b) > 0) return true;
  const lines = new Set(a.lines);
  return b.lines.some((line) => line.trim() !== "" && lines.has(line));
}

function growth({ start, end, lines }: Hunk): number {
  return lines.length - (end - start);
}

function isInsertion({ start, end }: Hunk): boolean {
  return start === end;
}

function apply(
  base: readonly string[],
  hunks: readonly Hunk[],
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
