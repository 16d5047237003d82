import type { OnPage } from "../api/client.js";
import type { RecordFilter } from "../api/inputs.js";
import { MAX_PAGE } from "../api/operations.js";
import type { Stamp } from "../api/records.js";
import { chunks } from "../api/chunks.js";
import { type Copies, FRESH_MS } from "./copies.js";
import { type OnProgress, Progress } from "./progress.js";
import { Watermark } from "./watermark.js";

/** Sweeps cost requests by the number of records, and a walk takes time by it. */
const PATIENCE_MS_PER_RECORD = 12;
const MAX_PATIENCE_MS = 60_000;
const REFRESHES_PER_SWEEP_IN_A_WALK = 5;
/** Renaming a label or a state changes no issue's time, so only a new listing shows it everywhere. */
const RELIST_MS = 30 * 60_000;

/** Where a mirror's records come from. */
export interface Feed<T> {
  /** What the records are called in a line of progress. */
  readonly noun: string;
  /** Every record that `belongs`. */
  all(onPage: OnPage): Promise<T[]>;
  /** The records that pass a filter, including those that no longer belong. */
  changed(filter: RecordFilter, onPage?: OnPage): Promise<T[]>;
  /** The stamps of those of these records that are neither archived nor deleted. */
  stamps(ids: readonly string[]): Promise<Stamp[]>;
  belongs(record: T): boolean;
}

/**
 * Keeps copies of all records of one kind current: one full listing, then what has changed. Linear
 * reports no deletions, so now and then a sweep asks which records are still there.
 */
export class Mirror<T extends Stamp> {
  readonly #copies: Copies<T>;
  readonly #feed: Feed<T>;
  readonly #onProgress: OnProgress | undefined;
  readonly #watermark = new Watermark();
  #running: Promise<void> | undefined;
  #turn = 0;
  #patience = FRESH_MS;
  #listed = -Infinity;
  #refreshed = -Infinity;
  #swept = -Infinity;

  constructor(copies: Copies<T>, feed: Feed<T>, onProgress: OnProgress | undefined) {
    this.#copies = copies;
    this.#feed = feed;
    this.#onProgress = onProgress;
  }

  /** Whether the full listing has been paid for, so that being current costs little. */
  get isLoaded(): boolean {
    return this.#turn > 0;
  }

  /** Whether the copies can be shown as they are. A walk that began at `walkStart` waits longer. */
  isCurrent(walkStart?: number): boolean {
    const now = Date.now();
    return (
      this.#copies.trusts(this.#turn) &&
      (walkStart ?? now) - this.#refreshed < FRESH_MS &&
      now - this.#refreshed < this.#patience
    );
  }

  /** Makes the copies current. No caller can cancel the work, so one that gave up finds it done. */
  async update(walkStart?: number): Promise<void> {
    if (this.isCurrent(walkStart)) return;
    do {
      await (this.#running ??= this.#run(walkStart).finally(() => (this.#running = undefined)));
    } while (!this.#copies.trusts(this.#turn));
  }

  /** The records that belong, as last seen. */
  records(): T[] {
    return this.#copies.all().filter((record) => this.#feed.belongs(record));
  }

  async #run(walkStart: number | undefined): Promise<void> {
    const turn = this.#copies.turn();
    const now = Date.now();
    if (now - this.#listed >= RELIST_MS) {
      await this.#list(turn);
    } else {
      await this.#fetchChanges(turn);
      const sweepIsDue =
        !this.#copies.trusts(this.#turn) ||
        (walkStart ?? now) - this.#swept >= this.#patience ||
        now - this.#swept >= this.#patience * REFRESHES_PER_SWEEP_IN_A_WALK;
      if (sweepIsDue) await this.#sweep(turn);
    }
    const earned = this.records().length * PATIENCE_MS_PER_RECORD;
    this.#patience = Math.min(Math.max(FRESH_MS, earned), MAX_PATIENCE_MS);
    this.#refreshed = Date.now();
    this.#turn = turn;
  }

  async #list(turn: number): Promise<void> {
    const progress = new Progress(this.#feed.noun, this.#onProgress);
    const records = await this.#watermark.across((onPage) =>
      this.#feed.all((page) => {
        onPage(page);
        progress.add(page.length);
      }),
    );
    this.#copies.replace(this.records(), records, turn);
    this.#listed = this.#swept = Date.now();
    progress.finish();
  }

  async #fetchChanges(turn: number): Promise<void> {
    const filter = this.#watermark.filter(this.#copies.all());
    const changed = await this.#watermark.across((onPage) => this.#feed.changed(filter, onPage));
    this.#copies.keepListed(changed, turn);
  }

  /** Drops what is gone, and fetches any change that slipped under the watermark. */
  async #sweep(turn: number): Promise<void> {
    const held = this.records();
    const stamps = await this.#feed.stamps(held.map(({ id }) => id));
    const times = new Map(stamps.map(({ id, updatedAt }) => [id, Date.parse(updatedAt)]));
    const missed: string[] = [];
    for (const { id, updatedAt } of held) {
      const time = times.get(id);
      if (time === undefined) this.#copies.drop(id, turn);
      else if (time > Date.parse(updatedAt)) missed.push(id);
    }
    for (const ids of chunks(missed, MAX_PAGE)) {
      this.#copies.keepListed(await this.#feed.changed({ id: { in: ids } }), turn);
    }
    this.#swept = Date.now();
  }
}
