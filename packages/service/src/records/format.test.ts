import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { set, Tracker } from "./tracker.fixture.js";

test("a record is front matter, one line for each key, and its body", () => {
  expect(new Tracker({ title: "Fix: it", labels: ["ui", "a, b"], owner: null }).read()).toMatch(
    /^---\ntitle: "Fix: it"\nstate: Todo\nowner: null\nlabels: \["a, b", ui\]\npoints: 3\ndue: 2027-03-01\nauthor: sam\nversion: "?[\da-f]{12}"?\n---\n\none\n\ntwo\n\nthree\n$/,
  );
});

const tricky = fc.constantFrom(
  ..."-:#\"'[]{},&*!|>%@`\\ \t\n\r\0\u0085\u00a0\u2028\ufeffaé😀1.",
  "---\n",
  "null",
  "~",
);
const text = fc.oneof(fc.string({ unit: tricky }), fc.string({ unit: "binary" }));

test("any record saved as it was read changes nothing, and is YAML to other tools", async () => {
  const task = fc.record({
    title: text,
    state: text,
    author: text,
    labels: fc.array(text),
    body: text,
  });
  const property = fc.asyncProperty(task, async (values) => {
    const tracker = new Tracker(values);
    const file = tracker.read();
    await tracker.save(file);
    expect(tracker.sent).toEqual([]);
    expect(parse(file.slice(4, file.indexOf("\n---\n")))).toMatchObject({
      title: values.title,
      labels: [...new Set(values.labels)].sort(),
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test.each([
  ["title", "Fix: the crash", "Fix: the crash"],
  ["title", "[ui] crash", "[ui] crash"],
  ["title", "`rm` fails", "`rm` fails"],
  ["title", "1.10", "1.10"],
  ["title", '"Fix #12"', "Fix #12"],
  ["title", ">-\n  folded\n  text", "folded text"],
  ["state", "in progress", { name: "In Progress" }],
  ["state", "Done # at last", { name: "Done" }],
  ["owner", "SAM2@example.com", { name: "sam", aliases: ["sam2@example.com"] }],
  ["owner", "", null],
  ["owner", "None", null],
  ["labels", "[API, UI]", { add: [{ name: "api" }, { name: "UI" }], remove: ["bug"] }],
  ["labels", "bug, api", { add: [{ name: "api" }], remove: [] }],
  ["labels", "a, b", { add: [{ name: "a, b" }], remove: ["bug"] }],
  ["labels", "\n  - bug\n  - ui", { add: [{ name: "ui" }], remove: [] }],
  ["labels", "", { add: [], remove: ["bug"] }],
  ["points", "5.0", 5],
  ["due", "2027/4/2", "2027-04-02"],
  ["due", "April 2nd, 2027", "2027-04-02"],
  ["due", "2-Apr-2027", "2027-04-02"],
  ["due", "13.04.2027", "2027-04-13"],
  ["due", "2027-04-02T00:00:00.000Z", "2027-04-02"],
])("%s: %j is sent alone, as %j", async (key, written, value) => {
  const tracker = new Tracker();
  await tracker.save(set(tracker.read(), key, written));
  expect(tracker.sent).toEqual([{ fields: { [key]: value } }]);
});

test.each([
  ["title", "", /line 2: title cannot be empty/],
  ["title", "Fix #12", /line 2: .*double quotes/],
  ["title", '"open', /not valid YAML/],
  ["title", "a\ntitle: b", /line 3: "title" is given twice/],
  ["title", "a\ncolour: red", /line 3: unknown key "colour"; the keys are title, state/],
  ["title", "a\n__proto__: x", /unknown key "__proto__"/],
  ["state", "Dnoe", /line 3: unknown state "Dnoe"; the choices are Todo, In Progress, Done/],
  ["owner", "sam", /could mean several.*sam1@example.com/],
  ["labels", "[Ui]", /could mean several/],
  ["labels", "[a,".repeat(10_000), /line 5/],
  ["points", "1,5", /line 6: points must be a whole number, 0 or more/],
  ["points", "-1", /0 or more/],
  ["due", "01/02/2027", /line 7: .*write YYYY-MM-DD/],
  ["due", "2027-02-30", /write YYYY-MM-DD/],
  ["author", "ada", /line 8: author is read-only; put back sam/],
])("a bad %s is refused (%#)", async (key, written, message) => {
  const tracker = new Tracker();
  await expect(tracker.save(set(tracker.read(), key, written))).rejects.toMatchObject({
    code: "EINVAL",
    message: expect.stringMatching(message),
  });
  expect(tracker.sent).toEqual([]);
});

test.each([
  ["a BOM", (file) => `\ufeff${file}`],
  ["CRLF", (file) => file.replaceAll("\n", "\r\n")],
  ["UTF-16", (file) => Buffer.from(`\ufeff${file}`, "utf16le")],
  ["blank lines around it", (file) => `\n${file}\n\n`],
  ["keys in capitals", (file) => file.replaceAll(/^\w+:/gm, (key) => key.toUpperCase())],
  ["values in capitals", (file) => file.replaceAll(/bug|ada|sam/g, (name) => name.toUpperCase())],
  ["keys left out", (file) => file.replaceAll(/^(title|labels|due):.*\n/gm, "")],
])("a file with %s means the same", async (_, respell) => {
  const tracker = new Tracker();
  await tracker.save(respell(set(tracker.read(), "state", "Done")));
  expect(tracker.sent).toEqual([{ fields: { state: { name: "Done" } } }]);
});

test.each([
  ["nothing", () => " \n"],
  ["no first fence", (file) => file.slice(4)],
  ["no second fence", (file) => file.replace("\n---\n", "\n")],
  ["a short fence", (file) => file.slice(1)],
  ["text above the fence", (file) => `Here it is:\n${file}`],
  ["a code fence around it", (file) => `\`\`\`\n${file}\`\`\`\n`],
  ["a fence among the keys", (file) => file.replace("state:", "---\nstate:")],
  ["keys alone", () => "State: Done\n"],
  ["TOML", () => '+++\ntitle = "x"\n+++\n'],
])("a file with %s is refused, not stored as the body", async (_, damage) => {
  const tracker = new Tracker();
  await expect(tracker.save(damage(tracker.read()))).rejects.toMatchObject({ code: "EINVAL" });
  expect(tracker.sent).toEqual([]);
});

test("text alone sets the body alone, and front matter alone leaves it", async () => {
  const tracker = new Tracker();
  await tracker.save("Note: new\n\n---\n\ntext\n");
  await tracker.save("---\npoints: 1\n---\n");
  expect(tracker.sent).toEqual([
    { fields: {}, body: "Note: new\n\n---\n\ntext" },
    { fields: { points: 1 } },
  ]);
});

test("removing the text below a version clears the body", async () => {
  const tracker = new Tracker();
  await tracker.save(tracker.read().replace(/one[^]*/, ""));
  expect(tracker.sent).toEqual([{ fields: {}, body: "" }]);
});
