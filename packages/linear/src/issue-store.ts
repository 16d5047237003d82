import type { IssueChanges, LinearClient } from "./api/client.js";
import type { Issue } from "./api/records.js";
import { Memo } from "./service/memo.js";
import type { View } from "./views.js";

const FRESH_MS = 10_000;
/** A long listing stays fresh for longer, so that endless walking costs one request in 5 s. */
const FRESH_MS_PER_ISSUE = 25;
const MISSING_MS = 2_000;
/** So many small requests within `FRESH_MS` are a walk, which one full listing serves for less. */
const WALK_REQUESTS = 8;
const EVERYTHING = "everything";

const IDENTIFIER = /^[\p{Lu}\p{Lo}\p{N}_]{1,16}-[1-9]\d{0,9}$/u;

/** Whether a name has the form of `ENG-123`. Shells and editors probe for many that do not. */
export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

interface Copy {
  readonly issue: Issue;
  /** Orders answers by when they were asked for, so that a slow one never undoes a save. */
  readonly turn: number;
  readonly fromListing: boolean;
  expires: number;
}

/**
 * The one copy of each issue that every path shows. Listings bring whole issues, so reading what
 * was listed is free, while an issue that is opened by name is fetched alone.
 */
export class IssueStore {
  readonly #client: LinearClient;
  readonly #copies = new Map<string, Copy>();
  readonly #listings = new Memo<ReadonlySet<string>>((names) => lifetime(names.size));
  readonly #lookups = new Memo<Issue | undefined>((issue) => (issue ? 0 : MISSING_MS));
  #turns = 0;
  #smallRequests: number[] = [];

  constructor(client: LinearClient) {
    this.#client = client;
  }

  /** An issue by its present identifier. An archived one is found; one in the trash is not. */
  async get(identifier: string): Promise<Issue | undefined> {
    if (!isIdentifier(identifier)) return undefined;
    const issue = await this.#find(identifier);
    return issue?.trashed ? undefined : issue;
  }

  /** The identifiers in a view, or of all issues. Archived and trashed ones are left out. */
  async list(view?: View): Promise<string[]> {
    const names = await (view ? this.#candidates(view) : this.#everything());
    return [...names].filter((name) => belongs(this.#copies.get(name)?.issue, view));
  }

  /** Whether a view has this issue, without listing the view. */
  async has(view: View, identifier: string): Promise<boolean> {
    return belongs(await this.get(identifier), view);
  }

  /** The identifiers that Linear's search finds. */
  search(term: string): Promise<ReadonlySet<string>> {
    return this.#listings.get(`search ${term}`, () => this.#load(this.#client.search(term)));
  }

  /** Sends changes, if there are any, and keeps Linear's own rendering of the result. */
  async update(issue: Issue, changes: IssueChanges, signal?: AbortSignal): Promise<void> {
    if (Object.keys(changes).length === 0) return;
    try {
      const saved = await this.#client.update(issue.id, changes, signal);
      this.#keep({
        issue: saved,
        turn: ++this.#turns,
        fromListing: false,
        expires: after(FRESH_MS),
      });
    } catch (error) {
      // The change may have landed although its answer was lost.
      this.#copies.set(issue.identifier, {
        issue,
        turn: ++this.#turns,
        fromListing: false,
        expires: 0,
      });
      throw error;
    }
  }

  /** Makes the next call ask Linear. */
  forget(): void {
    for (const copy of this.#copies.values()) copy.expires = 0;
    this.#listings.clear();
    this.#lookups.clear();
  }

  async #find(identifier: string): Promise<Issue | undefined> {
    const fresh = this.#fresh(identifier);
    if (fresh) return fresh;
    return this.#lookups.get(identifier, async () => {
      if (this.#copies.get(identifier)?.fromListing && this.#isWalking()) await this.#everything();
      return this.#fresh(identifier) ?? this.#fetch(identifier);
    });
  }

  async #fetch(identifier: string): Promise<Issue | undefined> {
    const turn = ++this.#turns;
    const issue = await this.#client.issue(identifier);
    if (issue) this.#keep({ issue, turn, fromListing: false, expires: after(FRESH_MS) });
    // An issue that moved to another team answers to its old identifier too, but has one name here.
    if (issue?.identifier !== identifier) this.#copies.delete(identifier);
    return this.#copies.get(identifier)?.issue;
  }

  #fresh(identifier: string): Issue | undefined {
    const copy = this.#copies.get(identifier);
    return copy && Date.now() < copy.expires ? copy.issue : undefined;
  }

  #candidates({ filter }: View): Promise<ReadonlySet<string>> {
    const key = JSON.stringify(filter);
    const known = this.#listings.peek(EVERYTHING) ?? this.#listings.peek(key);
    if (known) return known;
    if (this.#isWalking()) return this.#everything();
    return this.#listings.get(key, () => this.#load(this.#client.issues(filter)));
  }

  #everything(): Promise<ReadonlySet<string>> {
    return this.#listings.get(EVERYTHING, () => this.#load(this.#client.issues()));
  }

  async #load(listing: Promise<Issue[]>): Promise<ReadonlySet<string>> {
    const turn = ++this.#turns;
    const issues = (await listing).filter((issue) => belongs(issue));
    const expires = after(lifetime(issues.length));
    for (const issue of issues) this.#keep({ issue, turn, fromListing: true, expires });
    const names = issues.map((issue) => issue.identifier);
    return new Set(names.sort(new Intl.Collator("en", { numeric: true }).compare));
  }

  #keep(copy: Copy): void {
    const held = this.#copies.get(copy.issue.identifier);
    // The search index lags, so a listing that was asked for later can still be older.
    const outdated =
      held &&
      (held.turn > copy.turn ||
        (copy.fromListing && Date.parse(held.issue.updatedAt) > Date.parse(copy.issue.updatedAt)));
    if (!outdated) this.#copies.set(copy.issue.identifier, copy);
  }

  /** Counts one small request, and tells whether there have been too many of late. */
  #isWalking(): boolean {
    const now = Date.now();
    this.#smallRequests = [...this.#smallRequests.slice(1 - WALK_REQUESTS), now];
    return this.#smallRequests.filter((time) => now - time < FRESH_MS).length === WALK_REQUESTS;
  }
}

function belongs(issue: Issue | undefined, view?: View): boolean {
  return (
    issue !== undefined && !issue.archivedAt && !issue.trashed && (view?.includes(issue) ?? true)
  );
}

function lifetime(issues: number): number {
  return Math.max(FRESH_MS, issues * FRESH_MS_PER_ISSUE);
}

function after(ms: number): number {
  return Date.now() + ms;
}
