import type { RecordFilter } from "../api/inputs.js";
import type { Stamp } from "../api/records.js";

/** A change can become visible a little after the time that it bears. */
const OVERLAP_MS = 5_000;
/** A bulk edit stamps thousands of records at once, and each refresh would fetch them all again. */
const MAX_REPEATS = 40;

/**
 * A time on Linear's clock before which every change has been seen. It comes from the records
 * alone, so this machine's clock may be wrong by any amount.
 */
export class Watermark {
  #time = 0;

  /** Runs a listing, which reports each page as it comes, and moves the mark to when it began. */
  async across<T extends Stamp>(
    list: (onPage: (page: readonly Stamp[]) => void) => Promise<T[]>,
  ): Promise<T[]> {
    const started = performance.now();
    let firstPage: readonly Stamp[] | undefined;
    const records = await list((page) => (firstPage ??= page));
    // The newest time of all would be too late: page 1 may have changed before page 9 did.
    const elapsed = Math.ceil(performance.now() - started);
    this.#time = Math.max(this.#time, newest(firstPage ?? []), newest(records) - elapsed);
    return records;
  }

  /** Selects what may have changed since `held` was fetched. */
  filter(held: readonly Stamp[]): RecordFilter {
    for (const from of [Math.max(0, this.#time - OVERLAP_MS), this.#time]) {
      const repeats = held.filter(({ updatedAt }) => Date.parse(updatedAt) >= from).length;
      if (repeats <= MAX_REPEATS) return { updatedAt: { gte: new Date(from).toISOString() } };
    }
    return { updatedAt: { gt: new Date(this.#time).toISOString() } };
  }
}

function newest(records: readonly Stamp[]): number {
  return records.reduce((time, { updatedAt }) => Math.max(time, Date.parse(updatedAt)), 0);
}
