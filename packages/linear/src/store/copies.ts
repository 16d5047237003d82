import type { Stamp } from "../api/records.js";

/** How long an answer from Linear is shown without asking again. */
export const FRESH_MS = 10_000;

interface Copy<T> {
  /** Unset once the record is known to be gone. */
  readonly record: T | undefined;
  readonly turn: number;
  readonly arrived: number;
}

/**
 * The latest known state of each record. Every request takes a turn before it is sent, so that a
 * slow answer never undoes a later one, such as that of a save.
 */
export class Copies<T extends Stamp> {
  readonly #byId = new Map<string, Copy<T>>();
  readonly #byKey = new Map<string, Map<string, T>>();
  readonly #keysOf: (record: T) => readonly string[];
  #turns = 0;
  #doubtedUpTo = 0;

  /** `keysOf` gives the keys that `under` finds a record by. */
  constructor(keysOf: (record: T) => readonly string[]) {
    this.#keysOf = keysOf;
  }

  /** Takes a turn. */
  turn(): number {
    return ++this.#turns;
  }

  get(id: string): T | undefined {
    return this.#byId.get(id)?.record;
  }

  under(key: string): T[] {
    return [...(this.#byKey.get(key)?.values() ?? [])];
  }

  all(): T[] {
    return [...this.#byId.values()].flatMap(({ record }) => record ?? []);
  }

  /** Whether this record was seen to be missing. */
  isDropped(id: string): boolean {
    return this.#byId.has(id) && !this.get(id);
  }

  /** Whether this record can be shown without asking Linear. */
  isFresh(id: string): boolean {
    const copy = this.#byId.get(id);
    return !!copy && this.trusts(copy.turn) && Date.now() - copy.arrived < FRESH_MS;
  }

  /** Whether the answer of a turn was asked for after the last `doubt`. */
  trusts(turn: number): boolean {
    return turn > this.#doubtedUpTo;
  }

  /** Makes every answer so far, and those on their way, stale. */
  doubt(): void {
    this.#doubtedUpTo = this.#turns;
  }

  /** Keeps a record that was asked for by its id. */
  keep(record: T, turn: number): void {
    if (turn >= (this.#byId.get(record.id)?.turn ?? 0)) this.#set(record.id, record, turn);
  }

  /** Keeps the records of a listing. A search index lags and a listing is slow, so times decide first. */
  keepListed(records: readonly T[], turn: number): void {
    for (const record of records) {
      const held = this.#byId.get(record.id);
      const lead = Date.parse(record.updatedAt) - Date.parse((held?.record ?? record).updatedAt);
      if (lead === 0) this.keep(record, turn);
      else if (lead > 0) this.#set(record.id, record, Math.max(turn, held?.turn ?? 0));
    }
  }

  /** Notes that the answer of a turn lacked this record. */
  drop(id: string, turn: number): void {
    if (turn >= (this.#byId.get(id)?.turn ?? 0)) this.#set(id, undefined, turn);
  }

  /** Keeps a complete listing: those of `expected` that it lacks are gone. */
  replace(expected: readonly T[], records: readonly T[], turn: number): void {
    const present = new Set(records.map(({ id }) => id));
    for (const { id } of expected) if (!present.has(id)) this.drop(id, turn);
    this.keepListed(records, turn);
  }

  #set(id: string, record: T | undefined, turn: number): void {
    const before = this.get(id);
    for (const key of before ? this.#keysOf(before) : []) this.#byKey.get(key)?.delete(id);
    this.#byId.set(id, { record, turn, arrived: Date.now() });
    if (!record) return;
    for (const key of this.#keysOf(record)) {
      this.#byKey.set(key, (this.#byKey.get(key) ?? new Map<string, T>()).set(id, record));
    }
  }
}
