import { count } from "@routefs/core/internal";
import { showable } from "../text.js";

const HEADER = /^## .* · \d{4}-\d\d-\d\d \d\d:\d\d UTC/;

/** One comment of a thread. */
export interface Comment {
  readonly id: string;
  readonly author: string;
  /** In ISO 8601. */
  readonly createdAt: string;
  readonly body: string;
  /** Shown after the time, such as "reply to ada". */
  readonly note?: string | undefined;
}

/**
 * The lines of a thread's file. The first gives the number of comments, which tells a copy that
 * was read before the last comment came from one in which that comment was deleted.
 */
export function threadLines(comments: readonly Comment[]): string[] {
  const first = `<!-- ${count(comments.length, "comment")}. To add one, append text to this file. -->`;
  return [first, ...comments.flatMap(linesOf)];
}

/** The number of comments that a file's first line gives. */
export function countIn(firstLine: string): number | undefined {
  const digits = /^<!-- (\d+) comments?\. /.exec(firstLine)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Whether a line reads as the start of a comment or of the file. */
export function isHeader(line: string): boolean {
  return HEADER.test(line) || countIn(line) !== undefined;
}

function linesOf({ author, createdAt, body, note }: Comment): string[] {
  const time = new Date(Date.parse(createdAt) || 0).toISOString().slice(0, 16).replace("T", " ");
  const header = `## ${oneLine(author)} · ${time} UTC${note ? ` (${oneLine(note)})` : ""}`;
  const text = showable(body);
  const lines = text.split("\n").map((line) => (isHeader(line.trim()) ? `\\${line.trim()}` : line));
  return text === "" ? ["", header] : ["", header, "", ...lines];
}

function oneLine(text: string): string {
  return showable(text)
    .replaceAll(/[\s\p{Cc}]+/gu, " ")
    .trim();
}
