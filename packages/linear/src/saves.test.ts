import { createShell } from "@routefs/just-bash";
import { beforeEach, describe, expect, test } from "vitest";
import { TestService } from "./stand-in/service.fixture.js";

const PATH = "/issues/by-id/ENG-1/content.md";
const THREAD = "/issues/by-id/ENG-1/comments.md";
const NEW = "/teams/engineering/issues/new/crash.md";

let service, workspace, issue, fs, original;
beforeEach(async () => {
  service = new TestService();
  ({ workspace } = service);
  issue = workspace.findIssue("ENG-1");
  fs = service.open();
  original = await fs.readText(PATH);
});

const edit = (from, to, text = original) => fs.writeFile(PATH, text.replace(from, to));
const colleague = (from, to) =>
  workspace.change(issue, { description: issue.description.replace(from, to) });
const labelNames = () => issue.labels.map(({ name }) => name).sort();

/** Lets the next `count` mutations land, and loses their answers. */
function loseReplies(count) {
  service.fault = async ({ variables }, answer) => {
    if (!variables.input || count-- <= 0) return undefined;
    await answer();
    throw new Error("reset");
  };
}

describe("no update is lost", () => {
  test("a colleague's other fields, labels and lines survive", async () => {
    workspace.change(issue, { priority: 4, labels: [...issue.labels, workspace.addLabel("ux")] });
    colleague("two tabs", "three tabs");
    await edit("Reload both", "Refresh both", original.replace("[auth, bug]", "[auth]"));
    expect(issue.priority).toBe(4);
    expect(labelNames()).toEqual(["auth", "ux"]);
    expect(issue.description).toMatch(/three tabs[^]*Refresh both/);
    expect(Object.keys(service.updates[0]).sort()).toEqual(["description", "removedLabelIds"]);
  });

  test("a second agent's save on this mount survives", async () => {
    await edit("state: In Progress", "state: Done");
    await edit("two tabs", "three tabs");
    await edit("Reload both", "Refresh both");
    expect(issue.state.name).toBe("Done");
    expect(issue.description).toMatch(/three tabs[^]*Refresh both/);
  });

  test.each([
    ["field", () => workspace.change(issue, { priority: 4 }), ["urgent", "high"], /priority/],
    ["line", () => colleague("two tabs", "three tabs"), ["two tabs", "four tabs"], /three tabs/],
  ])("a clash on one %s is refused and explained", async (_, meanwhile, mine, reason) => {
    meanwhile();
    const error = { code: "ECONFLICT", reason: expect.stringMatching(reason) };
    await expect(edit(...mine)).rejects.toMatchObject(error);
    expect(service.updates).toEqual([]);
    expect(await fs.readText(PATH)).not.toBe(original);
  });

  test("one buffer is saved again and again, although Linear respells it", async () => {
    for (const more of [
      "- _a_",
      "- _a_ and README.md",
      "- _b_ and README.md\n- https://example.com/c",
    ]) {
      await fs.writeFile(PATH, `${original}\n${more}\n`);
    }
    expect(issue.description).toMatch(
      /ends\.\*\n\n\* \*b\* and \[README.*\n\* <https:\/\/example\.com\/c>$/,
    );
  });

  test("a second save from one buffer does not overwrite a colleague's edit of the first", async () => {
    await fs.writeFile(PATH, `${original}\n- mine\n`);
    colleague("* mine", "* theirs");
    await expect(fs.writeFile(PATH, `${original}\n- mine again\n`)).rejects.toMatchObject({
      code: "ECONFLICT",
    });
    expect(issue.description).toMatch(/theirs$/);
  });

  test("after a restart, a current version is taken and an outdated one refused", async () => {
    await service.open().writeFile(PATH, original.replace("urgent", "low"));
    const stale = service.open().writeFile(PATH, `${original}More\n`);
    await expect(stale).rejects.toMatchObject({ code: "ECONFLICT" });
    expect(service.updates).toEqual([{ priority: 4 }]);
  });

  test("renaming a user or a label meanwhile blocks nothing", async () => {
    issue.assignee.displayName = "alicia";
    issue.labels[0].name = "sign-in";
    await edit("urgent", "low");
    expect(service.updates).toEqual([{ priority: 4 }]);
  });

  test("an issue that was deleted meanwhile is not saved", async () => {
    workspace.change(issue, { trashed: true });
    await expect(edit("urgent", "low")).rejects.toMatchObject({ code: "ENOENT" });
    expect(service.updates).toEqual([]);
  });
});

describe("comments.md", () => {
  test("shows the thread, oldest first, with its authors", async () => {
    workspace.addComment(issue, null, "Deployed.", { botActor: { name: "Sample bot" } });
    expect(await fs.readText(THREAD)).toMatch(
      /bob[^]*single tab[^]*alice[^]*takes two[^]*Sample bot/,
    );
  });

  test("each append posts one comment, also after a colleague's", async () => {
    await fs.readText(THREAD);
    workspace.addComment(issue, workspace.users[1], "Meanwhile");
    const script = `echo '- one' >> ${THREAD}; echo two >> ${THREAD}`;
    expect(await createShell(fs).exec(script)).toMatchObject({ exitCode: 0, stderr: "" });
    expect(workspace.comments.slice(2).map(({ body }) => body)).toEqual([
      "Meanwhile",
      "* one",
      "two",
    ]);
    expect(await fs.readText(THREAD)).toMatch(/Meanwhile[^]*\* one[^]*two/);
  });

  test("a change to earlier text is refused", async () => {
    const thread = await fs.readText(THREAD);
    await expect(fs.writeFile(THREAD, `${thread.replace("single", "one")}More`)).rejects.toThrow(
      /append/i,
    );
    expect(service.updates).toEqual([]);
  });

  test.each([1, Infinity])("a retry after %d lost replies posts no duplicate", async (count) => {
    const text = `${await fs.readText(THREAD)}Once\n`;
    loseReplies(count);
    await fs.writeFile(THREAD, text).catch(() => {});
    service.fault = undefined;
    await fs.writeFile(THREAD, text);
    expect(workspace.comments.slice(2).map(({ body }) => body)).toEqual(["Once"]);
  });
});

describe("new/NAME.md", () => {
  const draft = "---\ntitle: Crash\nlabels: [bug]\nassignee: bob\nstate: todo\n---\n- _first_\n";

  test("creates one issue, and then leads to it", async () => {
    await fs.writeFile(NEW, draft);
    expect(workspace.findIssue("ENG-7")).toMatchObject({
      title: "Crash",
      description: "* *first*",
      state: { name: "Todo" },
      assignee: { displayName: "bob" },
      labels: [{ name: "bug" }],
    });
    expect(await fs.readText(NEW)).toBe(await fs.readText("/issues/by-id/ENG-7/content.md"));
    expect(await fs.realpath(NEW.replace(".md", ""))).toBe("/issues/by-id/ENG-7");
    expect(await fs.exists("/teams/engineering/issues/active/ENG-7")).toBe(true);
    await expect(fs.remove(NEW)).rejects.toMatchObject({ code: "EACCES" });
  });

  test("a second save of the buffer updates the issue, and keeps a colleague's change", async () => {
    await fs.writeFile(NEW, draft);
    const created = workspace.change(workspace.findIssue("ENG-7"), {
      assignee: workspace.users[2],
    });
    await fs.writeFile(NEW, draft.replace("first", "second"));
    expect(workspace.issues).toHaveLength(9);
    expect(created).toMatchObject({
      description: "* *second*",
      assignee: { displayName: "carol" },
    });
  });

  test.each([1, Infinity])("a retry after %d lost replies creates no duplicate", async (count) => {
    loseReplies(count);
    await fs.writeFile(NEW, draft).catch(() => {});
    service.fault = undefined;
    await fs.writeFile(NEW, draft.replace("Crash", "Crash on export"));
    expect(workspace.issues.slice(8).map(({ title }) => title)).toEqual(["Crash on export"]);
  });

  test.each([
    ["", /empty/],
    ["---\nstate: Todo\n---\nText", /title/],
    ["---\ntitle: A\nstate: Dne\n---\n", /line 3.*Done/],
  ])("%j creates nothing", async (text, reason) => {
    await expect(fs.writeFile(NEW, text)).rejects.toThrow(reason);
    expect(service.updates).toEqual([]);
    expect(await fs.exists(NEW)).toBe(false);
  });
});
