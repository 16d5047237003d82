import { printable } from "@routefs/cli/internal";

const BOLD = 1;
const HUNK_COLOURS = new Map([
  ["-", 31],
  ["+", 32],
  ["@", 36],
]);

/** A patch as a terminal should get it: its control characters spelt out, and perhaps coloured. */
export function forTerminal(patch: string, coloured: boolean): string {
  const safe = printable(patch);
  if (!coloured) return safe;
  let inHunks = false;
  const paint = (line: string): string => {
    // A removed line that starts with "--" looks like a header, so only its place tells.
    if (line.startsWith("diff ")) inHunks = false;
    if (line.startsWith("@@")) inHunks = true;
    const code = inHunks ? HUNK_COLOURS.get(line.charAt(0)) : BOLD;
    return code && line ? `\x1b[${code}m${line}\x1b[0m` : line;
  };
  return safe.split("\n").map(paint).join("\n");
}
