import { Recent } from "@routefs/service/internal";
import type { GitHubApi } from "../api/client.js";
import { branch, commit } from "../api/records.js";
import { SETTLED_MS } from "../lifetimes.js";
import type { Commit } from "./git-objects.js";

/** What `git check-ref-format` forbids, which is no use asking for. */
const NO_REF = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[./]|[./]$|\.lock$/u;

/** A repository's refs. Each stays on one commit for a while, so that a walk sees one tree. */
export class Refs {
  readonly #api: GitHubApi;
  readonly #repo: string;
  readonly #commits = new Recent<Commit | undefined>({ ttlMs: SETTLED_MS, capacity: 10_000 });
  readonly #branches = new Recent<string[]>({ ttlMs: SETTLED_MS, capacity: 1 });

  constructor(api: GitHubApi, repo: string) {
    this.#api = api;
    this.#repo = repo;
  }

  branches(): Promise<string[]> {
    return this.#branches.get("", async () =>
      (await this.#api.all(`${this.#repo}/branches`, branch)).map(({ name }) => name),
    );
  }

  /** The commit of a branch, a tag or a hash. */
  async resolve(ref: string): Promise<Commit | undefined> {
    if (NO_REF.test(ref)) return undefined;
    const found = await this.#commits.get(ref, async () => {
      // Unlike `commits/REF`, the listing does not carry the commit's whole diff. 409 is an empty repository.
      const asked = { query: { sha: ref, per_page: 1 }, absent: [404, 409] };
      const [head] = (await this.#api.find(`${this.#repo}/commits`, commit.array(), asked)) ?? [];
      const date = head?.commit.committer?.date ?? new Date(0).toISOString();
      return head && { repo: this.#repo, tree: head.commit.tree.sha, date };
    });
    // A branch that is pushed a moment later must open at once.
    if (!found) this.#commits.delete(ref);
    return found;
  }

  expire(): void {
    this.#commits.clear();
    this.#branches.clear();
  }
}
