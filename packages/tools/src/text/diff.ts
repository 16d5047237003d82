import { count } from "@routefs/core/internal";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { textOf } from "./encoding.js";
import { cut, shown } from "./wording.js";

/** The most characters in the diff of one approval. */
export const MAX_DIFF = 200_000;
const MAX_COMPARING_MS = 500;

/** A unified diff for a person to approve. `undefined` stands for no file. */
export function diffOf(
  path: string,
  before: Uint8Array | undefined,
  after: Uint8Array | undefined,
): string {
  const from = before ? shown(`a${path}`) : "/dev/null";
  const to = after ? shown(`b${path}`) : "/dev/null";
  const [old, now] = [before ? textOf(before) : "", after ? textOf(after) : ""];
  if (old === undefined || now === undefined) {
    const sizes = `${before?.length ?? 0} bytes, then ${after?.length ?? 0}`;
    return `Binary files ${from} and ${to} differ (${sizes})\n`;
  }
  const options = { context: 3, timeout: MAX_COMPARING_MS, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(from, to, old, now, undefined, undefined, options);
  return bounded(patch ?? `--- ${from}\n+++ ${to}\n${replacingAll(old, now)}`);
}

/** For texts so unlike that comparing them takes too long. */
function replacingAll(old: string, now: string): string {
  const marked = (text: string, sign: string): string[] =>
    text === ""
      ? []
      : text
          .replace(/\n$/, "")
          .split("\n")
          .map((line) => `${sign}${line}\n`);
  const [gone, come] = [marked(old, "-"), marked(now, "+")];
  return `@@ -1,${gone.length} +1,${come.length} @@\n${gone.join("")}${come.join("")}`;
}

function bounded(diff: string): string {
  if (diff.length <= MAX_DIFF) return diff;
  const rest = count(diff.length - MAX_DIFF, "more character");
  return `${cut(diff, 0, MAX_DIFF)}\n[The diff goes on for ${rest}.]\n`;
}
