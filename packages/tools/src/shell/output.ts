import { stripVTControlCharacters } from "node:util";
import { count } from "@routefs/core/internal";
import { cut } from "../text/wording.js";

/** A stream for a model: no colours or control characters, and only its end if it is long. */
export function tailOf(stream: string, most: number): string {
  const text = stripVTControlCharacters(stream)
    .replaceAll(/[^\P{Cc}\t\n\r]/gu, "\uFFFD")
    .replace(/\n$/, "");
  if (text.length <= most) return text;
  const tail = cut(text, text.length - most);
  const whole = tail.slice(tail.slice(0, 1000).indexOf("\n") + 1);
  const left = count(text.length - whole.length, "character");
  return `[Truncated: the first ${left} are left out. Narrow the output with grep, head or sed -n.]\n${whole}`;
}
