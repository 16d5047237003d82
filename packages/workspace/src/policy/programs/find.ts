import type { Effect, Reader, Word } from "../effect.js";
import { destroys, mutates, unreadable } from "../finding.js";
import { checkPaths } from "../paths.js";

/** `find`, with the commands that it runs. */
export const find: Reader = (args, name) => {
  const effects: Effect[] = [];
  for (let at = 0; at < args.length; at++) {
    const arg = args[at] ?? "";
    if (/^-(exec|ok)(dir)?$/.test(arg)) {
      const start = at + 1;
      while (at < args.length && args[at] !== ";" && !(args[at] === "+" && args[at - 1] === "{}"))
        at++;
      effects.push({ runs: args.slice(start, at).map(withMatch) });
    } else if (arg === "-delete") effects.push(destroys("find -delete"));
    else if (/^-f(ls|print[0f]?)$/.test(arg)) effects.push(mutates(`find ${arg}`));
    else if (arg === "-files0-from") effects.push(unreadable(`find ${arg}`));
    else if (/^-(i?(name|path|regex)|printf)$/.test(arg) && args[at + 1] !== undefined) at++;
    else effects.push(...checkPaths([args[at]], name));
  }
  return effects;
};

/** A match lies below the starting points, which are checked. Within a longer word it could be code. */
function withMatch(word: Word): Word {
  return word !== "{}" && word?.includes("{}") ? undefined : word;
}
