import { names, type Effect, type Word } from "./effect.js";
import { commandClasses, unreadable, type CommandClass, type Finding } from "./finding.js";
import { checkPaths } from "./paths.js";
import { programs } from "./programs/index.js";
import { readScript } from "./script.js";

/** What a command's words say that it may do. */
export interface Classification {
  /** The gravest class among the findings; `"read-only"` if there are none. */
  readonly class: CommandClass;
  /** The gravest first. */
  readonly findings: readonly Finding[];
}

/** Options of `classify`. */
export interface ClassifyOptions {
  /** The classes of commands that you know, by their first words: `{ "npm test": "mutating" }`. */
  readonly commands?: Readonly<Record<string, CommandClass>> | undefined;
}

/** How many commands may be wrapped in one another. */
const MAX_DEPTH = 32;

const SYSTEM_FOLDER = /^(\/usr(\/local)?|\/opt\/homebrew)?\/s?bin\//;

/**
 * Reads a program and its arguments, as they would be run at the root of a workspace, and runs
 * nothing. Whatever it cannot read is a `"host-escape-risk"`. It catches accidents, and is no sandbox.
 */
export async function classify(
  argv: readonly string[],
  { commands = {} }: ClassifyOptions = {},
): Promise<Classification> {
  const declared = Object.entries(commands)
    .map(([start, given]) => ({ start: names(start), given }))
    .filter(({ start }) => start.length > 0)
    .toSorted((a, b) => b.start.length - a.start.length);

  function readCommand(words: readonly Word[]): Effect[] {
    const match = declared.find(({ start }) => start.every((word, at) => word === words[at]));
    if (!match) return readProgram(words);
    const name = match.start.join(" ");
    return [
      { class: match.given, reason: `${name} is declared ${match.given}` },
      ...checkPaths(words.slice(match.start.length), name),
    ];
  }

  const found = new Map<string, Finding>();
  async function follow(effect: Effect, depth: number): Promise<void> {
    if ("class" in effect) return void found.set(effect.reason, effect);
    let inner: Effect[];
    if (depth > MAX_DEPTH) inner = [unreadable(`a command nested over ${MAX_DEPTH} deep`)];
    else if ("runs" in effect) inner = readCommand(effect.runs);
    else if (effect.script === undefined) inner = [unreadable("a computed script")];
    else inner = await readScript(effect.script);
    for (const next of inner) await follow(next, depth + 1);
  }
  await follow({ runs: argv }, 0);

  const gravity = (finding: Finding): number => commandClasses.indexOf(finding.class);
  const findings = [...found.values()].toSorted((a, b) => gravity(b) - gravity(a));
  return { class: findings[0]?.class ?? "read-only", findings };
}

function readProgram(words: readonly Word[]): Effect[] {
  if (words.length === 0) return [];
  const [program, ...args] = words;
  if (program === undefined) return [unreadable("a computed command")];
  const name = program.replace(SYSTEM_FOLDER, "");
  return programs.get(name)?.(args, name) ?? [unreadable(name)];
}
