import { Recent } from "@routefs/service/internal";
import { type GitHubApi, PAGE_SIZE } from "../api/client.js";
import { type Comment, comment, type Issue } from "../api/records.js";
import { FRESH_MS } from "../lifetimes.js";
import { Mirror } from "../mirror.js";
import type { NumberedRecords } from "../numbered-records.js";

/** The comments on a repository's issues and pull requests. */
export class CommentStore {
  readonly #api: GitHubApi;
  readonly #repo: string;
  readonly #issues: NumberedRecords<Issue>;
  readonly #mirror: Mirror<Comment>;
  readonly #singles = new Recent<Comment[]>({
    ttlMs: FRESH_MS,
    capacity: 100_000,
    weigh: (thread) => thread.length,
  });
  readonly #grouped = new WeakMap<readonly Comment[], Map<number, Comment[]>>();
  /** The threads that were asked for since the whole listing was last read. */
  readonly #fetchedAlone = new Set<number>();

  constructor(api: GitHubApi, repo: string, issues: NumberedRecords<Issue>) {
    this.#api = api;
    this.#repo = repo;
    this.#issues = issues;
    this.#mirror = new Mirror({
      keyOf: ({ id }) => id,
      pages: (order) => api.pages(`${repo}/issues/comments`, comment.array(), order),
    });
  }

  /** A thread, oldest first. `count` is the issue's own tally; a pull request has none. */
  async of(number: number, count?: number): Promise<readonly Comment[]> {
    const kept = this.#singles.peek(String(number));
    if (kept) return kept;
    if (count === 0) return [];
    if (count !== undefined && (this.#mirror.isWarm || (await this.#listingPays(number)))) {
      const listed = await this.#listed(number);
      // Catching up shows no deletion, but the tally does.
      if (listed.length === count) return listed;
    }
    return this.#singles.get(String(number), () => this.#fetch(number));
  }

  /** The thread as GitHub has it now, which later reads show too. */
  async fresh(number: number): Promise<Comment[]> {
    const thread = await this.#fetch(number);
    this.keep(number, thread);
    return thread;
  }

  /** Shows what GitHub has just answered. */
  keep(number: number, thread: Comment[]): void {
    this.#singles.set(String(number), thread);
    // The issue's tally of comments may be out of date.
    this.#issues.doubt(number);
  }

  expire(): void {
    this.#mirror.expire();
    this.#singles.clear();
  }

  #fetch(number: number): Promise<Comment[]> {
    return this.#api.all(`${this.#repo}/issues/${number}/comments`, comment);
  }

  /**
   * A glance cannot be told from the start of a walk. So threads come one by one until that has
   * cost as much as all of them would, which is never more than twice the better choice.
   */
  async #listingPays(number: number): Promise<boolean> {
    const issues = await this.#issues.listed();
    if (!issues) return false;
    const total = issues.reduce((sum, { comments }) => sum + comments, 0);
    return this.#fetchedAlone.add(number).size > Math.ceil(total / PAGE_SIZE);
  }

  async #listed(number: number): Promise<Comment[]> {
    const all = await (this.#mirror.isWarm ? this.#mirror.current() : this.#mirror.all());
    this.#fetchedAlone.clear();
    const threads = this.#grouped.get(all) ?? byIssue(all);
    this.#grouped.set(all, threads);
    return threads.get(number) ?? [];
  }
}

function byIssue(comments: readonly Comment[]): Map<number, Comment[]> {
  const threads = new Map<number, Comment[]>();
  for (const one of comments) {
    const number = Number(one.issue_url.split("/").at(-1));
    const thread = threads.get(number);
    if (thread) thread.push(one);
    else threads.set(number, [one]);
  }
  return threads;
}
