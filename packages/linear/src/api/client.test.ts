import { inspect } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { linear } from "../index.js";
import { Endpoint } from "../service/http.js";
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
  ["a rate limit", () => failing(400, errors.rateLimited(), usedUp), "EAGAIN", /after 2030-01-01/],
  ["a bare 429", () => new Response("", { status: 429 }), "EAGAIN", /rate limit/],
  [
    "a revoked key",
    () => failing(401, errors.notAuthenticated()),
    "EACCES",
    /linear\.app\/settings/,
  ],
  ["an HTML 502", () => new Response("<html>", { status: 502 }), "EIO", /HTTP 502/],
  ["an HTML 404", () => new Response("<html>", { status: 404 }), "EIO", /check the API URL/],
  ["an HTML 200", () => new Response("<html>"), "EIO", /other than the data/],
  ["null data", () => Response.json({ data: { issue: null, issues: null } }), "EIO", /other than/],
  ["a missing relation", () => failing(200, errors.notFound("User")), "EINVAL", /referenced User/],
  ["not-found inside a 500", () => failing(500, { message: "Entity not found" }), "EIO", /later/],
  ["a lost connection", () => Promise.reject(new Error("reset")), "EIO", /cannot reach.*reset/],
  [
    "an error beside data",
    async (_, answer) =>
      Response.json({ ...(await (await answer()).json()), errors: [{ message: "shard down" }] }),
    "EIO",
    /shard down/,
  ],
];

describe.each(faults)("%s", (_, fault, code, reason) => {
  const error = { code, reason: expect.stringMatching(reason) };

  test("is no missing file or empty directory, and is not remembered", async () => {
    const service = new TestService();
    const fs = service.open();
    service.fault = fault;
    await expect(fs.exists(PATH)).rejects.toMatchObject(error);
    for (const path of ["/issues/by-id", "/issues/search/auth", "/teams", "/users/alice"]) {
      await expect(fs.readdir(path)).rejects.toMatchObject(error);
    }
    service.fault = undefined;
    expect(await fs.exists(PATH)).toBe(true);
    expect(await fs.readdir("/issues/by-id")).toHaveLength(8);
  });

  test("on a later page fails the listing", async () => {
    const service = new TestService(generatedWorkspace({ issues: 20 }), { pageLimit: 2 });
    service.fault = (...call) => (service.requests.length === 7 ? fault(...call) : undefined);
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

  test("an answer that stalls times out", async () => {
    const { url } = closedAfterTest(await loopback((_, response) => response.write("{")));
    const endpoint = new Endpoint({
      service: "Linear",
      url,
      authorization: API_KEY,
      timeoutMs: 50,
    });
    await expect(endpoint.post({})).rejects.toMatchObject({ code: "ETIMEDOUT" });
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
