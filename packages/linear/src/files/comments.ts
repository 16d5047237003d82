import { type Call, type Comment as Shown, Threads } from "@routefs/service";
import type { Comment, Issue } from "../api/records.js";
import type { CommentStore } from "../store/comments.js";

/** Each issue's `comments.md`. */
export class CommentFiles {
  readonly #comments: CommentStore;
  readonly #threads: Threads;

  constructor(comments: CommentStore) {
    this.#comments = comments;
    this.#threads = new Threads({
      load: async (id, { signal }) => shownThread(await comments.fetch(id, signal)),
      post: async (issueId, body, { clientId: id, signal }) =>
        shown(await comments.post({ id, issueId, body }, signal)),
    });
  }

  async read(issue: Issue): Promise<string> {
    return this.#threads.render(issue.id, shownThread(await this.#comments.of(issue)));
  }

  /** Posts what was appended. */
  async save(issue: Issue, data: Uint8Array, call: Call): Promise<void> {
    await this.#threads.save(issue.id, data, call);
  }
}

/** Replies stay in the order of time, so that the file only ever grows at its end. */
function shownThread(comments: readonly Comment[]): Shown[] {
  const byId = new Map(comments.map((comment) => [comment.id, comment]));
  return comments.map((comment) => shown(comment, byId.get(comment.parent?.id ?? "")));
}

function shown(comment: Comment, parent?: Comment): Shown {
  const { id, createdAt, body } = comment;
  return {
    id,
    createdAt,
    body,
    author: author(comment),
    note: parent && `reply to ${author(parent)}`,
  };
}

function author({ user, botActor, externalUser }: Comment): string {
  return user?.displayName ?? externalUser?.name ?? botActor?.name ?? "unknown";
}
