/** Past this, one long cell no longer widens its whole column. */
const MAX_PADDING = 48;

/** Rows as lines, with their cells in columns. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(({ length }, at) => {
      widths[at] = Math.max(widths[at] ?? 0, Math.min(length, MAX_PADDING));
    });
  }
  return rows.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

/** A moment in UTC, to the second. */
export function moment(date: Date): string {
  return date.toISOString().replace(/\.\d+/, "");
}

/** Text with its control characters spelt out, so that a command cannot redraw its own prompt. */
export function visible(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (mark) => `\\u{${mark.charCodeAt(0).toString(16)}}`,
  );
}
