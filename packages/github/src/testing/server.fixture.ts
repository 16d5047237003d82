import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type RequestListener } from "node:http";
import { text } from "node:stream/consumers";
import { createEmulator } from "emulate";
import { breaches } from "./contract.fixture.js";

export const TOKEN = "sample-token-of-alice";
const TOKENS = { alice: TOKEN, bob: "sample-token-of-bob" };
/** The proxy serves under a prefix, as GitHub Enterprise Server does. */
const PREFIX = "/api/v3";

type Json = ReturnType<typeof JSON.parse>;

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  /** A string is sent as it is, and anything else as JSON. */
  body?: Json;
}

export interface Received {
  /** Such as `GET /repos/alice/app/issues?state=all`. */
  line: string;
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Json;
  status?: number;
}

type Outcome = Reply | "reset" | "hang";
type Override = (pass: () => Promise<Reply>, request: Received) => Outcome | Promise<Outcome>;

export interface TestGitHub {
  apiUrl: string;
  requests: Received[];
  /** How requests broke the contract. */
  violations: string[];
  settings: { pageSize: number };
  /** Acts in `alice/app` behind the tree's back, as a colleague would. */
  api(method: string, path: string, body?: unknown, login?: string): Promise<Json>;
  /** The requests since the last call, each as a line. */
  take(): string[];
  /** Answers the requests whose line matches, or the first few of them. Returns what stops that. */
  on(pattern: RegExp, override: Override | Outcome, times?: number): () => void;
  /** Commits files on top of `main`, and points a branch at the commit. */
  commit(branch: string, files: Record<string, Json>): Promise<string>;
  close(): Promise<void>;
}

/** A loopback server on a free port. */
export async function listen(
  listener: RequestListener,
): Promise<{ origin: string; close(): void }> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as { port: number }).port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** The `emulate` package behind a proxy that checks, counts, adds ETags and injects faults. */
export async function startGitHub(): Promise<TestGitHub> {
  const emulator = await createEmulator({
    service: "github",
    port: 0,
    hostname: "127.0.0.1",
    seed: {
      tokens: Object.fromEntries(
        Object.entries(TOKENS).map(([login, token]) => [
          token,
          { login, scopes: ["repo", "user"] },
        ]),
      ),
      github: {
        users: [{ login: "alice" }, { login: "bob" }],
        repos: [
          { owner: "alice", name: "app", auto_init: true },
          { owner: "alice", name: "empty", auto_init: false },
          { owner: "bob", name: "Tools", auto_init: true },
        ],
      },
    },
  });
  const upstream = emulator.url.replace("localhost", "127.0.0.1");
  const requests: Received[] = [];
  const violations: string[] = [];
  const overrides: { pattern: RegExp; override: Override; times: number }[] = [];
  const comments = new Map<string, Json>();
  const settings = { pageSize: 0 };

  async function forward(method: string, path: string, body: unknown, token: string) {
    const response = await fetch(upstream + path, {
      method,
      headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
      body: body === undefined ? null : JSON.stringify(body),
    });
    const link = response.headers.get("link")?.replaceAll(upstream, apiUrl);
    const content = await response.text();
    const json = content ? JSON.parse(content) : undefined;
    if (method === "POST" && json?.issue_url) comments.set(`${json.id}`, json);
    if (method === "DELETE") comments.delete(/comments\/(\d+)/.exec(path)?.[1] ?? "");
    return { status: response.status, headers: link ? { link } : {}, body: json };
  }

  /** The emulator takes this route for an issue named "comments". */
  function allComments({ pathname, search }: URL): Reply {
    const query = new URLSearchParams(search);
    const all = [...comments.values()];
    if (query.get("direction") === "desc") all.reverse();
    const page = Number(query.get("page") ?? 1);
    query.set("page", `${page + 1}`);
    const link = `<${apiUrl}${pathname}?${query}>; rel="next"`;
    const headers = all.length > 100 * page ? { link } : {};
    return { status: 200, headers, body: all.slice(100 * (page - 1), 100 * page) };
  }

  /** Asks the emulator, and fills in from GitHub's documentation where it has no answer. */
  async function pass({ method, url, headers, body }: Received): Promise<Reply> {
    if (headers["authorization"] !== `Bearer ${TOKEN}`) {
      return { status: 401, body: { message: "Bad credentials" } };
    }
    if (url.pathname.endsWith("/issues/comments")) return allComments(url);
    if (url.pathname.endsWith("/status")) return { status: 200, body: { statuses: [] } };
    if (url.pathname.endsWith("/assignees") && method === "GET") {
      return { status: 200, body: [{ login: "alice" }, { login: "bob" }] };
    }
    const query = new URLSearchParams(url.search);
    if (settings.pageSize && query.has("per_page")) query.set("per_page", `${settings.pageSize}`);
    const path = url.pathname.replace(/^\/repos\/(alice\/app|bob\/tools)\b/i, (found) =>
      found.toLowerCase().replace("tools", "Tools"),
    );
    return forward(method, `${path}?${query}`, body, TOKEN);
  }

  const proxy = await listen(async (incoming, outgoing) => {
    const { method = "GET", headers, url: target = "" } = incoming;
    const content = await text(incoming);
    const url = new URL(target.slice(PREFIX.length), "http://127.0.0.1");
    const line = `${method} ${url.pathname}${url.search}`;
    const body = content ? JSON.parse(content) : undefined;
    const request: Received = { line, method, url, headers, body };
    requests.push(request);
    const faults = target.startsWith(PREFIX) ? breaches(method, url, body) : ["outside the prefix"];
    violations.push(...faults.map((fault) => `${line}: ${fault}`));

    const rule = overrides.findLast(({ pattern, times }) => times > 0 && pattern.test(line));
    if (rule) rule.times--;
    const reply = await Promise.resolve(
      rule ? rule.override(() => pass(request), request) : pass(request),
    ).catch(() => "reset" as const);
    if (reply === "hang") return;
    if (reply === "reset") return void incoming.socket.destroy();

    const payload = typeof reply.body === "string" ? reply.body : JSON.stringify(reply.body ?? {});
    const etag = `W/"${createHash("sha1").update(payload).digest("hex")}"`;
    const tagged = method === "GET" && reply.status === 200;
    request.status = tagged && headers["if-none-match"] === etag ? 304 : reply.status;
    if (request.status === 304) return void outgoing.writeHead(304, { etag }).end();
    const sent = { "content-type": "application/json", ...(tagged && { etag }), ...reply.headers };
    outgoing.writeHead(reply.status, sent).end(payload);
  });
  const apiUrl = proxy.origin + PREFIX;

  async function api(method: string, path: string, body?: unknown, login = "alice") {
    const reply = await forward(method, `/repos/alice/app${path}`, body, TOKENS[login]);
    if (reply.status >= 300) throw new Error(`${method} ${path}: ${JSON.stringify(reply)}`);
    return reply.body;
  }

  return {
    apiUrl,
    api,
    requests,
    violations,
    settings,
    take: () => requests.splice(0).map(({ line }) => line),
    on(pattern, override, times = Infinity) {
      const answer = typeof override === "function" ? override : () => override;
      const rule = { pattern, override: answer, times };
      overrides.push(rule);
      return () => void (rule.times = 0);
    },
    async commit(branch, files) {
      const [head] = await api("GET", "/commits");
      const tree = [];
      for (const [path, file] of Object.entries(files)) {
        const { content, ...entry } = typeof file === "string" ? { content: file } : file;
        const encoded = {
          content: Buffer.from(content ?? "").toString("base64"),
          encoding: "base64",
        };
        const { sha } = await api("POST", "/git/blobs", encoded);
        tree.push({ path, mode: "100644", type: "blob", sha, ...entry });
      }
      const root = await api("POST", "/git/trees", { base_tree: head.commit.tree.sha, tree });
      const made = { message: "Sample", tree: root.sha, parents: [head.sha] };
      const { sha } = await api("POST", "/git/commits", made);
      if (branch === "main") await api("PATCH", "/git/refs/heads/main", { sha });
      else await api("POST", "/git/refs", { ref: `refs/heads/${branch}`, sha });
      return sha;
    },
    async close() {
      proxy.close();
      await emulator.close();
    },
  };
}
