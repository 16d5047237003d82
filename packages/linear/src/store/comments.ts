import { Memo } from "@routefs/service";
import type { LinearClient } from "../api/client.js";
import type { NewComment } from "../api/inputs.js";
import type { Comment, Issue } from "../api/records.js";
import { Copies, FRESH_MS } from "./copies.js";
import type { IssueStore } from "./issues.js";
import { Mirror } from "./mirror.js";
import { Pace } from "./pace.js";
import type { OnProgress } from "./progress.js";
import type { Scope } from "./scope.js";

const THREADS_PER_REQUEST = 100;

/**
 * The comments of each issue. One thread is fetched alone, a walk over a view fetches its threads
 * together, and a walk over all issues is served from a mirror of all comments.
 */
export class CommentStore {
  readonly #client: LinearClient;
  readonly #issues: IssueStore;
  readonly #copies = new Copies<Comment>(({ issue }) => (issue ? [issue.id] : []));
  readonly #mirror: Mirror<Comment>;
  readonly #threads = new Memo<void>(() => FRESH_MS);
  readonly #smallRequests = new Pace(2 * FRESH_MS);
  /** An issue that joins the listed ones, from the archive or another team, brings old comments. */
  #mirrored = { ids: new Set<string>(), createdAfter: Infinity };

  constructor(
    client: LinearClient,
    issues: IssueStore,
    loadScope: () => Promise<Scope>,
    onProgress?: OnProgress,
  ) {
    this.#client = client;
    this.#issues = issues;
    this.#mirror = new Mirror(
      this.#copies,
      {
        noun: "comments",
        all: async (onPage) => {
          const [{ filter }, listed] = [await loadScope(), await issues.all()];
          const comments = await client.comments(filter && { issue: filter }, onPage);
          this.#mirrored = {
            ids: new Set(listed.map(({ id }) => id)),
            createdAfter: listed.reduce((time, each) => Math.max(time, created(each)), 0),
          };
          return comments;
        },
        changed: (filter, onPage) => client.comments(filter, onPage),
        stamps: (ids) => client.stamps("Comment", ids),
        belongs: ({ issue }) => !!issue && issues.lists(issue.id),
      },
      onProgress,
    );
  }

  /** An issue's comments, oldest first. */
  async of(issue: Issue): Promise<Comment[]> {
    await (this.#threads.peek(issue.id) ?? this.#refresh(issue));
    return this.#held(issue.id);
  }

  /** An issue's comments as Linear has them at this moment. */
  async fetch(issueId: string, signal?: AbortSignal): Promise<Comment[]> {
    await this.#load([issueId], () => this.#client.thread(issueId, signal));
    return this.#held(issueId);
  }

  /** Posts a comment, unless one with this id exists. */
  async post(input: NewComment, signal?: AbortSignal): Promise<Comment> {
    try {
      const comment = await this.#client.createComment(input, signal);
      this.#copies.keep(comment, this.#copies.turn());
      return comment;
    } catch (error) {
      // The comment may have landed although its answer was lost.
      this.forget();
      throw error;
    }
  }

  /** Makes the next call ask Linear. */
  forget(): void {
    this.#copies.doubt();
    this.#threads.clear();
  }

  async #refresh(issue: Issue): Promise<void> {
    const walkStart = this.#issues.reads.note(issue.id);
    if (this.#mirror.isLoaded) {
      if (this.#isMirrored(issue) && (walkStart || this.#mirror.isCurrent())) {
        return this.#mirror.update(walkStart);
      }
    } else if (this.#smallRequests.note(issue.id)) {
      await (this.#issues.isMirrored ? this.#mirror.update(walkStart) : this.#fetchAround(issue));
      if (this.#isMirrored(issue)) return;
    }
    await this.#threads.get(issue.id, async () => void (await this.fetch(issue.id)));
  }

  async #fetchAround(issue: Issue): Promise<void> {
    const batch = this.#issues.listedWith(issue, THREADS_PER_REQUEST).map(({ id }) => id);
    if (batch.length === 1) return;
    const filter = { issue: { id: { in: batch } } };
    let loading: Promise<void> | undefined;
    const load = () => (loading ??= this.#load(batch, () => this.#client.comments(filter)));
    await Promise.all(batch.map((id) => this.#threads.get(id, load)));
  }

  async #load(issueIds: readonly string[], list: () => Promise<Comment[]>): Promise<void> {
    const turn = this.#copies.turn();
    const comments = await list();
    const expected = issueIds.flatMap((id) => this.#copies.under(id));
    this.#copies.replace(expected, comments, turn);
  }

  #isMirrored(issue: Issue): boolean {
    const { ids, createdAfter } = this.#mirrored;
    return !issue.archivedAt && (ids.has(issue.id) || created(issue) > createdAfter);
  }

  #held(issueId: string): Comment[] {
    return this.#copies
      .under(issueId)
      .sort((a, b) => created(a) - created(b) || (a.id < b.id ? -1 : 1));
  }
}

function created({ createdAt }: { createdAt: string }): number {
  return Date.parse(createdAt);
}
