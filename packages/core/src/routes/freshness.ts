import { BoundedMap } from "../driver/bounded-map.js";
import { parentOf } from "../driver/path.js";

const MAX_MARKS = 10_000;
/** Roughly what an entry costs beside its key and value. */
const ENTRY_BYTES = 200;

/**
 * Tells whether an answer has been outdated since it was asked for. Outdating a subtree leaves one
 * mark, and so costs the same however much is cached or in flight.
 */
export class Freshness {
  readonly #marks = new Map<string, number>();
  #tick = 0;

  /** Moves on whenever anything is outdated. */
  get tick(): number {
    return this.#tick;
  }

  /** Outdates the answers at and below `path`. */
  outdate(path: string): void {
    const everything = path === "/" || this.#marks.size >= MAX_MARKS;
    if (everything) this.#marks.clear();
    this.#marks.set(everything ? "/" : path, ++this.#tick);
  }

  /** Whether an answer about `path` that was asked for at `tick` still holds. */
  holds(path: string, tick: number): boolean {
    if (tick === this.#tick) return true;
    for (let at = path; ; at = parentOf(at)) {
      if ((this.#marks.get(at) ?? 0) > tick) return false;
      if (at === "/") return true;
    }
  }
}

/** An answer, with when it was asked for and when it runs out. */
export interface Kept<T> {
  readonly key: string;
  readonly value: T;
  readonly tick: number;
  readonly until: number;
}

/** Answers by path, kept until they run out, are outdated, or make room for newer ones. */
export class AnswerCache<T> {
  readonly #freshness: Freshness;
  readonly #capacity: number;
  readonly #entries: BoundedMap<string, Kept<T>>;

  constructor(freshness: Freshness, capacity: number) {
    this.#freshness = freshness;
    this.#capacity = capacity;
    this.#entries = new BoundedMap(capacity);
  }

  get(key: string): Kept<T> | undefined {
    const kept = this.#entries.get(key);
    if (!kept || this.isUsable(kept)) return kept;
    this.#entries.delete(key);
    return undefined;
  }

  set(kept: Kept<T>, valueBytes: number): void {
    if (!this.isUsable(kept)) return;
    const weight = ENTRY_BYTES + 2 * kept.key.length + valueBytes;
    if (weight <= this.#capacity) this.#entries.set(kept.key, kept, weight);
    else this.#entries.delete(kept.key);
  }

  isUsable({ key, tick, until }: Kept<T>): boolean {
    return Date.now() < until && this.#freshness.holds(key, tick);
  }
}
