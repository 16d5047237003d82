import { toBytes } from "@routefs/core/internal";
import { type Call, Records } from "@routefs/service";
import { Recent } from "@routefs/service/internal";
import type { GitHubApi } from "../api/client.js";
import { type Pull, pull as pullSchema } from "../api/records.js";
import { TITLE } from "../issues/fields.js";
import { FRESH_MS } from "../lifetimes.js";
import { NumberedRecords } from "../numbered-records.js";
import { checksOf } from "./checks.js";
import { reviewsOf } from "./reviews.js";

const KEPT_BYTES = 32 * 2 ** 20;

/** A repository's pull requests, and their files. */
export class Pulls {
  readonly records: NumberedRecords<Pull>;
  readonly #api: GitHubApi;
  readonly #repo: string;
  readonly #files: Records<Pull, { title: typeof TITLE }>;
  readonly #diffs = new Recent<Uint8Array>({
    ttlMs: Infinity,
    capacity: KEPT_BYTES,
    weigh: (diff) => diff.length + 256,
  });
  readonly #reviews = new Recent<string>({ ttlMs: FRESH_MS, capacity: 1000 });
  readonly #checks = new Recent<object>({ ttlMs: FRESH_MS, capacity: 1000 });

  constructor(api: GitHubApi, repo: string) {
    this.#api = api;
    this.#repo = repo;
    this.records = new NumberedRecords(api, { path: `${repo}/pulls`, schema: pullSchema });
    this.#files = new Records({
      id: (pull) => String(pull.number),
      view: ({ title, body }) => ({ fields: { title }, body }),
      fields: () => ({ title: TITLE }),
      load: (id, call) => this.records.fresh(Number(id), call),
      update: async (pull, { fields, body }, { signal }) => {
        const request = { method: "PATCH", path: this.#pathOf(pull), json: { ...fields, body } };
        this.records.doubt(pull.number);
        const stored = await api.send({ ...request, repeatable: true, signal }, pullSchema);
        this.records.keep(pull.number, stored);
        return stored;
      },
    });
  }

  render(pull: Pull): string {
    return this.#files.render(pull);
  }

  async save(number: string, data: Uint8Array, call: Call): Promise<void> {
    await this.#files.save(number, data, call);
  }

  diff(pull: Pull): Promise<Uint8Array> {
    const { number, base, head } = pull;
    return this.#diffs.get(`${number} ${base.sha} ${head.sha}`, async () => {
      const diff = await this.#api.diff(this.#pathOf(pull));
      if (diff instanceof Uint8Array) return diff;
      return toBytes(
        `No diff: ${diff.refusal}\nCompare source/${base.sha} with source/${head.sha}.\n`,
      );
    });
  }

  reviews(pull: Pull): Promise<string> {
    return this.#reviews.get(String(pull.number), () => reviewsOf(this.#api, this.#pathOf(pull)));
  }

  checks({ head }: Pull): Promise<object> {
    return this.#checks.get(head.sha, () => checksOf(this.#api, this.#repo, head.sha));
  }

  expire(): void {
    this.records.expire();
    for (const kept of [this.#diffs, this.#reviews, this.#checks]) kept.clear();
  }

  #pathOf({ number }: Pull): string {
    return `${this.#repo}/pulls/${number}`;
  }
}
