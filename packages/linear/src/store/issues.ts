import { Memo } from "@routefs/service";
import type { LinearClient } from "../api/client.js";
import type { IssueChanges, NewIssue } from "../api/inputs.js";
import type { Issue, IssueReference } from "../api/records.js";
import { Copies, FRESH_MS } from "./copies.js";
import { Mirror } from "./mirror.js";
import { Pace } from "./pace.js";
import type { OnProgress } from "./progress.js";
import { Scope } from "./scope.js";
import type { View } from "./views.js";

const MISSING_MS = 2_000;
const IDENTIFIER = /^[\p{Lu}\p{Lo}\p{N}_]{1,16}-[1-9]\d{0,9}$/u;

/** Whether a name has the form of `ENG-123`. Shells and editors probe for many that do not. */
export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/**
 * The one copy of each issue that every path shows. An issue that is opened by name is fetched
 * alone, and a view lists only its own. A walk is served from a mirror of them all.
 */
export class IssueStore {
  /** How the tree is being read. */
  readonly reads = new Pace(FRESH_MS);
  /** Requests for part of the issues. A burst of them costs more than listing all. */
  readonly #smallRequests = new Pace(2 * FRESH_MS);
  readonly #client: LinearClient;
  readonly #loadScope: () => Promise<Scope>;
  readonly #copies = new Copies<Issue>((issue) => [
    issue.identifier,
    ...issue.previousIdentifiers,
    ...(issue.parent ? [issue.parent.id] : []),
  ]);
  readonly #mirror: Mirror<Issue>;
  readonly #listings = new Memo<ReadonlySet<string>>(() => FRESH_MS);
  readonly #lookups = new Memo<string | undefined>((id) => (id ? FRESH_MS : MISSING_MS));
  #scope = new Scope();
  #lastListed: readonly Issue[] = [];

  constructor(client: LinearClient, loadScope: () => Promise<Scope>, onProgress?: OnProgress) {
    this.#client = client;
    this.#loadScope = async () => (this.#scope = await loadScope());
    this.#mirror = new Mirror(
      this.#copies,
      {
        noun: "issues",
        all: (onPage) => client.issues(this.#scope.filter, onPage),
        // Of every team, or an issue that left the scope would not be seen to go.
        changed: (filter, onPage) => client.changedIssues(filter, onPage),
        stamps: (ids) => client.stamps("Issue", ids),
        belongs: (issue) => this.#isListed(issue),
      },
      onProgress,
    );
  }

  /** Whether all issues have been listed. */
  get isMirrored(): boolean {
    return this.#mirror.isLoaded;
  }

  /** An issue by its present or an earlier identifier. An archived one is found; one in the trash is not. */
  async get(identifier: string): Promise<Issue | undefined> {
    if (!isIdentifier(identifier)) return undefined;
    await this.#loadScope();
    const issue = await this.#find(identifier);
    return issue && this.#isShown(issue) ? issue : undefined;
  }

  /** As `get`, by the id of an issue that was met before. */
  async byId(id: string): Promise<Issue | undefined> {
    const issue = this.#copies.get(id) ?? (await this.fetch(id));
    return issue && this.get(issue.identifier);
  }

  /** An issue as Linear has it at this moment, in any team. */
  async fetch(idOrIdentifier: string, signal?: AbortSignal): Promise<Issue | undefined> {
    const turn = this.#copies.turn();
    const issue = await this.#client.issue(idOrIdentifier, signal);
    const held = this.#copies.get(idOrIdentifier) ?? this.#named(idOrIdentifier);
    if (held && held.id !== issue?.id) this.#copies.drop(held.id, turn);
    if (issue) this.#copies.keep(issue, turn);
    return issue?.trashed ? undefined : issue;
  }

  /** Every issue that is neither archived nor trashed. */
  async all(): Promise<Issue[]> {
    await this.#loadScope();
    await this.#mirror.update();
    return inOrder(this.#mirror.records());
  }

  /** The issues of a view. */
  async list(view: View): Promise<Issue[]> {
    const { filter } = await this.#loadScope();
    const key = JSON.stringify(view.filter);
    const walkStart = this.reads.note(view.parentId ?? key);
    if (this.isMirrored || (!this.#listings.peek(key) && this.#smallRequests.note(key))) {
      await this.#mirror.update(walkStart);
    } else {
      await this.#listings.get(key, async () => {
        const turn = this.#copies.turn();
        const issues = await this.#client.issues({ ...filter, ...view.filter });
        this.#copies.replace(this.#held(view), issues, turn);
        return new Set();
      });
    }
    const issues = inOrder(this.#held(view));
    if (!view.parentId) this.#lastListed = issues;
    return issues;
  }

  /** Whether a view has this issue, without listing the view. */
  async has(view: View, identifier: string): Promise<boolean> {
    const issue = await this.get(identifier);
    return !!issue && this.#isListed(issue) && view.includes(issue);
  }

  /** The identifiers that Linear's search finds. */
  async search(term: string): Promise<ReadonlySet<string>> {
    const { filter } = await this.#loadScope();
    return this.#listings.get(`search ${term}`, async () => {
      const turn = this.#copies.turn();
      const hits = await this.#client.search(term, filter);
      this.#copies.keepListed(hits, turn);
      const issues = hits.flatMap(({ id }) => this.#copies.get(id) ?? []);
      this.#lastListed = inOrder(issues.filter((issue) => this.#isListed(issue)));
      return new Set(this.#lastListed.map(({ identifier }) => identifier));
    });
  }

  /** The identifier that a link to this issue should name; none if the link would dangle. */
  linkTo(reference: IssueReference): string | undefined {
    const held = this.#copies.get(reference.id);
    if (held) return this.#isShown(held) ? held.identifier : undefined;
    const { id, identifier, trashed } = reference;
    const isGone = trashed || (this.isMirrored && this.#copies.isDropped(id));
    return !isGone && this.#scope.hasIdentifier(identifier) ? identifier : undefined;
  }

  /** Whether the issue with this id was last seen among the listed ones. */
  lists(id: string): boolean {
    const issue = this.#copies.get(id);
    return !!issue && this.#isListed(issue);
  }

  /** Up to `count` issues that were last listed together with this one, itself included. */
  listedWith(issue: Issue, count: number): Issue[] {
    const index = this.#lastListed.findIndex(({ id }) => id === issue.id);
    const start = index - (index % count);
    return index === -1 ? [issue] : this.#lastListed.slice(start, start + count);
  }

  /** Creates an issue, unless one with this id exists. */
  create(input: NewIssue, signal?: AbortSignal): Promise<Issue> {
    return this.#save(this.#client.createIssue(input, signal));
  }

  /** Sends changes, and keeps Linear's own rendering of the result. */
  update(id: string, changes: IssueChanges, signal?: AbortSignal): Promise<Issue> {
    return this.#save(this.#client.updateIssue(id, changes, signal));
  }

  /** Makes the next call ask Linear. */
  forget(): void {
    this.#copies.doubt();
    this.#listings.clear();
    this.#lookups.clear();
  }

  async #save(saving: Promise<Issue>): Promise<Issue> {
    try {
      const saved = await saving;
      this.#copies.keep(saved, this.#copies.turn());
      return saved;
    } catch (error) {
      // The change may have landed although its answer was lost.
      this.forget();
      throw error;
    }
  }

  async #find(identifier: string): Promise<Issue | undefined> {
    const held = this.#named(identifier);
    const walkStart = this.reads.note(held?.id ?? identifier);
    if (held && this.#copies.isFresh(held.id)) return held;
    if (held && this.#isListed(held) && this.#prefersMirror(held, walkStart)) {
      await this.#mirror.update(walkStart);
      const current = this.#named(identifier);
      if (current) return current;
    }
    const id = await this.#lookups.get(identifier, async () => (await this.fetch(identifier))?.id);
    // A copy is also dropped when its issue has only left a view.
    return id === undefined ? undefined : (this.#copies.get(id) ?? this.fetch(identifier));
  }

  #prefersMirror({ id }: Issue, walkStart: number | undefined): boolean {
    if (this.#mirror.isCurrent(walkStart)) return true;
    return (this.isMirrored ? walkStart : this.#smallRequests.note(id)) !== undefined;
  }

  #named(identifier: string): Issue | undefined {
    if (!isIdentifier(identifier)) return undefined;
    const issues = this.#copies.under(identifier);
    return issues.find((issue) => issue.identifier === identifier) ?? issues[0];
  }

  #held(view: View): Issue[] {
    const issues = view.parentId ? this.#copies.under(view.parentId) : this.#copies.all();
    return issues.filter((issue) => view.includes(issue) && this.#isListed(issue));
  }

  #isShown(issue: Issue): boolean {
    return !issue.trashed && this.#scope.has(issue.team);
  }

  #isListed(issue: Issue): boolean {
    return !issue.archivedAt && this.#isShown(issue);
  }
}

let collator: Intl.Collator | undefined;

function inOrder(issues: Issue[]): Issue[] {
  const { compare } = (collator ??= new Intl.Collator("en", { numeric: true }));
  return issues.sort((a, b) => compare(a.identifier, b.identifier));
}
