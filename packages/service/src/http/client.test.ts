import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { createServer } from "node:http";
import { inspect } from "node:util";
import { expect, onTestFinished, test, vi } from "vitest";
import { HttpClient } from "./client.js";
import { allLinkedPages, allPages } from "./pages.js";
import { apiPath } from "./url.js";

const SECRET = "s3cret-token";

/** A loopback server. `answer` returns [status, body, headers], or nothing to leave it unanswered. */
async function serve(answer, options = {}) {
  const seen = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    seen.push({
      method: request.method,
      url: request.url,
      headers: request.headers,
      body,
      at: Date.now(),
    });
    const reply = await answer(request, seen.length);
    if (reply) response.writeHead(reply[0], reply[2]).end(reply[1]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const credentials = { authorization: `Bearer ${SECRET}` };
  const api = new HttpClient({
    service: "Shop",
    baseUrl: `${origin}/v1`,
    credentials,
    backoffMs: 1,
    ...options,
  });
  return { api, seen, origin };
}

test("a request goes below the base URL, with users' text as text", async () => {
  const { api, seen } = await serve(() => [200, '{"a":1}']);
  const path = apiPath`/x/${"../a?b#c"}/${["d e", "%2e%2e"]}`;
  expect(
    await api.json({ method: "patch", path, query: { q: "a&b", no: undefined }, json: [1] }),
  ).toEqual({ a: 1 });
  expect(seen).toMatchObject([
    {
      method: "PATCH",
      url: "/v1/x/..%2Fa%3Fb%23c/d%20e/%252e%252e?q=a%26b",
      body: "[1]",
      headers: { authorization: `Bearer ${SECRET}`, "content-type": "application/json" },
    },
  ]);
  for (const name of ["", ".", ".."]) expect(() => apiPath`/x/${name}`).toThrow("EINVAL");
  await expect(api.request({ path: "/../admin" })).rejects.toThrow("EINVAL");
});

test("neither a redirect nor a next link takes a request to another origin", async () => {
  const other = await serve(() => [200, "[]"]);
  const { api } = await serve(({ url }) =>
    url === "/v1/moved"
      ? [302, "", { location: other.origin }]
      : [200, "[1]", { link: `<${other.origin}>; rel="next"` }],
  );
  await expect(api.request({ path: "moved" })).rejects.toThrow("not followed");
  await expect(allLinkedPages(api, {}, ({ json }) => json)).rejects.toThrow("not followed");
  expect(other.seen).toEqual([]);
});

test("a redirect within the origin is followed, but never turns a write into a read", async () => {
  const { api, seen } = await serve(({ url }) =>
    url === "/new" ? [200, "ok"] : [Number(url.slice(4)), "", { location: "/new" }],
  );
  await api.request({ path: "301" });
  await api.request({ path: "307", method: "POST", body: "x" });
  await expect(api.request({ path: "301", method: "POST" })).rejects.toThrow("redirect");
  expect(seen.filter(({ url }) => url === "/new")).toMatchObject([
    { method: "GET" },
    { method: "POST", body: "x" },
  ]);
});

test.each([
  [401, `{"message":"bad ${SECRET}"}`, /EACCES.*bad \[redacted\].*has not expired/, 1],
  [404, "{}", /EIO.*HTTP 404/, 1],
  [422, '{"message":"Invalid","errors":["title"]}', /EINVAL.*Invalid \["title"\]/, 1],
  [502, "<html><title>Bad Gateway</title><p>…", /EIO.*an HTML page, "Bad Gateway"\); try again/, 3],
  [200, "<html>Sign in", /EIO.*not JSON/, 1],
])("HTTP %d is explained, without the credential", async (status, body, message, requests) => {
  const { api, seen } = await serve(() => [status, body]);
  const error = await api.json({}).catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect(inspect(error)).not.toContain(SECRET);
  expect(seen).toHaveLength(requests);
});

test("an allowed 404 is returned, unless it is a web page", async () => {
  const { api } = await serve((_, n) => [404, "{}", n > 1 ? { "content-type": "text/html" } : {}]);
  expect((await api.request({ allow: [404] })).status).toBe(404);
  await expect(api.request({ allow: [404] })).rejects.toThrow("EIO");
});

test.each([
  ["a 503", () => [503, ""]],
  ["a reset", (request) => void request.socket.destroy()],
])("after %s only a repeatable request is repeated", async (_, fault) => {
  const { api, seen } = await serve((request, n) => (n < 3 ? fault(request) : [200, "1"]));
  await expect(api.json({ method: "POST" })).rejects.toThrow("may have landed");
  expect(seen).toHaveLength(1);
  expect(await api.json({ method: "POST", repeatable: true })).toBe(1);
});

test("silence, hung credentials and an oversized reply end in errors", async () => {
  const silent = await serve(() => undefined, { timeoutMs: 30 });
  await expect(silent.api.request({ method: "POST" })).rejects.toThrow(
    /ETIMEDOUT.*may have landed/,
  );
  const hung = await serve(() => [200], {
    deadlineMs: 30,
    credentials: () => new Promise(() => {}),
  });
  await expect(hung.api.request({})).rejects.toThrow("ETIMEDOUT");
  const large = await serve(() => [200, "x".repeat(100)], { maxReplyBytes: 99 });
  await expect(large.api.request({})).rejects.toThrow("EFBIG");
});

test("a short rate limit inside a 200 is waited out, by a write and by those behind it", async () => {
  let resetAt;
  const { api, seen } = await serve((_, n) => [200, n === 1 ? '"slow"' : "1"], {
    concurrency: 1,
    classify: ({ json }) =>
      json === "slow" ? { kind: "limited", resetAt: (resetAt = Date.now() + 80) } : undefined,
  });
  expect(await Promise.all([api.json({ method: "POST" }), api.json({})])).toEqual([1, 1]);
  expect(seen.map(({ at }) => at >= resetAt)).toEqual([false, true, true]);
});

test("a long rate limit fails at once with its reset, and holds its own bucket only", async () => {
  const reset = new Date(Math.ceil(Date.now() / 1000 + 600) * 1000);
  const { api, seen } = await serve((_, n) =>
    n === 1 ? [429, "", { "retry-after": reset.toUTCString() }] : [200],
  );
  for (let n = 0; n < 3; n++) {
    await expect(api.request({ bucket: "search" })).rejects.toMatchObject({
      code: "EAGAIN",
      message: expect.stringContaining(reset.toISOString()),
    });
  }
  await api.request({});
  expect(seen).toHaveLength(2);
});

test("a reset that is always past leads to growing pauses, not hammering", async () => {
  const { api, seen } = await serve(() => [429, "", { "retry-after": "0" }], {
    backoffMs: 10,
    deadlineMs: 600,
  });
  await expect(api.request({})).rejects.toThrow(/EAGAIN|ETIMEDOUT/);
  expect(seen.length).toBeLessThanOrEqual(5);
});

test("a spent budget stops requests before the service has to", async () => {
  const budget = { remaining: 0, resetAt: Date.now() + 600_000 };
  const { api, seen } = await serve(() => [200], { budget: () => budget });
  await api.request({});
  await expect(api.request({})).rejects.toThrow("EAGAIN");
  expect([seen.length, api.budget()]).toEqual([1, budget]);
});

test("concurrency is bounded, and cancelling frees a place", async () => {
  const { api, seen } = await serve(() => undefined, { concurrency: 2 });
  const control = new AbortController();
  const calls = [control.signal, undefined, undefined, undefined].map((signal) =>
    api.request({ signal }).catch(({ code }) => code),
  );
  await vi.waitFor(() => expect(seen).toHaveLength(2), 4000);
  control.abort();
  await vi.waitFor(() => expect(seen).toHaveLength(3), 4000);
  api.close();
  expect(await Promise.all(calls)).toEqual(Array(4).fill("ECANCELED"));
  expect(seen).toHaveLength(3);
});

test("a 304 is answered from the cache, which is bounded", async () => {
  const body = "x".repeat(2000);
  const { api, seen } = await serve(
    ({ headers }) => (headers["if-none-match"] ? [304] : [200, body, { etag: '"1"' }]),
    {
      cacheBytes: 4000,
    },
  );
  for (const path of ["a", "a", "b", "a"]) expect((await api.request({ path })).text).toBe(body);
  expect(seen.map(({ headers }) => headers["if-none-match"])).toEqual([
    undefined,
    '"1"',
    undefined,
    undefined,
  ]);
});

test("a request that says no-store is never kept, and never conditional", async () => {
  const { api, seen } = await serve(() => [200, "a", { etag: '"1"' }], { cacheBytes: 4000 });
  const request = { path: "a", headers: { "Cache-Control": "max-age=0, no-store" } };
  await api.request(request);
  await api.request(request);
  expect(seen.map(({ headers }) => headers["if-none-match"])).toEqual([undefined, undefined]);
});

test.for(["DEPTH_ZERO_SELF_SIGNED_CERT", "UNABLE_TO_VERIFY_LEAF_SIGNATURE"])(
  "a write that meets %s is told how to trust the issuer, and not that it may have landed",
  async (code) => {
    const cause = Object.assign(new Error("untrusted"), { code });
    const fetch = () => Promise.reject(new TypeError("fetch failed", { cause }));
    const { api } = await serve(() => [200], { fetch });
    await expect(api.request({ method: "POST" })).rejects.toThrow(/NODE_EXTRA_CA_CERTS$/);
  },
);

test("a page that is unchanged may have gained a next page, or lost it", async () => {
  let pages = 1;
  const { api } = await serve(
    ({ url, headers }) => {
      const page = Number(url.at(-1));
      if (page > pages) return [404, ""];
      if (headers["if-none-match"]) return [304];
      return [
        200,
        `[${page}]`,
        { etag: '"1"', ...(page < pages && { link: "<?page=2>; rel=next" }) },
      ];
    },
    { cacheBytes: 4000 },
  );
  const list = () => allLinkedPages(api, { query: { page: 1 } }, ({ json }) => json);
  expect(await list()).toEqual([1]);
  pages = 2;
  expect(await list()).toEqual([1, 2]);
  pages = 1;
  expect(await list()).toEqual([1]);
});

test("each call is reported on a diagnostics channel, with what is left of the limit", async () => {
  const reset = 4e12;
  const left = {
    "x-ratelimit-requests-remaining": "7",
    "x-ratelimit-requests-limit": "10",
    "x-ratelimit-requests-reset": reset,
  };
  const { api, origin } = await serve(({ url }) => [
    Number(url.slice(-3)),
    SECRET,
    { ...left, ...(url.endsWith("429") && { "retry-after": "900" }) },
  ]);
  const reports = [];
  const listen = (report) => reports.push(report);
  subscribe("routefs:http", listen);
  onTestFinished(() => void unsubscribe("routefs:http", listen));
  for (const path of ["200", "422", "401", "503", "429"])
    await api.request({ path }).catch(() => {});
  expect(reports.map(({ outcome }) => outcome)).toEqual([
    "ok",
    "refused",
    "denied",
    "failed",
    "limited",
  ]);
  expect(reports[0]).toEqual({
    service: "Shop",
    origin,
    outcome: "ok",
    bucket: "",
    budget: { remaining: 7, limit: 10, resetAt: reset },
  });
  expect(reports[3].reason).toContain("HTTP 503 ([redacted])");
});

test("linked pages are followed to the end, and a bad page fails the listing", async () => {
  let broken = false;
  const { api } = await serve(({ url }) => {
    const page = Number(/page=(\d)/.exec(url)[1]);
    if (broken && page === 3) return [500, ""];
    const next = page < 3 ? `, <?page=${page + 1}&a=b,c>; title="x, y"; rel=next` : "";
    return [200, `[${page}, ${page + 1}]`, { link: `<?page=1>; rel="first"${next}` }];
  });
  const list = () =>
    allLinkedPages(api, { query: { page: 1 } }, ({ json }) => json, { key: (n) => n });
  expect(await list()).toEqual([1, 2, 3, 4]);
  broken = true;
  await expect(list()).rejects.toThrow("HTTP 500");
});

test("a repeated or missing cursor is an error", async () => {
  await expect(allPages(() => ({ items: [1], next: "a" }))).rejects.toThrow("repeated");
  await expect(allPages(() => ({ items: [1], more: true }))).rejects.toThrow("no cursor");
});
