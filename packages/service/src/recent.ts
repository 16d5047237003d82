import { BoundedMap } from "@routefs/core/internal";

interface Entry<T> {
  readonly answer: Promise<T>;
  expires: number;
}

/** How long and how much a `Recent` keeps. Without `weigh`, each answer weighs 1. */
export interface Limits<T> {
  /** From the end of the load, however long that took. */
  readonly ttlMs: number | ((value: T) => number);
  readonly capacity: number;
  readonly weigh?: (value: T) => number;
}

/**
 * Answers that are kept for a while; failures are not. A load goes on when its caller gives up, so
 * that one too long for a call's deadline is there for the next try.
 */
export class Recent<T> {
  readonly #limits: Limits<T>;
  #entries: BoundedMap<string, Entry<T>>;

  constructor(limits: Limits<T>) {
    this.#limits = limits;
    this.#entries = new BoundedMap(limits.capacity);
  }

  get(key: string, load: () => Promise<T>): Promise<T> {
    const kept = this.peek(key);
    if (kept) return kept;
    const entry = { answer: load(), expires: Infinity };
    this.#entries.set(key, entry, 1);
    entry.answer.then(
      (value) => {
        if (this.#entries.get(key) !== entry) return;
        const { ttlMs, weigh } = this.#limits;
        entry.expires = Date.now() + (typeof ttlMs === "number" ? ttlMs : ttlMs(value));
        this.#entries.set(key, entry, 1 + (weigh?.(value) ?? 0));
      },
      () => {
        if (this.#entries.get(key) === entry) this.#entries.delete(key);
      },
    );
    return entry.answer;
  }

  /** The answer that is kept or on its way, if any. */
  peek(key: string): Promise<T> | undefined {
    const entry = this.#entries.get(key);
    return entry && Date.now() < entry.expires ? entry.answer : undefined;
  }

  set(key: string, value: T): void {
    this.delete(key);
    void this.get(key, async () => value);
  }

  delete(key: string): void {
    this.#entries.delete(key);
  }

  clear(): void {
    this.#entries = new BoundedMap(this.#limits.capacity);
  }
}
