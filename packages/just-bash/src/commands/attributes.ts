import type { FsStat } from "just-bash";

/** Type and permissions, as in `-rw-r--r--`. */
export function modeString(stat: FsStat): string {
  if (stat.isSymbolicLink) return "lrwxrwxrwx";
  const bits = Array.from("rwxrwxrwx", (letter, i) => (stat.mode & (0o400 >> i) ? letter : "-"));
  return (stat.isDirectory ? "d" : "-") + bits.join("");
}

/** A size as `ls -h` has it: rounded up, with one decimal below 10. */
export function humanSize(bytes: number): string {
  if (bytes < 1024) return String(bytes);
  let size = bytes / 1024;
  let unit = 0;
  for (; Math.ceil(size) >= 1024; unit++) size /= 1024;
  const tenths = Math.ceil(size * 10) / 10;
  return (tenths < 10 ? tenths.toFixed(1) : Math.ceil(size)) + "KMGTP".charAt(unit);
}

const HALF_A_YEAR_MS = 15_778_476_000;

/** A time as `ls -l` has it, in UTC: with the hour if it is recent, and otherwise with the year. */
export function listedTime(time: Date): string {
  const [, day, month, year, clock = ""] = time.toUTCString().split(" ");
  const age = Date.now() - time.getTime();
  const last = age >= 0 && age < HALF_A_YEAR_MS ? clock.slice(0, 5) : ` ${year}`;
  return `${month} ${String(Number(day)).padStart(2)} ${last}`;
}
