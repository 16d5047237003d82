import type { Word } from "./effect.js";
import { connects, escapes, unreadable, type Finding } from "./finding.js";

/** Devices that hold nothing of the host's. */
export const STREAM = /^\/dev\/(null|zero|u?random|tty|std(in|out|err)|fd\/\d+)$/;

/** `..`, and the globs that match it in a POSIX shell. */
const PARENT = /^\.(\.|\?|\[.*\]|\*)\**$/;

/** What follows from `user` taking `words` as paths, also within `--file=PATH` and `-fPATH`. */
export function checkPaths(words: readonly Word[], user: string): Finding[] {
  return words.flatMap((word) => {
    if (word === undefined) return [unreadable(`${user} with a computed argument`)];
    if (/^\/dev\/(tcp|udp)\//.test(word)) return [connects(word)];
    const attached = /^(?:[-\w]+=|-[a-zA-Z]+(?=[./].))(.*)/s.exec(word)?.[1];
    return leaves(attached ?? word) ? [escapes(word)] : [];
  });
}

/** Judged from the workspace's root. A `cd` that stays inside only ever leads further from the edge. */
function leaves(path: string): boolean {
  if (path.startsWith("/")) return !STREAM.test(path);
  if (/^(~[\w-]*(\/|$)|file:\/)/.test(path)) return true;
  let depth = 0;
  for (const name of path.split("/")) {
    if (PARENT.test(name)) depth--;
    else if (name !== "" && name !== ".") depth++;
    if (depth < 0) return true;
  }
  return false;
}
