import { type Call, failure } from "@routefs/service";
import { Recent } from "@routefs/service/internal";
import type { z } from "zod";
import type { GitHubApi } from "./api/client.js";
import type { Numbered } from "./api/records.js";
import { FRESH_MS } from "./lifetimes.js";
import { Mirror } from "./mirror.js";

/** Where one kind of record is. */
export interface Collection<T> {
  readonly path: string;
  readonly schema: z.ZodType<T>;
  /** Whether a record is of this kind. By default, all are. */
  readonly belongs?: (record: T) => boolean;
  /** Whether a record that came by a redirect is still in this repository. By default, it is. */
  readonly isHere?: (record: T) => Promise<boolean>;
}

/** A repository's issues or its pull requests: one at a time, until somebody lists them. */
export class NumberedRecords<T extends Numbered> {
  readonly #api: GitHubApi;
  readonly #collection: Required<Collection<T>>;
  readonly #mirror: Mirror<T>;
  readonly #singles = new Recent<T | undefined>({ ttlMs: FRESH_MS, capacity: 10_000 });

  constructor(api: GitHubApi, collection: Collection<T>) {
    const { path, schema } = collection;
    this.#api = api;
    this.#collection = { belongs: () => true, isHere: async () => true, ...collection };
    this.#mirror = new Mirror({
      keyOf: (record) => record.number,
      pages: (order) => api.pages(path, schema.array(), { state: "all", ...order }),
    });
  }

  async list(state?: Numbered["state"]): Promise<T[]> {
    const records = (await this.#mirror.all()).filter(this.#collection.belongs);
    return state ? records.filter((record) => record.state === state) : records;
  }

  /** All that GitHub listed, whether it belongs or not; nothing if nobody has listed of late. */
  async listed(): Promise<readonly T[] | undefined> {
    return this.#mirror.isWarm ? this.#mirror.current() : undefined;
  }

  /** The record that a name stands for. `007` stands for none, so that a record has one path. */
  async get(name: string): Promise<T | undefined> {
    if (!/^[1-9]\d{0,8}$/.test(name)) return undefined;
    const listed = this.#mirror.isWarm ? await this.#mirror.get(Number(name)) : undefined;
    if (listed) return this.#collection.belongs(listed) ? listed : undefined;
    const record = await this.#singles.get(name, () => this.#fetch(Number(name)));
    // The next number may be given out at any moment.
    if (!record) this.#singles.delete(name);
    return record;
  }

  /** The record as GitHub has it now, which later reads show too. */
  async fresh(number: number, { signal }: Call): Promise<T> {
    const record = await this.#fetch(number, signal);
    this.keep(number, record);
    if (record) return record;
    throw failure("ENOENT", `#${number} was deleted, or moved to another repository`);
  }

  /** Shows what GitHub has just answered. */
  keep(number: number, record: T | undefined): void {
    this.#mirror.set(number, record);
    this.#singles.set(String(number), record);
  }

  /** Makes the next read of a record ask whether it has changed. */
  doubt(number: number): void {
    this.#mirror.doubt();
    this.#singles.delete(String(number));
  }

  /** Makes every next read ask GitHub again. */
  expire(): void {
    this.#mirror.expire();
    this.#singles.clear();
  }

  async #fetch(number: number, signal?: AbortSignal): Promise<T | undefined> {
    const { path, schema, belongs, isHere } = this.#collection;
    const record = await this.#api.find(`${path}/${number}`, schema, {
      signal,
      absent: [404, 410],
    });
    // An issue that was transferred redirects to its place in another repository.
    return record?.number === number && belongs(record) && (await isHere(record))
      ? record
      : undefined;
  }
}
