import { type Call, type Comment as Shown, Threads as ThreadFiles } from "@routefs/service";
import type { GitHubApi } from "../api/client.js";
import { authorOf, type Comment, comment } from "../api/records.js";
import { sendOrFind } from "../lost-reply.js";
import { sameText } from "./change.js";
import type { Threads } from "./threads.js";

/** The `comments.md` of a repository's issues and pull requests. */
export class CommentFiles {
  readonly #api: GitHubApi;
  readonly #repo: string;
  readonly #threads: Threads;
  readonly #files: ThreadFiles;

  constructor(api: GitHubApi, repo: string, threads: Threads) {
    this.#api = api;
    this.#repo = repo;
    this.#threads = threads;
    this.#files = new ThreadFiles({
      load: async (id) => (await threads.fresh(Number(id))).map(shown),
      post: async (id, body, call) => shown(await this.#post(Number(id), body, call)),
    });
  }

  async render({ number, comments }: { number: number; comments?: number }): Promise<string> {
    const thread = await this.#threads.of(number, comments);
    return this.#files.render(String(number), thread.map(shown));
  }

  async save(number: string, data: Uint8Array, call: Call): Promise<void> {
    await this.#files.save(number, data, call);
  }

  async #post(number: number, body: string, { signal }: Call): Promise<Comment> {
    const path = `${this.#repo}/issues/${number}/comments`;
    const before = await this.#threads.of(number);
    const old = new Set(before.map(({ id }) => id));
    const posted = await sendOrFind(
      () => this.#api.send({ method: "POST", path, json: { body }, signal }, comment),
      async () =>
        (await this.#threads.fresh(number)).find(
          (one) => !old.has(one.id) && sameText(one.body, body),
        ),
    );
    this.#threads.keep(number, [...before, posted]);
    return posted;
  }
}

function shown(one: Comment): Shown {
  return { id: String(one.id), author: authorOf(one), createdAt: one.created_at, body: one.body };
}
