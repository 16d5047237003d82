import type { Finding } from "./finding.js";

/** An argument. Its text is `undefined` where only running the command would give it. */
export type Word = string | undefined;

/** What reading one level of a command gives: a finding, or more to read. */
export type Effect = Finding | { readonly runs: readonly Word[] } | { readonly script: Word };

/** Reads the arguments of the program `name`. */
export type Reader = (args: readonly Word[], name: string) => Effect[];

/** The names in a list that is written with spaces between them. */
export function names(list: string): string[] {
  return list.split(/\s+/).filter(Boolean);
}

/** Table rows that give each name in `list` the same value. */
export function each<T>(list: string, value: T): [string, T][] {
  return names(list).map((name) => [name, value]);
}
