import { createShell } from "@routefs/just-bash";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { generatedWorkspace, TestService } from "./stand-in/service.fixture.js";

const names = async (fs, path) => (await fs.readdir(path)).map(({ name }) => name);
const content = (id) => `/issues/by-id/${id}/content.md`;
const comments = (id) => `/issues/by-id/${id}/comments.md`;
const pass = (ms) => vi.setSystemTime(Date.now() + ms);
const LARGE = { issues: 5000, comments: 5000, teams: 20, users: 300 };

async function readAll(fs, pause = 0) {
  let text = "";
  for (const id of await names(fs, "/issues/by-id")) {
    text += (await fs.readText(content(id))) + (await fs.readText(comments(id)));
    pass(pause);
  }
  return text;
}

/** A service that counts the whole issues and comments that it sends. */
function counting(workspace, options) {
  const service = new TestService(workspace, options);
  service.records = 0;
  service.fault = async (_, answer) => {
    const reply = await answer();
    service.records += (await reply.clone().text()).match(/"(title|body)":/g)?.length ?? 0;
    return reply;
  };
  return service;
}

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => void vi.useRealTimers());

describe("with 5,000 issues and 5,000 comments", { timeout: 240_000 }, () => {
  test("a cold grep -r in the shell takes under 60 requests, and shows progress", async () => {
    const service = new TestService(generatedWorkspace(LARGE));
    const lines = [];
    const fs = service.open({ onProgress: (line) => lines.push(line) });
    const result = await createShell(fs).exec("grep -r 'Generated [tr]' / | wc -l");
    expect(result).toMatchObject({ stdout: "10000\n", stderr: "" });
    expect(service.requests.length).toBeLessThan(60);
    expect(lines).toContain("Loading issues from Linear: 1000 so far");
    expect(lines.at(-1)).toBe("Loaded 5000 comments");
  });

  test("a walk of five minutes stays within 100, and a refresh fetches the changes alone", async () => {
    const service = counting(generatedWorkspace(LARGE));
    const fs = service.open();
    for (const id of await names(fs, "/issues/by-id")) {
      for (const name of await names(fs, `/issues/by-id/${id}`)) {
        if (name === "children") await fs.readdir(`/issues/by-id/${id}/children`);
      }
      await fs.readText(comments(id));
      pass(60);
    }
    expect(service.requests.length).toBeLessThanOrEqual(100);

    const { workspace } = service;
    workspace.change(workspace.issues[7], { title: "Renamed" });
    workspace.issues.splice(8, 1);
    pass(60_000);
    Object.assign(service, { records: 0 }).requests.length = 0;
    expect(await names(fs, "/issues/by-id")).toHaveLength(4999);
    expect(await fs.readText(content("T7-1"))).toContain("Renamed");
    expect(service.operations).toEqual(["ChangedIssues", ...Array(3).fill("IssueStamps")]);
    expect(service.records).toBeLessThanOrEqual(2);
  });
});

describe("a cold read", () => {
  test.each([
    ["cat issues/by-id/ENG-1/content.md", ["Issue"]],
    ["cat issues/by-id/ENG-1/comments.md", ["Issue", "Thread"]],
    ["ls issues/by-id/ENG-1/children", ["Issue", "Issues"]],
    ["ls -l issues/by-id/ENG-1", ["Issue", "Projects", "Teams", "Thread", "Users"]],
    ["ls teams/engineering/issues/active; cat issues/by-id/ENG-4/content.md", ["Issues", "Teams"]],
    ["cat AGENTS.md", []],
  ])("%s asks for %j", async (script, operations) => {
    const service = new TestService();
    expect(await createShell(service.open()).exec(script)).toMatchObject({ exitCode: 0 });
    expect(service.operations.sort()).toEqual(operations);
  });

  test("of a view's threads fetches them together, and nothing of other teams", async () => {
    const service = counting(generatedWorkspace({ issues: 600, comments: 600, teams: 10 }));
    const script = "cat teams/team-0/issues/active/*/comments.md | grep -c remark";
    expect((await createShell(service.open()).exec(script)).stdout).toBe("40\n");
    expect(service.requests.length).toBeLessThanOrEqual(11);
    expect(service.records).toBeLessThan(100);
  });

  test("of issues with many labels completes them together", async () => {
    const workspace = generatedWorkspace({});
    const labels = Array.from({ length: 20 }, (_, n) => `l${n}`);
    for (let n = 0; n < 100; n++) workspace.addIssue(workspace.teams[0], "crowded", { labels });
    const service = new TestService(workspace);
    await service.open().readdir("/issues/by-id");
    expect(service.operations).toEqual(["Issues", "CrowdedIssues", "CrowdedIssues"]);
  });
});

test("a first listing goes on after its caller gives up, and the retry lists nothing twice", async () => {
  const service = new TestService(generatedWorkspace({ issues: 20 }), { pageLimit: 2 });
  const deadline = new AbortController();
  service.fault = () => void (service.requests.length === 3 && deadline.abort());
  const fs = service.open();
  await expect(fs.readdir("/issues/by-id", { signal: deadline.signal })).rejects.toThrow();
  await vi.waitFor(() => expect(service.requests).toHaveLength(10));
  expect(await names(fs, "/issues/by-id")).toHaveLength(20);
  expect(service.requests).toHaveLength(10);
});

describe.each([
  ["10 s", () => pass(10_000)],
  ["invalidate", (fs) => fs.invalidate()],
])("after %s", (_, wait) => {
  test.each([
    ["right", 0],
    ["an hour behind", -3_600_000],
    ["an hour ahead", 3_600_000],
  ])("a walk shows every kind of change, with Linear's clock %s", async (_clock, skew) => {
    const workspace = generatedWorkspace({ issues: 40, comments: 40 });
    workspace.now = () => Date.now() + skew;
    const service = counting(workspace, { pageLimit: 15 });
    const fs = service.open();
    await readAll(fs);

    const [renamed, archived, trashed] = workspace.issues.slice(20);
    const archivedAt = new Date(workspace.now()).toISOString();
    workspace.change(renamed, { title: "Renamed" });
    archived.archivedAt = archivedAt;
    workspace.change(trashed, { archivedAt, trashed: true });
    workspace.issues.splice(23, 1);
    workspace.change(workspace.addIssue(workspace.teams[0], "Added"));
    workspace.change(workspace.comments[30], { body: "Reworded" });
    workspace.change(workspace.addComment(renamed, null, "Posted"));
    workspace.comments.splice(31, 1);
    wait(fs);
    service.records = 0;

    const text = await readAll(fs);
    for (const word of ["Renamed", "Added", "Reworded", "Posted"]) expect(text).toContain(word);
    expect(text).not.toMatch(/text 2[123]\.|remark 3[01]\./);
    expect(service.records).toBeLessThan(20);
  });
});

test("records that share one time are not fetched again, and a change at that time shows", async () => {
  const workspace = generatedWorkspace({ issues: 100 });
  for (const issue of workspace.issues) issue.updatedAt = "2026-06-01T00:00:00.000Z";
  workspace.issues[5].updatedAt = "2026-05-01T00:00:00.000Z";
  const service = counting(workspace);
  const fs = service.open();
  await fs.readdir("/issues/by-id");
  Object.assign(workspace.issues[5], { title: "Late", updatedAt: "2026-06-01T00:00:00.000Z" });
  pass(10_000);
  service.records = 0;
  await fs.readdir("/issues/by-id");
  expect(await fs.readText(content("T0-6"))).toContain("Late");
  expect(service.records).toBe(1);
});

test("an issue that changes on page 1 while page 3 is listed shows in the next refresh", async () => {
  const workspace = generatedWorkspace({ issues: 6 });
  const service = new TestService(workspace, { pageLimit: 2 });
  service.fault = () => {
    if (service.requests.length !== 3) return;
    workspace.change(workspace.issues[5], { title: "Missed" });
    pass(1);
    workspace.change(workspace.issues[0]);
  };
  const fs = service.open();
  await fs.readdir("/issues/by-id");
  pass(10_000);
  await fs.readdir("/issues/by-id");
  expect(service.operations).toContain("ChangedIssues");
  expect(await fs.readText(content("T0-6"))).toContain("Missed");
});

test("a refresh that fails is an error, and the next one loses no change", async () => {
  const service = new TestService(generatedWorkspace({ issues: 9 }), { pageLimit: 2 });
  const fs = service.open();
  await fs.readdir("/issues/by-id");
  for (const issue of service.workspace.issues)
    service.workspace.change(issue, { title: "Renamed" });
  pass(10_000);
  service.fault = ({ variables }) => variables.after && new Response("<html>");
  await expect(fs.readdir("/issues/by-id")).rejects.toMatchObject({ code: "EIO" });
  service.fault = undefined;
  expect((await readAll(fs)).match(/Renamed/g)).toHaveLength(9);
});

test("an issue that moves into the chosen team brings its old comments, and one that leaves is gone", async () => {
  const workspace = generatedWorkspace({ issues: 40, comments: 40, teams: 2 });
  const fs = new TestService(workspace).open({ teams: ["T0"] });
  await readAll(fs);
  workspace.move(workspace.issues[1], workspace.teams[0]);
  workspace.move(workspace.issues[2], workspace.teams[1]);
  pass(10_000);
  const text = await readAll(fs);
  expect(text).toContain("remark 1.");
  expect(text).not.toContain("text 2.");
});
