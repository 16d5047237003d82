import { isRealDay } from "@routefs/core/internal";
import { InvalidArgumentError } from "commander";

const UNIT_MS = new Map([
  ["s", 1000],
  ["m", 60_000],
  ["h", 3_600_000],
  ["d", 86_400_000],
]);

/** Reads an age such as `2h`, or an ISO 8601 date or time. */
export function parseSince(text: string): Date {
  const [, amount, unit = ""] = /^(\d+)([smhd])$/.exec(text) ?? [];
  const age = Number(amount) * (UNIT_MS.get(unit) ?? Number.NaN);
  // `Date` would also take 01/02/2026, in one of its two meanings.
  const day = /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  const since = new Date(day ? text : Date.now() - age);
  if ((!day || isRealDay(day)) && !Number.isNaN(since.getTime())) return since;
  throw new InvalidArgumentError(
    "Give an age such as 30m, 2h or 7d, or a date such as 2026-01-31.",
  );
}

/** Reads a whole number above 0. */
export function parsePositive(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number above 0.");
}
