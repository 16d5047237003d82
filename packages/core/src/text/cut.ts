/** As many whole characters of a text as fit in `most` bytes of UTF-8. */
export function cutToBytes(text: string, most: number): string {
  // No UTF-16 code unit takes more than three bytes.
  if (3 * text.length <= most) return text;
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(Math.floor(most))).read);
}
