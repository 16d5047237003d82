import { Recent } from "@routefs/service/internal";
import { FRESH_MS, MIRROR_MS, SETTLED_MS } from "./lifetimes.js";

/** A listing's order, as GitHub's query parameters. */
export type Order = { readonly sort: "created" | "updated"; readonly direction: "asc" | "desc" };

/** Where a `Mirror` gets its records. */
export interface Origin<T> {
  keyOf(record: T): number;
  pages(order: Order): AsyncIterable<readonly T[]>;
}

/**
 * A copy of one of a repository's listings. It catches up from the most recently updated end,
 * which is one conditional request when nothing has changed. Only a whole pass shows a deletion.
 */
export class Mirror<T extends { readonly updated_at: string }> {
  readonly #origin: Origin<T>;
  /** `asked` orders the answers, so that a slow page cannot undo a later save. */
  readonly #records = new Map<number, { record: T | undefined; asked: number }>();
  readonly #passes = new Recent<void>({ ttlMs: SETTLED_MS, capacity: 1 });
  readonly #updates = new Recent<void>({ ttlMs: FRESH_MS, capacity: 1 });
  #clock = 0;
  #passedAt = -Infinity;
  #sorted: readonly T[] | undefined;

  constructor(origin: Origin<T>) {
    this.#origin = origin;
  }

  /** Whether a whole pass is recent enough for `current` to be worth asking. */
  get isWarm(): boolean {
    return Date.now() - this.#passedAt < MIRROR_MS;
  }

  /** Every record, in order of key. The array is the same one until something changes. */
  async all(): Promise<readonly T[]> {
    await this.#passes.get("", () => this.#readAll());
    return this.current();
  }

  /** As `all`, for a warm mirror, with no new pass. */
  async current(): Promise<readonly T[]> {
    await this.#upToDate();
    return (this.#sorted ??= [...this.#records]
      .toSorted(([a], [b]) => a - b)
      .flatMap(([, { record }]) => record ?? []));
  }

  /** One record of a warm mirror. */
  async get(key: number): Promise<T | undefined> {
    await this.#upToDate();
    return this.#records.get(key)?.record;
  }

  /** Takes in what GitHub has just said of one record: `undefined` if it is gone. */
  set(key: number, record: T | undefined): void {
    if (record || this.#records.has(key)) this.#take(key, record, ++this.#clock);
  }

  /** Makes the next use catch up first. */
  doubt(): void {
    this.#updates.clear();
  }

  /** Makes the next listing a whole pass, and the mirror cold until then. */
  expire(): void {
    this.#passes.clear();
    this.#updates.clear();
    this.#passedAt = -Infinity;
  }

  async #upToDate(): Promise<void> {
    await this.#updates.get("", () => this.#catchUp());
  }

  async #readAll(): Promise<void> {
    const asked = ++this.#clock;
    // Oldest first: a new record then changes the last page alone, and the others keep their ETags.
    for await (const page of this.#origin.pages({ sort: "created", direction: "asc" })) {
      for (const record of page) this.#take(this.#origin.keyOf(record), record, asked);
    }
    for (const [key, held] of this.#records) if (held.asked < asked) this.#records.delete(key);
    this.#sorted = undefined;
    this.#passedAt = Date.now();
    this.#updates.set("", undefined);
  }

  async #catchUp(): Promise<void> {
    const asked = ++this.#clock;
    const { keyOf } = this.#origin;
    const changed: T[] = [];
    for await (const page of this.#origin.pages({ sort: "updated", direction: "desc" })) {
      changed.push(...page);
      const known = (record: T): boolean =>
        this.#records.get(keyOf(record))?.record?.updated_at === record.updated_at;
      if (page.every(known)) break;
    }
    // Only now: after a failure, a first page that was already known would hide the later ones.
    for (const record of changed) this.#take(keyOf(record), record, asked);
  }

  #take(key: number, record: T | undefined, asked: number): void {
    if ((this.#records.get(key)?.asked ?? 0) > asked) return;
    this.#records.set(key, { record, asked });
    this.#sorted = undefined;
  }
}
