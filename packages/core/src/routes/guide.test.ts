import { expect, test } from "vitest";
import { createFileSystem, describe, exists, fragment, link, list, read, write } from "../index.js";

const tree = fragment({
  [describe]: "The team's books.",
  books: {
    ":isbn": {
      [list]: () => [{ isbn: 1 }, { isbn: "AGENTS.md" }],
      "notes.md": { [describe]: "Free text.", [read]: (c) => c.params.isbn, [write]: () => {} },
      author: { [link]: () => null },
    },
  },
  search: { ":words": {} },
});

test("the guide tells the layout, what is writable, and how", async () => {
  const text = await createFileSystem(tree, { guide: true }).readText("AGENTS.md");
  expect(text).toContain("The team's books.");
  expect(text).toContain("    - `notes.md` (writable): Free text.\n    - `author` (link)\n");
  expect(text).toContain("- `<words>/` (not listed: open it by name)");
  expect(text).toContain("- `books/<isbn>/notes.md`: edit");
  expect(text).toContain("ls books/\ncat 'books/<isbn>/notes.md'");
});

test("it is listed at the root alone, readable everywhere, and hides no record", async () => {
  const fs = createFileSystem(tree, { guide: true });
  expect((await fs.readdir("/")).map(({ name }) => name)).toContain("AGENTS.md");
  expect((await fs.readdir("/books")).map(({ name }) => name)).toEqual(["1", "AGENTS%2Emd"]);
  expect(await fs.readText("/books/AGENTS%2Emd/notes.md")).toBe("AGENTS.md");
  expect(await fs.readText("/search/x/AGENTS.md")).toBe(await fs.readText("/AGENTS.md"));
  await expect(fs.writeFile("/books/1/AGENTS.md", "")).rejects.toThrow("read-only");
});

test("there is none unless asked for, and a tree's own wins", async () => {
  expect(await createFileSystem(tree).exists("AGENTS.md")).toBe(false);
  const fs = createFileSystem({ "AGENTS.md": { [read]: () => "mine" } }, { guide: true });
  expect([await fs.readText("AGENTS.md"), (await fs.readdir("/")).length]).toEqual(["mine", 1]);
});

test("a node that only turns away dot-names is not in the guide", async () => {
  const tree = { ".:probe": { [exists]: () => false }, "a.txt": { [read]: () => "" } };
  const guide = await createFileSystem(tree, { guide: true }).readText("/AGENTS.md");
  expect([guide.includes("a.txt"), guide.includes("probe")]).toEqual([true, false]);
});
