import type { CompleterResult } from "node:readline";
import { escapeFor, lastWord } from "./last-word.js";

/** What there is to complete. */
export interface Vocabulary {
  commands(): Iterable<string>;
  /** The names in a directory, which is given as typed. */
  names(directory: string): Promise<string[]>;
  isDirectory(path: string): Promise<boolean>;
}

/** For readline: the line with more of its last word or, failing that, the choices to show. */
export async function complete(line: string, vocabulary: Vocabulary): Promise<CompleterResult> {
  const { text, quote, isCommand } = lastWord(line);
  const directory = text.slice(0, text.lastIndexOf("/") + 1);
  const typed = text.slice(directory.length);
  const wantsCommand = isCommand && directory === "";

  const names = wantsCommand ? vocabulary.commands() : await vocabulary.names(directory || ".");
  const choices = [...new Set(names)].filter((name) => fits(name, typed)).sort();
  const [first] = choices;
  if (first === undefined) return [[], typed];

  const shared = choices.reduce(commonStart);
  let addition = escapeFor(quote, shared.slice(typed.length));
  if (choices.length === 1) {
    const goesOn = !wantsCommand && (await vocabulary.isDirectory(directory + first));
    addition += goesOn ? "/" : `${quote} `;
  }
  if (addition === "") return [choices, typed];
  // A backslash that was typed last already escapes the next character.
  const isEscaping = quote === "" && /(?<!\\)(?:\\\\)*\\$/.test(line);
  return [[line + (isEscaping ? addition.replace(/^\\/, "") : addition)], line];
}

/** Names come from services, and one with a control character must not steer the terminal. */
function fits(name: string, typed: string): boolean {
  return name.startsWith(typed) && (typed !== "" || !name.startsWith(".")) && !/\p{Cc}/u.test(name);
}

function commonStart(a: string, b: string): string {
  let shared = "";
  for (const char of a) {
    if (!b.startsWith(char, shared.length)) break;
    shared += char;
  }
  return shared;
}
