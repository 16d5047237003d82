/** Whether the calendar has a day such as `2026-01-31`. `Date` takes 30 February for one in March. */
export function isRealDay(day: string): boolean {
  const date = new Date(day);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(day);
}
