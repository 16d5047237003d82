import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { sampleWorkspace } from "../stand-in/sample.js";
import { TestService } from "../stand-in/service.fixture.js";

const PATH = "/issues/by-id/ENG-1/content.md";
const FRONT_MATTER = `---
title: "Auth bug: users are signed out after a refresh"
state: In Progress
priority: urgent
assignee: alice
labels: [auth, bug]
project: Sample launch
estimate: 3
due: 2027-01-15
parent: null
---
`;
const withLine = (line) =>
  original.replace(new RegExp(`^${line.split(":")[0]}:.*`, "im"), () => line);

const unversioned = (text) => text.replace(/^version: .*\n/m, "");

let service, fs, original;
beforeEach(async () => {
  service = new TestService();
  fs = service.open();
  original = await fs.readText(PATH);
});

test("content.md is front matter and the description", () => {
  expect(original).toMatch(/^version: \S+\n---$/m);
  expect(unversioned(original)).toBe(
    `${FRONT_MATTER}\n${service.workspace.issues[0].description}\n`,
  );
});

describe("a save sends only what changed", () => {
  test.each([
    ["title: New", "New"],
    ['title: "Fix: #12"', "Fix: #12"],
    ["title: Fix: this", "Fix: this"],
    ["title: [WIP]", "[WIP]"],
    ["title: !important fix", "!important fix"],
    ["title: 1.10", "1.10"],
    ["title: true", "true"],
    ["Title: C# client  ", "C# client"],
    ["title: >\n  two\n  words", "two words"],
  ])("%j", async (line, title) => {
    await fs.writeFile(PATH, withLine(line));
    expect(service.updates).toEqual([{ title }]);
  });

  test.each([
    ["a new body", `${FRONT_MATTER}\nOne\n\n---\n\ntitle: two\n`, "One\n\n---\n\ntitle: two"],
    ["a body that opens with a rule", `${FRONT_MATTER}---\na: b\n---\n`, "---\na: b\n---"],
    ["an indented first line", `${FRONT_MATTER}\n    code\n`, "    code"],
    ["no front matter", "Just text\n", "Just text"],
    ["fewer keys", "---\nstate: In Progress\n---\nText", "Text"],
    ["a blank line above the front matter", `\n${FRONT_MATTER}Text`, "Text"],
  ])("%s", async (_, text, description) => {
    await fs.writeFile(PATH, text);
    expect(service.updates).toEqual([{ description }]);
  });

  test("no body", async () => {
    await fs.writeFile(PATH, original.slice(0, original.indexOf("The session")));
    expect(service.updates).toEqual([{ description: "" }]);
  });

  const idOf = (kind, name) =>
    service.workspace[kind].find(
      (each) => (each.displayName ?? each.identifier ?? each.name) === name,
    ).id;

  test.each([
    ["state: done", () => ({ stateId: "ENG-Done" })],
    ["priority: Low", () => ({ priority: 4 })],
    ["priority: 2", () => ({ priority: 2 })],
    ["priority:", () => ({ priority: 0 })],
    ["assignee: bob", () => ({ assigneeId: idOf("users", "bob") })],
    ["assignee: carol@example.com", () => ({ assigneeId: idOf("users", "carol") })],
    ["assignee: null", () => ({ assigneeId: null })],
    [
      "labels: [auth, accessibility]",
      () => ({
        addedLabelIds: [idOf("labels", "accessibility")],
        removedLabelIds: [idOf("labels", "bug")],
      }),
    ],
    ["project:", () => ({ projectId: null })],
    ["estimate: 0", () => ({ estimate: 0 })],
    ["due: 2027-03-01", () => ({ dueDate: "2027-03-01" })],
    ["due: null", () => ({ dueDate: null })],
    ["parent: eng-4", () => ({ parentId: idOf("issues", "ENG-4") })],
  ])("%j", async (line, input) => {
    await fs.writeFile(PATH, withLine(line));
    expect(service.updates).toEqual([input()]);
  });

  test.each([
    "assignee: me",
    "labels:\n  - Bug\n  - auth",
    "state: 'in progress' # for now",
    "priority: 1",
    "estimate: 3.0",
    "due: 2027-01-15T00:00:00.000Z",
    "due: 2027/1/15",
    "parent:",
  ])("nothing, for the respelling %j", async (line) => {
    await fs.writeFile(PATH, withLine(line));
    expect(service.updates).toEqual([]);
  });
});

test("the next read shows Linear's text, at its true size", async () => {
  await fs.writeFile(PATH, "- _see_ https://example.com/a and README.md\n\n\n\n`_code_`");
  const shown = `${FRONT_MATTER}\n* *see* <https://example.com/a> and [README.md](<http://README.md>)\n\n\`_code_\`\n`;
  expect(unversioned(await fs.readText(PATH))).toBe(shown);
  expect((await fs.stat(PATH)).size).toBe((await fs.readFile(PATH)).length);
  await fs.appendFile(PATH, "More\n");
  expect(unversioned(await fs.readText(PATH))).toBe(`${shown}More\n`);
});

test.each([
  ["a byte-order mark", (text) => `\uFEFF${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
])("a file with %s saves as a clean one does", async (_, encode) => {
  await fs.writeFile(PATH, encode(original));
  await fs.writeFile(PATH, encode(`${withLine("title: Café 🎉")}Ünï\n`));
  const description = `${sampleWorkspace().issues[0].description}\nÜnï`;
  expect(service.updates).toEqual([{ title: "Café 🎉", description }]);
});

describe("a refused save says why and sends nothing", () => {
  const expectRefusal = async (data, reason, code = "EINVAL") => {
    const error = { code, path: PATH, reason: expect.stringMatching(reason) };
    await expect(fs.writeFile(PATH, data)).rejects.toMatchObject(error);
    expect(service.updates).toEqual([]);
    expect(await fs.readText(PATH)).toBe(original);
  };

  test.each([
    ["state: Dne", /^line 3: unknown state "Dne".*In Review/],
    ["priority: 7", /^line 4: .*none, urgent, high, medium, low/],
    ["assignee: dave", /^line 5: .*alice, bob, carol$/],
    ["labels: [auth, bgu]", /^line 6: .*"bgu".*accessibility/],
    ["project: Other", /^line 7: .*Sample launch/],
    ["estimate: 1.5", /^line 8: estimate/],
    ["due: 01/02/2027", /^line 9: due/],
    ["parent: ENG-99", /^line 10: .*ENG-99/],
    ["parent: null\n__proto__: x", /^line 11: unknown key "__proto__"; the keys are title, state/],
    ["title: a\ntitle: b", /^line 3: "title" is given twice/],
    ["title:", /^line 2: title cannot be empty/],
    ["title: Fix #12", /^line 2: YAML drops everything after #/],
  ])("%j", (line, reason) => expectRefusal(`${withLine(line)}More\n`, reason));

  test.each([
    ["an empty file", "", /empty file/],
    ["white space", "\uFEFF \r\n", /empty file/],
    ["bare fences", "---\n---\n", /empty file/],
    ["half a file", FRONT_MATTER.slice(0, 40), /never closed/],
    ["prose between rules", "---\nSome words\n---\n", /must be `key: value` lines/],
    ["Latin-1", Buffer.from("one\ncafé", "latin1"), /line 2 is not valid UTF-8/],
    ["UTF-16 without a mark", Buffer.from("text", "utf16le"), /NUL bytes/],
    ["deep nesting", `---\nlabels: ${"[".repeat(20_000)}\n---\n`, /^line 2/],
    ["vast front matter", `---\ntitle: ${"x".repeat(70_000)}\n---\n`, /limited to 65536/],
  ])("%s", (_, data, reason) => expectRefusal(data, reason));

  test("a vast file", () => expectRefusal("x".repeat(5e6), /larger than 4 MiB/, "EFBIG"));
});

test("Linear's own refusal is passed on", async () => {
  await expect(fs.writeFile(PATH, withLine(`title: ${"x".repeat(300)}`))).rejects.toThrow(
    /EINVAL.*title must have 1 to 255 characters/,
  );
});

describe("names", () => {
  test("a team's own states and labels are offered, and no other team's", async () => {
    const { workspace } = service;
    const [engineering, design] = workspace.teams;
    design.workflow.push({ id: "sketch", name: "Sketching", type: "started" });
    workspace.addLabel("mockup", { team: design });
    await expect(fs.writeFile(PATH, withLine("state: Sketching"))).rejects.toThrow("unknown state");
    await expect(fs.writeFile(PATH, withLine("labels: [mockup]"))).rejects.toThrow("unknown label");
    const { id } = workspace.addLabel("mockup", { team: engineering });
    await fs.writeFile(PATH, withLine("labels: [auth, bug, mockup]"));
    expect(service.updates).toEqual([{ addedLabelIds: [id] }]);
  });

  test("labels of one name are told apart by their groups, and a group is no label", async () => {
    const { workspace } = service;
    const [, effort] = ["Impact", "Effort"].map((name) =>
      workspace.addLabel("High", { parent: workspace.addLabel(name, { isGroup: true }) }),
    );
    const save = (label) => fs.writeFile(PATH, withLine(`labels: [auth, bug, ${label}]`));
    await expect(save("High")).rejects.toThrow(/several.*Effort\/High.*Impact\/High/);
    await expect(save("Effort")).rejects.toThrow("unknown label");
    await save("Effort/High");
    expect(service.updates).toEqual([{ addedLabelIds: [effort.id] }]);
  });

  test("projects of one name are told apart by their directories", async () => {
    const [, second] = ["Next", "Next"].map((name) => service.workspace.addProject(name));
    const path = `projects/next-${second.id.slice(0, 8)}`;
    await expect(fs.writeFile(PATH, withLine("project: Next"))).rejects.toThrow(path);
    await fs.writeFile(PATH, withLine(`project: ${path}`));
    expect(service.updates).toEqual([{ projectId: second.id }]);
  });

  test("a suspended assignee, and an archived label and project, block no save", async () => {
    const { assignee, labels, project } = service.workspace.issues[0];
    assignee.active = false;
    labels[0].archivedAt = project.archivedAt = "2026-06-01T00:00:00.000Z";
    await fs.writeFile(PATH, withLine("priority: low"));
    expect(service.updates).toEqual([{ priority: 4 }]);
  });
});

test("any issue survives a round trip", async () => {
  const pieces = [
    "---",
    "\n",
    "\r\n",
    ": ",
    " #",
    " ",
    "\t",
    '"',
    "'",
    "\\",
    "null",
    "1",
    "[",
    ",",
    "é",
  ];
  const text = fc.oneof(
    fc.fullUnicodeString(),
    fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join("")),
  );
  const [issue] = service.workspace.issues;
  const property = fc.asyncProperty(text, text, text, async (title, body, name) => {
    service.workspace.change(issue, { title, description: body.replaceAll("\0", "") });
    issue.project.name = issue.labels[0].name = name;
    fs.invalidate();
    const file = await fs.readText(PATH);
    expect(parse(file.split(/\n---\n/)[0])).toMatchObject({ title, project: name });
    await fs.writeFile(PATH, `${file}\n`);
    expect(service.updates).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
