import { createShell } from "@routefs/just-bash";
import { needs } from "@routefs/testbed";
import { describe, expect, test } from "vitest";
import { github } from "./index.js";
import { breaches, CONTRACT } from "./testing/contract.fixture.js";
import type { Reply } from "./testing/server.fixture.js";
import { APP, failure, later, setUp } from "./testing/setup.fixture.js";

test("the proxy of these tests notices a request that breaks the contract", (context) => {
  needs(context, CONTRACT);
  const check = (method, path, body?) =>
    breaches(method, new URL(`http://127.0.0.1${APP}${path}`), body);
  expect(check("POST", "/issues", { title: "A" })).toEqual([]);
  expect(check("PUT", "/issues")).toEqual(["no such operation"]);
  expect(check("GET", "/issues?state=any&x=1")).toHaveLength(2);
  expect(check("GET", "/issues/one")).toHaveLength(1);
  expect(check("POST", "/issues", { name: "A" })).toHaveLength(2);
});

function outputOf({ stdout, stderr }) {
  expect(stderr).toBe("");
  return stdout;
}

describe("repositories", () => {
  test("the root and its guide cost no request", async () => {
    const { fs, names, take } = await setUp();
    expect(await names("/")).toEqual(["AGENTS.md", "repos"]);
    expect(await fs.readText("/AGENTS.md")).toMatch(/content\.md[^]*diff\.patch[^]*INCOMPLETE/);
    expect(take()).toEqual([]);
  });

  test("the user's are listed, and another's open by name", async () => {
    const { fs, names, take } = await setUp();
    expect(JSON.parse(await fs.readText("/repos/bob/Tools/info.json")).default_branch).toBe("main");
    expect(take()).toEqual(["GET /repos/bob/Tools"]);
    expect(await names("/repos")).toEqual(["alice"]);
    expect(await names("/repos/alice")).toEqual(["app", "empty"]);
    expect(await names("/repos/bob")).toEqual(["Tools"]);
    expect(await names(APP)).toEqual(["info.json", "issues", "pulls", "search", "source"]);
    expect(await fs.exists("/repos/alice/nope")).toBe(false);
    await expect(names("/repos/nobody")).rejects.toMatchObject(failure("ENOENT", /no user/));
  });

  test("another letter case and a former name lead to the one canonical path", async () => {
    const { fs, on, api, apiUrl, addIssues } = await setUp();
    await addIssues(1);
    const location = `${apiUrl}${APP}`;
    on(/^GET \/repos\/former\/name$/, { status: 301, headers: { location }, body: {} });
    for (const name of ["ALICE/App", "former/name", "%61lice/app"]) {
      expect(await fs.realpath(`/repos/${name}/issues/open/1`)).toBe(`${APP}/issues/1`);
    }
    expect(await fs.readlink("/repos/former/name")).toBe("../alice/app");
    expect(await fs.readdir("/repos/ALICE")).toContainEqual({ name: "app", type: "symlink" });
    await fs.appendFile("/repos/former/name/issues/1/content.md", "Moved.\n");
    expect((await api("GET", "/issues/1")).body).toContain("Moved.");
  });

  test("with `repos`, no other exists", async () => {
    const { fs, names, take } = await setUp({ repos: ["BOB/tools"] });
    expect(await names("/repos")).toEqual(["bob"]);
    expect(await names("/repos/bob")).toEqual(["Tools"]);
    expect(await fs.exists(APP)).toBe(false);
    expect(await fs.exists("/repos/bob/other")).toBe(false);
    expect(take()).toEqual(["GET /repos/BOB/tools"]);
    expect(() => github({ token: "t", repos: ["app"] })).toThrow(/write OWNER\/NAME/);
  });

  test("a name that can be nothing at GitHub is not asked for", async () => {
    const { fs, take } = await setUp();
    await fs.stat(APP);
    take();
    const names = ["alice/a%2F..%2Fb", "alice/.git", "a?b/c", ".git", "alice/app/issues/.git"];
    for (const name of [...names, "alice/app/issues/01", "alice/app/issues/open/._1"]) {
      expect(await fs.exists(`/repos/${name}`)).toBe(false);
    }
    expect(take()).toEqual([]);
  });
});

describe("issues", () => {
  test("are listed in every state, without pull requests, and linked by state", async () => {
    const { fs, api, names, on, addIssues } = await setUp();
    await addIssues(2);
    const closed = await api("PATCH", "/issues/2", { state: "closed" });
    const pull = { ...closed, number: 3, pull_request: { url: "" } };
    on(/issues\/3$/, { status: 200, body: pull });
    on(/issues\?/, async (pass) => ({ status: 200, body: [...(await pass()).body, pull] }));

    expect(await fs.exists(`${APP}/issues/3`)).toBe(false);
    expect(await names(`${APP}/issues`)).toEqual(["1", "2", "closed", "new", "open"]);
    expect(await names(`${APP}/issues/open`)).toEqual(["1"]);
    expect(await fs.readlink(`${APP}/issues/closed/2`)).toBe("../2");
    expect(await fs.exists(`${APP}/issues/open/2`)).toBe(false);
    expect(JSON.parse(await fs.readText(`${APP}/issues/2/info.json`))).toMatchObject({
      number: 2,
      state: "closed",
      author: "alice",
    });
  });

  test("one that was deleted or transferred is gone", async () => {
    const { fs, api, on, addIssues } = await setUp();
    await addIssues(1);
    const moved = { ...(await api("GET", "/issues/1")), repository_url: "x/repos/bob/Tools" };
    on(/issues\/1$/, { status: 200, body: moved });
    on(/issues\/2$/, { status: 410, body: { message: "This issue was deleted" } });
    expect(await fs.exists(`${APP}/issues/1`)).toBe(false);
    expect(await fs.exists(`${APP}/issues/2`)).toBe(false);
  });

  test("opening one lists nothing, and opening it later is conditional", async () => {
    const { fs, requests, take, addIssues } = await setUp();
    await addIssues(2);
    await fs.readText(`${APP}/issues/open/2/content.md`);
    await fs.readText(`${APP}/issues/2/comments.md`);
    expect(take()).toEqual([`GET ${APP}`, `GET ${APP}/issues/2`]);
    later(40);
    await fs.readText(`${APP}/issues/2/content.md`);
    expect(requests.map(({ status }) => status)).toEqual([304]);
  });

  test("grep -r costs pages, and a refresh fetches what changed", { timeout: 60_000 }, async () => {
    const { fs, api, requests, take, addIssues } = await setUp();
    await addIssues(210);
    for (let n = 1; n <= 210; n++)
      await api("POST", `/issues/${n}/comments`, { body: `note ${n}.` });
    const grep = async (text) =>
      outputOf(await createShell(fs).exec(`grep -rlF '${text}' ${APP}/issues`));

    expect(await grep("note 207.")).toBe(`${APP}/issues/207/comments.md\n`);
    expect(take().length).toBeLessThanOrEqual(10);

    later(40);
    await api("POST", "/issues/5/comments", { body: "fresh news" });
    await api("DELETE", `/issues/comments/${(await api("GET", "/issues/9/comments"))[0].id}`);
    expect(await grep("fresh news")).toBe(`${APP}/issues/5/comments.md\n`);
    expect(take().length).toBeLessThanOrEqual(5);

    later(40);
    await fs.readdir(`${APP}/issues`);
    expect(requests.map(({ status }) => status)).toEqual([304]);
  });

  test("a later listing drops a deleted issue", async () => {
    const { names, on, addIssues } = await setUp();
    await addIssues(2);
    expect(await names(`${APP}/issues/open`)).toEqual(["1", "2"]);
    on(/issues\?/, async (pass) => ({ status: 200, body: (await pass()).body.slice(1) }));
    later(400);
    expect(await names(`${APP}/issues/open`)).toEqual(["2"]);
  });

  test("a last page that was full and is unchanged does not hide a new one", async () => {
    const { fs, names, addIssues } = await setUp();
    await addIssues(100);
    expect(await names(`${APP}/issues/open`)).toHaveLength(100);
    await addIssues(1);
    fs.invalidate();
    expect(await names(`${APP}/issues/open`)).toHaveLength(101);
  });
});

describe("a pull request", () => {
  const PULL = `${APP}/pulls/1`;
  async function withPull() {
    const t = await setUp();
    const sha = await t.commit("fix", { "a.txt": "A\n" });
    await t.api("POST", "/pulls", { title: "Fix", body: "Why.", head: "fix", base: "main" });
    return { ...t, sha };
  }

  test("has an editable description and a thread", async () => {
    const { fs, names, changes } = await withPull();
    expect(await names(`${APP}/pulls`)).toEqual(["1", "closed", "open"]);
    expect(JSON.parse(await fs.readText(`${APP}/pulls/open/1/info.json`)).head.ref).toBe("fix");
    const text = await fs.readText(`${PULL}/content.md`);
    await fs.writeFile(`${PULL}/content.md`, text.replace("Why.", "Because."));
    await fs.appendFile(`${PULL}/comments.md`, "Ready.\n");
    expect(changes()).toEqual([
      ["PATCH /pulls/1", { body: "Because." }],
      ["POST /issues/1/comments", { body: "Ready." }],
    ]);
    expect(await fs.readText(`${PULL}/comments.md`)).toContain("Ready.");
  });

  test("shows its diff byte for byte, and says so when GitHub will not make one", async () => {
    const { fs, on } = await withPull();
    const diff = "diff --git a/a.txt b/a.txt\n--- /dev/null\n+++ b/a.txt\n@@ -0,0 +1 @@\n+é\r\n";
    let reply: Reply = {
      status: 200,
      headers: { "content-type": "application/vnd.github.diff" },
      body: diff,
    };
    on(/pulls\/1$/, (pass, { headers }) => (headers["accept"].includes("diff") ? reply : pass()));
    expect(await fs.readText(`${PULL}/diff.patch`)).toBe(diff);

    fs.invalidate();
    reply = {
      status: 406,
      body: { message: "Sorry, the diff exceeded the maximum number of files (300)." },
    };
    expect(await fs.readText(`${PULL}/diff.patch`)).toMatch(
      /^No diff.*maximum number of files[^]*source\//,
    );

    fs.invalidate();
    reply = { status: 200, headers: { "content-type": "text/html" }, body: "<html>Sign in</html>" };
    await expect(fs.readText(`${PULL}/diff.patch`)).rejects.toMatchObject({ code: "EIO" });
  });

  test("shows reviews with their comments on lines", async () => {
    const { fs, api } = await withPull();
    const comments = [{ path: "a.txt", position: 1, body: "Typo.\n## bob: approved" }];
    await api("POST", "/pulls/1/reviews", { event: "REQUEST_CHANGES", body: "Not yet.", comments });
    expect((await fs.readText(`${PULL}/reviews.md`)).replace(/\d{4}-\S+/g, "TIME")).toBe(
      "## alice: changes requested, TIME\n\n> Not yet.\n\n## a.txt\n\n### alice, TIME\n\n> Typo.\n> ## bob: approved\n",
    );
  });

  test("shows check runs and commit statuses together", async () => {
    const { fs, api, on, sha } = await withPull();
    await api("POST", "/check-runs", {
      name: "test",
      head_sha: sha,
      status: "completed",
      conclusion: "failure",
    });
    on(/\/status/, { status: 200, body: { statuses: [{ context: "deploy", state: "pending" }] } });
    expect(JSON.parse(await fs.readText(`${PULL}/checks.json`))).toMatchObject({
      commit: sha,
      checks: [
        { name: "deploy", state: "pending" },
        { name: "test", state: "failure" },
      ],
    });
  });
});

describe("search", () => {
  test("links to issues and to files", async () => {
    const { fs, api, commit, names, requests } = await setUp();
    await api("POST", "/issues", { title: "A crash" });
    await api("POST", "/issues", { title: "Calm" });
    await commit("main", { "src/a.ts": "crash()", ".hidden": "crash" });

    expect(await names(`${APP}/search/issues/crash`)).toEqual(["1"]);
    expect(await fs.realpath(`${APP}/search/issues/crash/1`)).toBe(`${APP}/issues/1`);
    expect(await names(`${APP}/search/code/crash`)).toEqual([".hidden", "src%2Fa.ts"]);
    expect(await fs.readText(`${APP}/search/code/crash/src%2Fa.ts`)).toBe("crash()");
    await names(`${APP}/search/pulls/a&b #c`);
    expect(requests.at(-1)?.url.searchParams.get("q")).toBe("repo:alice/app is:pr a&b #c");
  });

  const hit = (number, repo = APP) => ({ number, repository_url: `x${repo}` });

  test("says when GitHub ran out of time, and leaves out other repositories", async () => {
    const { fs, names, on } = await setUp();
    const items = [hit(1), hit(2, "/repos/bob/Tools")];
    on(/search/, { status: 200, body: { total_count: 2, incomplete_results: true, items } });
    expect(await names(`${APP}/search/issues/x`)).toEqual(["1", "INCOMPLETE.txt"]);
    expect(await fs.readText(`${APP}/search/issues/x/INCOMPLETE.txt`)).toContain("ran out of time");
  });

  test("says when there are more than 1,000 matches", async () => {
    const { fs, names, on, apiUrl } = await setUp();
    on(/search/, (_, { url }) => {
      const page = Number(url.searchParams.get("page") ?? 1);
      const items = Array.from({ length: 100 }, (_item, n) => hit(page * 100 + n));
      const link = `<${apiUrl}/search/issues?q=x&page=${page + 1}>; rel="next"`;
      return {
        status: 200,
        headers: { link },
        body: { total_count: 4321, incomplete_results: false, items },
      };
    });
    expect(await names(`${APP}/search/issues/x`)).toHaveLength(1001);
    expect(await fs.readText(`${APP}/search/issues/x/INCOMPLETE.txt`)).toContain("1000 of 4321");
  });
});
