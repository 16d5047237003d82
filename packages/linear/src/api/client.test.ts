import { inspect } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { linear } from "../index.js";
import { errors } from "../stand-in/errors.js";
import { API_KEY, generatedWorkspace, loopback, TestService } from "../stand-in/service.fixture.js";

const PATH = "/issues/by-id/ENG-1/content.md";
const failing = (status, error, headers = {}) =>
  Response.json({ errors: [error] }, { status, headers });
const closedAfterTest = (server) => (onTestFinished(server.close), server);

const usedUp = {
  "x-ratelimit-requests-remaining": "0",
  "x-ratelimit-requests-reset": String(Date.UTC(2030, 0)),
};
const faults = [
  [
    "a rate limit",
    () => failing(400, errors.rateLimited(), usedUp),
    "EAGAIN",
    /resets at 2030-01-01/,
  ],
  [
    "a bare 429",
    () => new Response("", { status: 429, headers: { "retry-after": "40" } }),
    "EAGAIN",
    /rate limit/,
  ],
  [
    "a revoked key",
    () => failing(401, errors.notAuthenticated()),
    "EACCES",
    /linear\.app\/settings/,
  ],
  ["an HTML 502", () => new Response("<html>", { status: 502 }), "EIO", /HTTP 502/],
  ["an HTML 404", () => new Response("<html>", { status: 404 }), "EIO", /the API URL/],
  ["an HTML 200", () => new Response("<html>"), "EIO", /other than the data/],
  ["null data", () => Response.json({ data: { issue: null, issues: null } }), "EIO", /other than/],
  ["a missing relation", () => failing(200, errors.notFound("User")), "EINVAL", /referenced User/],
  [
    "not-found inside a 500",
    () => failing(500, { message: "Entity not found" }),
    "EIO",
    /HTTP 500/,
  ],
  ["a lost connection", () => Promise.reject(new Error("reset")), "EIO", /cannot reach.*reset/],
  [
    "an error beside data",
    async (_, answer) =>
      Response.json({ ...(await (await answer()).json()), errors: [{ message: "shard down" }] }),
    "EIO",
    /shard down/,
  ],
];

describe.concurrent.each(faults)("%s", (_, fault, code, reason) => {
  const error = { code, reason: expect.stringMatching(reason) };

  test("is no missing file or empty directory", async () => {
    const service = new TestService();
    const fs = service.open();
    service.fault = fault;
    const directories = ["/issues/by-id", "/issues/search/auth", "/teams", "/users/alice"];
    const calls = [fs.exists(PATH), ...directories.map((path) => fs.readdir(path))];
    await Promise.all(calls.map((call) => expect(call).rejects.toMatchObject(error)));
    service.fault = undefined;
    if (code === "EAGAIN") return;
    expect(await fs.exists(PATH)).toBe(true);
    expect(await fs.readdir("/issues/by-id")).toHaveLength(8);
  });

  test("on a later page fails the listing", async () => {
    const service = new TestService(generatedWorkspace({ issues: 20 }), { pageLimit: 2 });
    service.fault = (...call) => (service.requests.length >= 7 ? fault(...call) : undefined);
    await expect(service.open().readdir("/issues/by-id")).rejects.toMatchObject(error);
  });

  test("fails a save", async () => {
    const service = new TestService();
    service.fault = (...call) => (call[0].operation === "UpdateIssue" ? fault(...call) : undefined);
    await expect(service.open().writeFile(PATH, "text")).rejects.toMatchObject(error);
  });
});

test.each([
  ["again", /repeated a page cursor/],
  [null, /gave no cursor/],
])("the cursor %j on every page is an error", async (endCursor, reason) => {
  const service = new TestService();
  const issues = { nodes: [], pageInfo: { hasNextPage: true, endCursor } };
  service.fault = () => Response.json({ data: { issues } });
  await expect(service.open().readdir("/issues/by-id")).rejects.toThrow(reason);
});

test("an update that Linear does not confirm is a failure", async () => {
  const service = new TestService();
  const issueUpdate = { success: false, issue: null };
  service.fault = ({ variables }) => variables.input && Response.json({ data: { issueUpdate } });
  await expect(service.open().writeFile(PATH, "text")).rejects.toThrow("did not confirm");
});

test("after a save whose answer is lost, the next read asks Linear", async () => {
  const service = new TestService();
  const fs = service.open();
  service.fault = async ({ variables }, answer) =>
    variables.input && (await answer(), new Response("", { status: 504 }));
  await expect(fs.writeFile(PATH, "landed")).rejects.toThrow("HTTP 504");
  expect(await fs.readText(PATH)).toMatch(/\nlanded\n$/);
  expect(service.updates).toHaveLength(1);
});

describe("a rate limit", () => {
  const limitedUntil = (time) =>
    failing(400, errors.rateLimited(), { ...usedUp, "x-ratelimit-requests-reset": time });

  test("that ends soon is waited out, also by a save", async () => {
    const service = new TestService();
    const reset = Date.now() + 1200;
    service.fault = ({ variables }) =>
      variables.input && Date.now() < reset ? limitedUntil(reset) : undefined;
    await service.open().writeFile(PATH, "text");
    expect(service.workspace.issues[0].description).toBe("text");
    expect(service.updates.length).toBeLessThanOrEqual(3);
  });

  test("that ends late fails at once, and nothing is sent until some budget has refilled", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const service = new TestService();
    service.fault = () =>
      service.requests.length === 1 ? limitedUntil(Date.now() + 3e6) : undefined;
    const fs = service.open();
    for (const path of [PATH, "/me"]) await expect(fs.stat(path)).rejects.toThrow("resets at");
    expect(service.requests).toHaveLength(1);
    vi.setSystemTime(Date.now() + 30_000);
    expect(await fs.exists(PATH)).toBe(true);
  });
});

test("a read is tried again after one outage", async () => {
  const service = new TestService();
  service.fault = () =>
    service.requests.length === 1 ? new Response("", { status: 503 }) : undefined;
  expect(await service.open().exists(PATH)).toBe(true);
});

test.each([
  [{ accessToken: "abc" }, "Bearer abc"],
  [{ accessToken: async () => "abc" }, "Bearer abc"],
  [{ apiKey: "", accessToken: "Bearer abc" }, "Bearer abc"],
  [{ apiKey: "lin_oauth_abc" }, "Bearer lin_oauth_abc"],
  [{ accessToken: "lin_api_abc" }, "lin_api_abc"],
  [{ apiKey: "Bearer lin_api_abc" }, "lin_api_abc"],
])("%j is sent as %j", async (credentials, header) => {
  const { fetch } = new TestService(undefined, { apiKey: header });
  expect(await linear({ ...credentials, fetch }).exists(PATH)).toBe(true);
});

test("a rejected token is called one", async () => {
  const fs = linear({ accessToken: "expired", fetch: new TestService().fetch });
  await expect(fs.exists(PATH)).rejects.toThrow(/OAuth token.*LINEAR_ACCESS_TOKEN/);
});

describe("over HTTP", () => {
  test("an issue is read and saved", async () => {
    const service = new TestService();
    const { url } = closedAfterTest(await service.listen());
    await linear({ apiKey: ` ${API_KEY}\n`, apiUrl: url }).writeFile(PATH, "Grüße");
    expect(service.workspace.findIssue("ENG-1").description).toBe("Grüße");
  });

  test("a redirect is not followed", async () => {
    const elsewhere = new TestService();
    const location = closedAfterTest(await elsewhere.listen()).url;
    const { url } = closedAfterTest(
      await loopback((_, response) => response.writeHead(307, { location }).end()),
    );
    await expect(linear({ apiKey: API_KEY, apiUrl: url }).readText(PATH)).rejects.toThrow(
      "redirect",
    );
    expect(elsewhere.requests).toEqual([]);
  });

  test("an update whose answer stalls times out, and is not sent again", async () => {
    const service = new TestService();
    const { url } = closedAfterTest(await service.listen());
    const fs = linear({ apiKey: API_KEY, apiUrl: url });
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    service.fault = ({ variables }) =>
      variables.input && new Promise(() => vi.advanceTimersByTime(15_000));
    await expect(fs.writeFile(PATH, "text")).rejects.toMatchObject({ code: "ETIMEDOUT" });
    expect(service.updates).toHaveLength(1);
  });

  test("a connection that is reset fails the listing", async () => {
    const { url } = closedAfterTest(await loopback((request) => request.socket.resetAndDestroy()));
    await expect(linear({ apiKey: API_KEY, apiUrl: url }).readdir("/teams")).rejects.toMatchObject({
      code: "EIO",
    });
  });

  test("close ends a request that is under way", async () => {
    const { url } = closedAfterTest(await loopback(() => void fs.close()));
    const fs = linear({ apiKey: API_KEY, apiUrl: url });
    await expect(fs.readText(PATH)).rejects.toMatchObject({ code: "ECANCELED" });
  });
});

describe("the key", () => {
  test.each([
    ["the service", () => failing(500, { message: `bad header ${API_KEY}` })],
    ["fetch", () => Promise.reject(new Error(`bad header ${API_KEY}`))],
  ])("stays out of an error in which %s quotes it", async (_, fault) => {
    const service = Object.assign(new TestService(), { fault });
    const error = await service
      .open()
      .readText(PATH)
      .catch((thrown) => thrown);
    expect(error.message).toContain("bad header [redacted]");
    expect(inspect(error, { depth: null })).not.toContain(API_KEY);
  });

  test.each([undefined, " ", "secret\nkey", "secret’"])("%j is refused at once", (apiKey) => {
    expect(() => linear({ apiKey })).toThrow(/^(?!.*secret).*linear\.app\/settings.*$/);
  });
});

test.each(["", "localhost:80", "ftp://127.0.0.1", "http://me:secret@127.0.0.1"])(
  "the API URL %j is refused at once",
  (apiUrl) => {
    expect(() => linear({ apiKey: API_KEY, apiUrl })).toThrow(
      /^(?!.*secret).*must start with https/,
    );
  },
);
