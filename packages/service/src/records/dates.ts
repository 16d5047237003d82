const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const MIDNIGHT = /[t ]00:00(:00(\.0+)?)? ?(z|utc|\+00:?00)?$/;

/** A day as `YYYY-MM-DD`, or `undefined` if the text names none, or either of two like 01/02/2027. */
export function parseDay(text: string): string | undefined {
  const words = text
    .toLowerCase()
    .replace(MIDNIGHT, "")
    .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
    .replace(/(?<=\d)(st|nd|rd|th)\b/, "")
    .split(/[\s,./-]+/);
  const [a = "", b = "", c = ""] = words;
  if (words.length !== 3) return undefined;
  const readings = /^\d{4}$/.test(a) ? [dayOf(a, b, c)] : [dayOf(c, a, b), dayOf(c, b, a)];
  const days = new Set(readings.filter((day) => day !== undefined));
  return days.size === 1 ? [...days][0] : undefined;
}

function dayOf(year: string, month: string, day: string): string | undefined {
  if (!/^[1-9]\d{3}$/.test(year) || !/^\d\d?$/.test(day)) return undefined;
  const index = /^\d\d?$/.test(month)
    ? Number(month) - 1
    : MONTHS.findIndex((name) => month.length >= 3 && name.startsWith(month));
  const date = new Date(Date.UTC(Number(year), index, Number(day)));
  return date.getUTCMonth() === index ? date.toISOString().slice(0, 10) : undefined;
}
