const CLASSES = new Map([
  ["alnum", /[\p{L}\d]/u],
  ["alpha", /\p{L}/u],
  ["blank", /[ \t]/],
  ["digit", /\d/],
  ["lower", /\p{Ll}/u],
  ["punct", /[!-/:-@[-`{-~]/],
  ["space", /\s/],
  ["upper", /\p{Lu}/u],
  ["xdigit", /[\da-f]/i],
]);

type Step = "*" | ((character: string) => boolean);

/** A test for `fnmatch` patterns. Unlike a `RegExp`, many stars cannot make it slow. */
export function wildcard(pattern: string, ignoreCase = false): (text: string) => boolean {
  const fold = (text: string) => (ignoreCase ? text.toLowerCase() : text);
  const tokens = fold(pattern).match(/\[[!^]?\]?(?:\[:[a-z]+:\]|[^\][]|\[(?!:))*\]|\\?./gsu) ?? [];
  const steps = tokens.map(stepFor);

  return (text) => {
    const characters = Array.from(fold(text));
    let next = 0;
    let star: { next: number; at: number } | undefined;
    for (let at = 0; at < characters.length;) {
      const step = steps[next++];
      if (step === "*") star = { next, at };
      else if (step?.(characters[at] ?? "")) at++;
      else if (star) [next, at] = [star.next, ++star.at];
      else return false;
    }
    return steps.slice(next).every((step) => step === "*");
  };
}

function stepFor(token: string): Step {
  if (token === "*") return "*";
  if (token === "?") return () => true;
  if (token.startsWith("[") && token.length > 1) return bracket(token.slice(1, -1));
  const literal = token.replace(/^\\(?=.)/s, "");
  return (character) => character === literal;
}

function bracket(body: string): Step {
  const negated = /^[!^]/.test(body);
  const members = [...body.slice(negated ? 1 : 0).matchAll(/\[:([a-z]+):\]|(.)(?:-(.))?/gsu)];
  return (character) =>
    negated !==
    members.some(([, name, from = "", to = from]) =>
      name ? CLASSES.get(name)?.test(character) : from <= character && character <= to,
    );
}
