import Database from "libsql";
import { expect, test } from "vitest";
import { runAsTheReadmeSays } from "../readme.fixture.js";
import { notebook } from "./notebook.js";

test("files that a script writes are rows", async () => {
  expect(await runAsTheReadmeSays("sqlite")).toEqual({
    stdout: expect.stringMatching(/^bread\.md\ncook's tip\.md\n[^]*drink.*Milk, cocoa/),
    stderr: "",
    exitCode: 0,
  });
});

test.for(["'); DROP TABLE notes; --", "' OR 1=1 --", "_", "日本語"])(
  "%s stays text",
  async (text) => {
    const db = new Database(":memory:");
    const fs = notebook(db);
    await fs.writeFile("/notes/other.md", "plain");
    await fs.writeFile(`/notes/${text}.md`, text);

    expect(await fs.readdir(`/search/${text}`)).toEqual([{ name: `${text}.md`, type: "symlink" }]);
    expect(await fs.readText(`/search/${text}/${text}.md`)).toBe(text);
    await fs.remove(`/notes/${text}.md`);
    expect(db.prepare("SELECT * FROM notes").all()).toEqual([{ title: "other", body: "plain" }]);
  },
);

test("bytes that are no text are refused, and the note stays", async () => {
  const fs = notebook(new Database(":memory:"));
  await fs.writeFile("/notes/a.md", "kept");
  for (const bytes of [Uint8Array.of(0xff), Buffer.from("hi", "utf16le")]) {
    await expect(fs.writeFile("/notes/a.md", bytes)).rejects.toThrow("UTF-8");
  }
  expect(await fs.readText("/notes/a.md")).toBe("kept");
});
