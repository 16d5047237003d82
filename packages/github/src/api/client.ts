import { failure, type Fetch, HttpClient, type HttpRequest, type Reply } from "@routefs/service";
import { budgetIn, nextLink } from "@routefs/service/internal";
import { z } from "zod";
import { viewer } from "./records.js";
import { GET_A_TOKEN, verdictOn } from "./verdict.js";

/** How to reach GitHub. */
export interface Connection {
  /** A personal access token, or that of an OAuth or GitHub app. Without one, creation fails. */
  readonly token: string | undefined;
  /** By default `https://api.github.com`. An Enterprise Server's is `https://HOST/api/v3`. */
  readonly apiUrl?: string | undefined;
  /** Stands in for the global `fetch`. */
  readonly fetch?: Fetch | undefined;
}

type Query = HttpRequest["query"];

interface Read {
  readonly query?: Query;
  readonly signal?: AbortSignal | undefined;
  /** For what a hash names, which needs no ETag and would crowd out what does. */
  readonly immutable?: boolean;
}

/** The most that GitHub puts on a page. */
export const PAGE_SIZE = 100;
const MAX_PAGES = 10_000;
const CACHE_BYTES = 128 * 2 ** 20;
const NO_STORE = { "cache-control": "no-store" };
const errorBody = z.object({ message: z.string() });

/** GitHub's REST API, with replies checked against schemas. */
export class GitHubApi {
  readonly #http: HttpClient;

  constructor({ token, apiUrl = "https://api.github.com", fetch }: Connection) {
    const secret = token?.trim();
    if (!secret) throw new Error(`no GitHub token; set GITHUB_TOKEN: ${GET_A_TOKEN}`);
    if (!/^[!-~]+$/.test(secret)) {
      throw new Error(
        `the GitHub token holds a space or a character that none has; ${GET_A_TOKEN}`,
      );
    }
    this.#http = new HttpClient({
      service: "GitHub",
      baseUrl: apiUrl,
      credentials: { authorization: `Bearer ${secret}` },
      headers: {
        accept: "application/vnd.github+json",
        "user-agent": "routefs",
        "x-github-api-version": "2022-11-28",
      },
      classify: verdictOn,
      budget: budgetIn,
      cacheBytes: CACHE_BYTES,
      fetch,
    });
  }

  /** Fails unless GitHub knows the token. An app's token is known, but may not ask who it is. */
  async checkToken(): Promise<void> {
    const reply = await this.#http.request({ path: "/user", allow: [403] });
    this.#parse<object>(reply, reply.status === 403 ? errorBody : viewer);
  }

  /** Something that must be there. */
  async get<T>(path: string, schema: z.ZodType<T>, read: Read = {}): Promise<T> {
    const { immutable, ...request } = read;
    const headers = immutable ? NO_STORE : undefined;
    return this.#parse(await this.#http.request({ path, headers, ...request }), schema);
  }

  /** Something that may not be there, which GitHub itself says with an `absent` status. */
  async find<T>(
    path: string,
    schema: z.ZodType<T>,
    { absent = [404], query, signal }: Read & { readonly absent?: readonly number[] } = {},
  ): Promise<T | undefined> {
    const reply = await this.#http.request({ path, query, signal, allow: absent });
    if (!absent.includes(reply.status)) return this.#parse(reply, schema);
    this.#parse(reply, errorBody);
    return undefined;
  }

  /** A listing's pages, each fetched when it is wanted. */
  async *pages<T>(path: string, schema: z.ZodType<T>, query: Query = {}): AsyncIterable<T> {
    // Each kind of search has a rate limit of its own.
    const bucket = path.startsWith("/search/") ? path : undefined;
    const seen = new Set<string>();
    let request: HttpRequest = { path, query: { ...query, per_page: PAGE_SIZE }, bucket };
    for (;;) {
      let reply = await this.#http.request(request);
      // An ETag covers the body alone: a full page that was the last may no longer be.
      if (!nextLink(reply) && isFull(reply)) {
        reply = await this.#http.request({ ...request, headers: NO_STORE });
      }
      yield this.#parse(reply, schema);
      const next = nextLink(reply);
      if (next === undefined) return;
      if (seen.has(next) || seen.size >= MAX_PAGES) {
        throw failure("EIO", `GitHub's listing repeats a page or has over ${MAX_PAGES} of them`);
      }
      seen.add(next);
      request = { path: next, bucket };
    }
  }

  /** Every item of a listing. */
  async all<T>(path: string, item: z.ZodType<T>, query?: Query): Promise<T[]> {
    const items: T[] = [];
    for await (const page of this.pages(path, item.array(), query)) items.push(...page);
    return items;
  }

  /** A pull request's diff, or GitHub's reason for making none. */
  async diff(path: string): Promise<Uint8Array | { refusal: string }> {
    const headers = { ...NO_STORE, accept: "application/vnd.github.diff" };
    const reply = await this.#http.request({ path, headers, allow: [406] });
    if (reply.status === 406) return { refusal: this.#parse(reply, errorBody).message };
    if (reply.bytes.length === 0 || reply.text.startsWith("diff ")) return reply.bytes;
    throw this.#unexpected(reply, "no diff");
  }

  /** Sends a change. */
  async send<T>(request: HttpRequest, schema: z.ZodType<T>): Promise<T> {
    const reply = await this.#http.request({ ...request, allow: [404, 410] });
    if (reply.status < 400 || request.allow?.includes(reply.status)) {
      return this.#parse(reply, schema);
    }
    // What was read a moment ago is there: GitHub says 404 to a token that may not change it.
    const said = this.#http.quote(this.#parse(reply, errorBody).message);
    throw failure("EACCES", `GitHub refused the change (${said}); check the token's write access`);
  }

  close(): void {
    this.#http.close();
  }

  #parse<T>(reply: Reply, schema: z.ZodType<T>): T {
    const parsed = schema.safeParse(reply.json);
    if (parsed.success) return parsed.data;
    if (reply.json === undefined) throw this.#unexpected(reply, "no JSON");
    const [first] = parsed.error.issues;
    const said = errorBody.safeParse(reply.json).data?.message;
    throw this.#unexpected(reply, said ?? `${first?.path.join(".")}: ${first?.message}`);
  }

  #unexpected({ status }: Reply, what: string): Error {
    const answer = `an unexpected HTTP ${status} answer (${this.#http.quote(what)})`;
    return failure("EIO", `${this.#http.label} gave ${answer}; check the API URL and any proxy`);
  }
}

function isFull({ json }: Reply): boolean {
  return Array.isArray(json) && json.length === PAGE_SIZE;
}
