/** So many different things in a short time are the work of a program, such as `grep -r`. */
const BURST = 8;

/** Tells a walk over the tree from a reader who opens one file at a time. */
export class Pace {
  readonly #windowMs: number;
  /** The latest keys, oldest first, with when each was last noted. */
  readonly #recent = new Map<string, number>();
  #walkStart: number | undefined;

  constructor(windowMs: number) {
    this.#windowMs = windowMs;
  }

  /** Notes the use of something. Gives the time when the walk began, if this is part of one. */
  note(key: string): number | undefined {
    const now = Date.now();
    this.#recent.delete(key);
    this.#recent.set(key, now);
    for (const [oldest, time] of this.#recent) {
      if (this.#recent.size <= BURST && now - time < this.#windowMs) break;
      this.#recent.delete(oldest);
    }
    this.#walkStart = this.#recent.size === BURST ? (this.#walkStart ?? now) : undefined;
    return this.#walkStart;
  }
}
