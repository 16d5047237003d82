import { type Call, type Comment as Shown, Threads } from "@routefs/service";
import type { GitHubApi } from "../api/client.js";
import { authorOf, type Comment, comment } from "../api/records.js";
import { sendOrFind } from "../lost-reply.js";
import { sameText } from "./change.js";
import type { CommentStore } from "./comment-store.js";

/** The `comments.md` of a repository's issues and pull requests. */
export class CommentFiles {
  readonly #api: GitHubApi;
  readonly #repo: string;
  readonly #comments: CommentStore;
  readonly #threads: Threads;

  constructor(api: GitHubApi, repo: string, comments: CommentStore) {
    this.#api = api;
    this.#repo = repo;
    this.#comments = comments;
    this.#threads = new Threads({
      load: async (id) => (await comments.fresh(Number(id))).map(shown),
      post: async (id, body, call) => shown(await this.#post(Number(id), body, call)),
    });
  }

  async render({ number, comments }: { number: number; comments?: number }): Promise<string> {
    const thread = await this.#comments.of(number, comments);
    return this.#threads.render(String(number), thread.map(shown));
  }

  async save(number: string, data: Uint8Array, call: Call): Promise<void> {
    await this.#threads.save(number, data, call);
  }

  async #post(number: number, body: string, { signal }: Call): Promise<Comment> {
    const path = `${this.#repo}/issues/${number}/comments`;
    const before = await this.#comments.of(number);
    const old = new Set(before.map(({ id }) => id));
    const posted = await sendOrFind(
      () => this.#api.send({ method: "POST", path, json: { body }, signal }, comment),
      async () =>
        (await this.#comments.fresh(number)).find(
          (one) => !old.has(one.id) && sameText(one.body, body),
        ),
    );
    this.#comments.keep(number, [...before, posted]);
    return posted;
  }
}

function shown(one: Comment): Shown {
  return { id: String(one.id), author: authorOf(one), createdAt: one.created_at, body: one.body };
}
