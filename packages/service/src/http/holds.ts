/** A wrong unit or a broken header must not shut a service out for good. */
const MAX_HOLD_MS = 3_600_000;
const MAX_GUESS_MS = 60_000;

/** A time in which nothing is sent. */
export interface Hold {
  readonly until: number;
  /** When the service says that the limit resets, if it does say. */
  readonly resetAt: number | undefined;
}

/** The rate limits in force, by bucket. */
export class Holds {
  readonly #holds = new Map<string, Hold & { readonly strikes: number }>();
  readonly #firstPauseMs: number;

  constructor(firstPauseMs: number) {
    this.#firstPauseMs = firstPauseMs;
  }

  inForce(bucket: string): Hold | undefined {
    const hold = this.#holds.get(bucket);
    return hold && hold.until > Date.now() ? hold : undefined;
  }

  /**
   * Holds a bucket until the given time. Each rejection in a row also doubles a least pause, so
   * that a reset that is missing, or past by our clock, never leads to hammering.
   */
  impose(bucket: string, resetAt?: number, retryAt?: number): void {
    const now = Date.now();
    const last = this.#holds.get(bucket);
    // Requests that were under way together are turned away together, and count once.
    const strikes = last ? last.strikes + (last.until > now ? 0 : 1) : 0;
    const pause = Math.min(this.#firstPauseMs * 2 ** strikes, MAX_GUESS_MS);
    const asked = Math.min(asTime(retryAt) ?? Infinity, asTime(resetAt) ?? Infinity);
    const wanted = asked === Infinity ? 0 : Math.min(asked, now + MAX_HOLD_MS);
    const until = Math.max(wanted, now + pause);
    if (last && last.until > until) return;
    this.#holds.set(bucket, { until, resetAt: asTime(resetAt), strikes });
  }

  /** Notes that a request got through. One sent before a hold began does not lift it. */
  passed(bucket: string): void {
    if (!this.inForce(bucket)) this.#holds.delete(bucket);
  }
}

function asTime(time: number | undefined): number | undefined {
  return time === undefined || Number.isNaN(new Date(time).getTime()) ? undefined : time;
}
