import type { CallOptions, DirEntry } from "../file-system.js";
import type { Answers } from "./answers.js";
import { childPlace, isDotName, type Place } from "./place.js";
import type { ParamRoute } from "./route.js";

/** How many `[exists]` and `[link]` calls one listing has in flight. */
const CHECKS_AT_ONCE = 16;

/** Whether the name of `place` exists, by `[exists]` or `[list]`. Its directory is known to. */
export function isNamed(
  answers: Answers,
  place: Place,
  call: CallOptions,
): boolean | Promise<boolean> {
  if (isSurelyNamed(answers, place)) return true;
  const { parent, route, name } = place;
  const { list, exists } = route.handlers;
  if (exists && !isDotName(place)) return answers.exists(place, call);
  if (!list || !parent) return false;
  // Tools probe for dot-names in bursts, and [exists] is a sign that listing is dear.
  if (exists && answers.justListed(parent, route)) return false;
  // Only a node with a param compiles with [list].
  return answers.list(parent, route as ParamRoute, call).then((names) => names.has(name));
}

/** Whether the name of `place` is known to exist with no handler asked. */
export function isSurelyNamed(answers: Answers, place: Place): boolean {
  const { parent, route, name } = place;
  const { list, exists } = route.handlers;
  if (!list || !parent) return !exists && !isDotName(place);
  return answers.justListed(parent, route)?.has(name) ?? false;
}

/** What a directory holds. Calls no `[read]`. */
export async function entriesOf(
  answers: Answers,
  directory: Place,
  call: CallOptions,
): Promise<DirEntry[]> {
  const { literals, patterns } = directory.route;
  const listed = patterns.filter((route) => route.handlers.list);
  const asked = listed.map(async (route) => ({
    route,
    names: await answers.list(directory, route, call),
  }));
  const listings = asked.length > 0 ? await Promise.all(asked) : [];

  const entries: DirEntry[] = [];
  const doubtful: DirEntry[] = [];
  for (const [name, { type, handlers }] of literals) {
    const entry = { name, type };
    entries.push(entry);
    if (handlers.exists || handlers.link) doubtful.push(entry);
  }
  for (const { route, names } of listings) {
    for (const name of names) {
      const entry = { name, type: route.type };
      entries.push(entry);
      if (route.handlers.link) doubtful.push(entry);
    }
  }
  if (doubtful.length === 0) return entries;

  const absent = new Set<DirEntry>();
  await forEachAtOnce(doubtful, async (entry) => {
    const place = childPlace(directory, entry.name);
    if (!place || !(await isShown(answers, place, call))) absent.add(entry);
  });
  return entries.filter((entry) => !absent.has(entry));
}

async function isShown(answers: Answers, place: Place, call: CallOptions): Promise<boolean> {
  const { pattern, handlers } = place.route;
  if (!pattern && handlers.exists && !(await answers.exists(place, call))) return false;
  return !handlers.link || (await answers.link(place, call)) !== undefined;
}

async function forEachAtOnce<T>(items: T[], visit: (item: T) => Promise<void>): Promise<void> {
  // The workers share one generator, which the first failure closes for them all.
  const queue = (function* () {
    yield* items;
  })();
  const work = async (): Promise<void> => {
    for (const item of queue) await visit(item);
  };
  await Promise.all(Array.from({ length: Math.min(CHECKS_AT_ONCE, items.length) }, work));
}
