import { each, names, type Reader } from "../effect.js";
import { connects, destroys, escapes, mutates, unreadable } from "../finding.js";
import { checkPaths } from "../paths.js";

const READS = names("ls list ll explain why root prefix -v --version");
const ASKS = names("view info show search outdated audit ping whoami");
const INSTALLS = names("install i ci add update up upgrade dedupe");
const REMOVES = names("uninstall un remove rm prune");
const FETCHES_AND_RUNS = names("exec x dlx create publish unpublish");

/** npm and its like, by the subcommand, which must come first. */
const npm: Reader = (args, name) => {
  const [verb = "", ...rest] = args;
  const what = `${name} ${verb}`.trim();
  const has = (...options: string[]): boolean => options.some((option) => rest.includes(option));

  const effects = checkPaths(rest, what);
  if (has("-g", "--global", "--location=global")) effects.push(escapes(`${what} --global`));
  if (READS.includes(verb)) return effects;
  if (ASKS.includes(verb) && !has("fix")) return [...effects, connects(what)];
  if (verb === "init" && rest.every((arg) => arg === "-y" || arg === "--yes"))
    return [mutates(what)];
  if (FETCHES_AND_RUNS.includes(verb)) return [...effects, connects(what), unreadable(what)];
  if (![...INSTALLS, ...REMOVES, "audit"].includes(verb)) return [...effects, unreadable(what)];

  effects.push(REMOVES.includes(verb) ? destroys(what) : mutates(what));
  if (!has("--offline")) effects.push(connects(what));
  if (!has("--ignore-scripts")) effects.push(unreadable(`a package's script in ${what}`));
  return effects;
};

/** Programs that fetch code, and may run it. */
export const packageManagers: [string, Reader][] = [
  ...each("npm pnpm yarn", npm),
  ...each<Reader>("npx pnpx bunx pip pip3 pipx uv uvx cargo go gem apt apt-get brew", (_, name) => [
    connects(name),
    unreadable(name),
  ]),
];
