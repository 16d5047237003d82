import { Recent } from "./recent.js";

const MAX_KEYS = 1000;

/** Shares one load among its callers and keeps the result for a while. Failures are not kept. */
export class Memo<V> {
  readonly #recent: Recent<V>;

  /** `lifetime` is in milliseconds from the end of the load, however long that took. */
  constructor(lifetime: (value: V) => number) {
    this.#recent = new Recent({ ttlMs: lifetime, capacity: MAX_KEYS });
  }

  /** The value, if it is fresh or on its way. */
  peek(key: string): Promise<V> | undefined {
    return this.#recent.peek(key);
  }

  /** The value, loaded if need be. */
  get(key: string, load: () => Promise<V>): Promise<V> {
    return this.#recent.get(key, load);
  }

  /** Makes the next call for one key load again. */
  forget(key: string): void {
    this.#recent.delete(key);
  }

  /** Forgets everything, loads under way included. */
  clear(): void {
    this.#recent.clear();
  }
}
