/** The most characters of content in one result. */
export const MAX_OUTPUT = 30_000;

/** A path that cannot pass for several lines, or move a terminal's cursor. */
export function shown(path: string): string {
  return /\p{Cc}/u.test(path) ? JSON.stringify(path) : path;
}

/** Like `slice`, but an end that would split a surrogate pair moves back by one. */
export function cut(text: string, start: number, end = text.length): string {
  const whole = (at: number): number => ((text.codePointAt(at - 1) ?? 0) > 0xffff ? at - 1 : at);
  return text.slice(whole(Math.max(start, 0)), whole(end));
}
