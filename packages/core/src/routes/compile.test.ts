import { expect, test } from "vitest";
import { cache, create, createFileSystem, describe, link, list, read, subtree } from "../index.js";

const f = () => "";
const file = { [read]: f };
const cycle: Record<string, unknown> = {};
cycle.a = cycle;

test.each([
  [{ a: { ":x": file, ":y": file } }, /\/a\/:y: .*ambiguous.*\/a\/:x/],
  [{ "pr-:n": file, ":slug.md": file }, /ambiguous/],
  [{ ":id": { ":id.md": file } }, /\/:id\/:id.md: .*:id is used above/],
  [{ ":a-:b": file }, /one param/],
  [{ ":": file }, /param's name/],
  [{ "a/b": file }, /nest the parts/],
  [{ "..": file }, /cannot be a name/],
  [{ ["x".repeat(256)]: file }, /255 bytes/],
  [{ a: { [read]: f, b: file } }, /\/a: .*\[read\] and children/],
  [{ a: { [read]: f, [link]: f } }, /\[read\] and \[link\]/],
  [{ a: { [subtree]: f, b: file } }, /\[subtree\] and children/],
  [{ a: { [list]: f } }, /\/a: .*\[list\] belongs on/],
  [{ ":a": { [create]: f } }, /needs \[list\] or \[exists\]/],
  [{ a: { read: f } }, /\/a: .*\[read\] in brackets/],
  [{ a: { [read]: "text" } }, /must be a function, not a string/],
  [{ a: "text" }, /\/a: .*not a string/],
  [{ a: Promise.resolve({}) }, /not a promise/],
  [{ a: null }, /not null/],
  [{ a: { [cache]: 5 } }, /\{ ttlMs \}/],
  [{ a: { [describe]: f } }, /must be a string/],
  [file, /the root/],
  [cycle, /contain itself/],
])("a malformed tree fails at creation (%#)", (tree, message) => {
  expect(() => createFileSystem(tree as never)).toThrow(message);
});

test("patterns that cannot meet, or nest, are no clash", async () => {
  const says = (text: string) => ({ [read]: () => text });
  const fs = createFileSystem({
    ":a": says("any"),
    ":a.md": says("md"),
    ":a.json": says("json"),
    "pr-:a.md": says("pr"),
    "12:30": says("literal"),
  });
  const found = ["x", "x.md", "x.json", "pr-1.md", "pr-.md", "12:30"].map((p) => fs.readText(p));
  expect(await Promise.all(found)).toEqual(["any", "md", "json", "pr", "md", "literal"]);
});

test("__proto__ is a key, however it is written, a param and a value", async () => {
  const fs = createFileSystem({
    a: { ["__proto__"]: { [read]: () => "computed" } },
    b: { __proto__: { [read]: () => "plain" } },
    ":__proto__": {
      [list]: () => [{ ["__proto__"]: "__proto__" }],
      [read]: (c) => c.params.__proto__,
    },
  });
  const found = ["a/__proto__", "b/__proto__", "__proto__"].map((path) => fs.readText(path));
  expect(await Promise.all(found)).toEqual(["computed", "plain", "__proto__"]);
  expect((await fs.stat("b")).type).toBe("directory");
  expect(await fs.exists("a/constructor")).toBe(false);
});
