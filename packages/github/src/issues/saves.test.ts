import { describe, expect, test } from "vitest";
import { APP, failure, setUp } from "../testing/setup.fixture.js";

const FILE = `${APP}/issues/1/content.md`;
const THREAD = `${APP}/issues/1/comments.md`;
const NEW = `${APP}/issues/new/idea.md`;

async function withIssue() {
  const t = await setUp();
  for (const name of ["bug", "ui", "area/a, b"]) await t.api("POST", "/labels", { name });
  await t.api("POST", "/milestones", { title: "1.0" });
  const issue = {
    title: "Crash: on save",
    body: "one\r\n---\r\ntwo",
    labels: ["bug"],
    assignees: ["alice"],
  };
  await t.api("POST", "/issues", issue);
  const text = await t.fs.readText(FILE);
  return { ...t, text, issue: () => t.api("GET", "/issues/1") };
}

const set = (text, key, value) => text.replace(new RegExp(`^${key}:.*$`, "m"), `${key}: ${value}`);
const thenReset = async (pass) => (await pass(), "reset" as const);

describe("saving content.md", () => {
  test("sends only what changed, and sets as additions and removals", async () => {
    const { fs, text, changes } = await withIssue();
    let edited = set(text, "state", "Closed");
    edited = set(edited, "labels", '[UI, "area/a, b"]');
    edited = set(edited, "assignees", "[bob]");
    await fs.writeFile(FILE, set(edited, "milestone", "1.0"));
    expect(changes()).toEqual([
      ["PATCH /issues/1", { state: "closed", milestone: 1 }],
      ["POST /issues/1/labels", { labels: expect.arrayContaining(["ui", "area/a, b"]) }],
      ["DELETE /issues/1/labels/bug", undefined],
      ["DELETE /issues/1/assignees", { assignees: ["alice"] }],
      ["POST /issues/1/assignees", { assignees: ["bob"] }],
    ]);

    await fs.writeFile(FILE, set(set(await fs.readText(FILE), "labels", "[ui]"), "milestone", ""));
    expect(changes()).toEqual([
      ["PATCH /issues/1", { milestone: null }],
      ["DELETE /issues/1/labels/area%2Fa%2C%20b", undefined],
    ]);
  });

  test("keeps a colleague's changes, and refuses a real conflict", async () => {
    const { fs, text, api, issue } = await withIssue();
    await api("PATCH", "/issues/1", {
      title: "Theirs",
      body: "ONE\r\n---\r\ntwo",
      labels: ["bug", "ui"],
    });
    await fs.writeFile(FILE, set(text.replace("two", "TWO"), "labels", "[]"));
    expect(await issue()).toMatchObject({
      title: "Theirs",
      body: "ONE\n---\nTWO",
      labels: [{ name: "ui" }],
    });
    await expect(fs.writeFile(FILE, set(text, "title", "Mine"))).rejects.toMatchObject(
      failure("ECONFLICT", /title/),
    );
  });

  test.for([
    ["labels", "[bgu]", /line \d.*bug/s],
    ["assignees", "[carol]", /line \d.*bob/s],
    ["milestone", "2.0", /line \d.*1\.0/s],
    ["state", "done", /line \d.*open.*closed|line \d.*closed.*open/s],
  ] as const)("refuses %s: %s, naming the choices", async ([key, value, reason]) => {
    const { fs, text, changes } = await withIssue();
    await expect(fs.writeFile(FILE, set(text, key, value))).rejects.toMatchObject(
      failure("EINVAL", reason),
    );
    expect(changes()).toEqual([]);
  });

  test.for([
    ["labels", "[bug, ui]"],
    ["labels", "[]"],
    ["assignees", "[alice, bob]"],
    ["milestone", "1.0"],
  ])("fails when GitHub silently drops %s: %s", async ([key, value]) => {
    const { fs, text, on, issue } = await withIssue();
    on(/^(POST|PATCH|DELETE)/, { status: 200, body: await issue() });
    await expect(fs.writeFile(FILE, set(text, key, value))).rejects.toMatchObject(
      failure("EACCES", new RegExp(`ignored.*${key}`)),
    );
    expect(await fs.readText(FILE)).toBe(text);
  });

  test("that fails half way shows what was saved, and can be repeated", async () => {
    const { fs, text, on, issue } = await withIssue();
    const edited = set(set(text, "title", "New"), "labels", "[bug, ui]");
    on(/^POST/, { status: 422, body: { message: "Validation Failed" } }, 1);
    await expect(fs.writeFile(FILE, edited)).rejects.toThrow(/Validation Failed/);
    expect(await fs.readText(FILE)).toContain("title: New");
    await fs.writeFile(FILE, edited);
    expect((await issue()).labels).toHaveLength(2);
  });

  test("empty is refused, and nothing can be removed", async () => {
    const { fs, changes } = await withIssue();
    await expect(fs.writeFile(FILE, "")).rejects.toMatchObject({ code: "EINVAL" });
    for (const path of [FILE, THREAD, `${APP}/issues/1`, `${APP}/issues/open/1`, APP]) {
      await expect(fs.remove(path, { recursive: true })).rejects.toMatchObject({ code: "EACCES" });
    }
    expect(changes()).toEqual([]);
  });
});

describe("comments.md", () => {
  test("posts what is appended, and refuses a change to earlier text", async () => {
    const { fs, api, changes } = await withIssue();
    await api("POST", "/issues/1/comments", { body: "From Bob." }, "bob");
    fs.invalidate();
    await fs.appendFile(THREAD, "Mine.\n");
    const thread = await fs.readText(THREAD);
    expect(thread).toMatch(/bob[^]*From Bob\.[^]*alice[^]*Mine\./);
    await expect(fs.writeFile(THREAD, thread.replace("From", "By"))).rejects.toMatchObject({
      code: "EPERM",
    });
    expect(changes()).toEqual([["POST /issues/1/comments", { body: "Mine." }]]);
  });

  test("a lost reply posts once", async () => {
    const { fs, api, on } = await withIssue();
    on(/^POST/, thenReset, 1);
    await fs.appendFile(THREAD, "Once.\n");
    expect(await api("GET", "/issues/1/comments")).toHaveLength(1);
    expect(await fs.readText(THREAD)).toContain("Once.");
  });

  test("a request that lands late is found by the next try", async () => {
    const { fs, api, on } = await withIssue();
    on(/^POST/, "reset", 1);
    await expect(fs.appendFile(THREAD, "Once.\n")).rejects.toMatchObject(
      failure("EIO", /may have landed/),
    );
    await api("POST", "/issues/1/comments", { body: "Once." });
    await fs.appendFile(THREAD, "Once.\n");
    expect(await api("GET", "/issues/1/comments")).toHaveLength(1);
  });

  test("an older comment with the same text does not pass for a lost one", async () => {
    const { fs, api, on } = await withIssue();
    await fs.appendFile(THREAD, "+1\n");
    on(/^POST/, "reset", 1);
    await expect(fs.appendFile(THREAD, "+1\n")).rejects.toMatchObject({ code: "EIO" });
    await fs.appendFile(THREAD, "+1\n");
    expect(await api("GET", "/issues/1/comments")).toHaveLength(2);
  });
});

describe("new/NAME.md", () => {
  const draft = "---\ntitle: An idea\nlabels: [ui]\nassignees: [bob]\nmilestone: 1.0\n---\nText.\n";

  test("creates one issue, which later saves update", async () => {
    const { fs, names, changes } = await withIssue();
    await names(`${APP}/issues/open`);
    await fs.writeFile(NEW, draft);
    await fs.writeFile(NEW, draft.replace("Text.", "More."));
    expect(changes()).toEqual([
      [
        "POST /issues",
        { title: "An idea", body: "Text.", labels: ["ui"], assignees: ["bob"], milestone: 1 },
      ],
      ["PATCH /issues/2", { body: "More." }],
    ]);
    expect(await names(`${APP}/issues/open`)).toEqual(["1", "2"]);
    expect(await fs.realpath(`${APP}/issues/new/idea.issue`)).toBe(`${APP}/issues/2`);
    expect(await fs.readText(NEW)).toBe(await fs.readText(`${APP}/issues/2/content.md`));
  });

  test("can create a closed issue, and none without a title", async () => {
    const { fs, api } = await withIssue();
    await expect(fs.writeFile(NEW, "---\nstate: open\n---\nText.\n")).rejects.toMatchObject(
      failure("EINVAL", /title/),
    );
    await fs.writeFile(NEW, "---\ntitle: Done\nstate: closed\n---\n");
    expect(await api("GET", "/issues/2")).toMatchObject({ title: "Done", state: "closed" });
  });

  test("a lost reply creates no duplicate", async () => {
    const { fs, api, on } = await withIssue();
    on(/^POST/, thenReset, 1);
    await fs.writeFile(NEW, draft);
    expect(await api("GET", "/issues")).toHaveLength(2);
  });

  test("nor does an edited retry, after GitHub could not even be asked", async () => {
    const { fs, api, on } = await withIssue();
    let stop;
    on(/^POST/, (pass) => ((stop = on(/./, { status: 200, body: "down" })), thenReset(pass)), 1);
    await expect(fs.writeFile(NEW, draft)).rejects.toMatchObject({ code: "EIO" });
    stop();
    await fs.writeFile(NEW, draft.replace("An idea", "A better idea"));
    const titles = (await api("GET", "/issues")).map(({ title }) => title);
    expect(titles.toSorted()).toEqual(["A better idea", "Crash: on save"]);
  });

  test("fields that GitHub drops fail the save, and a retry creates no second issue", async () => {
    const { fs, api, on } = await withIssue();
    on(/^POST \S+issues$/, async (_, { body }) => ({
      status: 201,
      body: await api("POST", "/issues", { title: body.title, body: body.body }),
    }));
    on(/^POST \S+labels$/, { status: 200, body: [] });
    await expect(fs.writeFile(NEW, draft)).rejects.toMatchObject(
      failure("EINVAL", /#2.*ignored.*labels/),
    );
    await expect(fs.writeFile(NEW, draft)).rejects.toMatchObject({ code: "EINVAL" });
    await fs.writeFile(NEW, draft.replace("labels: [ui]\n", "").replace("Text", "Other"));
    expect(await api("GET", "/issues")).toHaveLength(2);
    expect(await api("GET", "/issues/2")).toMatchObject({
      body: "Other.",
      assignees: [{ login: "bob" }],
    });
  });
});
