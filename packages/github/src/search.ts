import { encodeName } from "@routefs/core";
import { Recent } from "@routefs/service/internal";
import type { GitHubApi } from "./api/client.js";
import { codeResults, issueResults, type Repository } from "./api/records.js";
import { FRESH_MS } from "./lifetimes.js";

/** What can be searched. */
export type Kind = "issues" | "pulls" | "code";

/** Numbers or paths, and why they are not all, if they are not. */
export interface Results {
  readonly hits: ReadonlySet<string>;
  readonly notice: string | undefined;
}

interface Page {
  readonly total_count: number;
  readonly incomplete_results: boolean;
  /** `undefined` for a hit in another repository, which a query's own `repo:` or `OR` lets in. */
  readonly hits: readonly (string | undefined)[];
}

/** GitHub refuses to page further. */
const MAX_RESULTS = 1000;
const MAX_NAME_BYTES = 255;

/** GitHub's search, within one repository. */
export class Search {
  readonly #api: GitHubApi;
  readonly #repository: Repository;
  readonly #results = new Recent<Results>({ ttlMs: 2 * FRESH_MS, capacity: 200 });

  constructor(api: GitHubApi, repository: Repository) {
    this.#api = api;
    this.#repository = repository;
  }

  run(kind: Kind, query: string): Promise<Results> {
    return this.#results.get(`${kind} ${query}`, () => gather(this.#pages(kind, query)));
  }

  expire(): void {
    this.#results.clear();
  }

  async *#pages(kind: Kind, query: string): AsyncIterable<Page> {
    const { id, full_name } = this.#repository;
    if (kind === "code") {
      const q = `repo:${full_name} ${query}`;
      for await (const page of this.#api.pages("/search/code", codeResults, { q })) {
        const hits = page.items.map((hit) => (hit.repository.id === id ? hit.path : undefined));
        yield { ...page, hits };
      }
      return;
    }
    const q = `repo:${full_name} is:${kind === "issues" ? "issue" : "pr"} ${query}`;
    for await (const page of this.#api.pages("/search/issues", issueResults, { q })) {
      const hits = page.items.map((hit) =>
        hit.repository_url.endsWith(`/repos/${full_name}`) ? String(hit.number) : undefined,
      );
      yield { ...page, hits };
    }
  }
}

async function gather(pages: AsyncIterable<Page>): Promise<Results> {
  const hits = new Set<string>();
  const notes = new Set<string>();
  let seen = 0;
  let total = 0;
  for await (const page of pages) {
    if (page.incomplete_results)
      notes.add("GitHub's search ran out of time and may have missed some.");
    for (const hit of page.hits) {
      if (hit === undefined) continue;
      if (Buffer.byteLength(encodeName(hit)) <= MAX_NAME_BYTES) hits.add(hit);
      else notes.add(`This match is too long for a link's name: ${hit}`);
    }
    seen += page.hits.length;
    total = page.total_count;
    if (seen >= MAX_RESULTS) break;
  }
  if (total > seen)
    notes.add(`GitHub gave the first ${seen} of ${total} matches. Narrow the query.`);
  const lines = ["This listing is not every match.", ...notes, ""];
  return { hits, notice: notes.size > 0 ? lines.join("\n") : undefined };
}
