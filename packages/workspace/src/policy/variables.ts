import type { Word } from "./effect.js";
import { unreadable, type Finding } from "./finding.js";

/** Variables that choose which code a program runs, or where it works. */
const STEERING =
  /^(HOME|IFS|ENV|SHELL|PS4|TMPDIR|(LD|DYLD|BASH|XDG|NPM|npm|GIT(?!_AUTHOR|_COMMITTER))_\w*|\w*(PATH|PAGER|EDITOR|OPTIONS|OPTS))$/;

/** What follows from setting variables, each given as `NAME` or `NAME=value`. */
export function checkVariables(words: readonly Word[]): Finding[] {
  return words.flatMap((word) => {
    const name = word?.split(/\+?=/, 1)[0];
    if (name !== undefined && !STEERING.test(name)) return [];
    return [unreadable(`setting ${name ?? "a computed variable"}`)];
  });
}
