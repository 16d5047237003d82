import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { directory } from "../index.js";
import { mergeText } from "./text.js";
import { numbers, open, treeOf } from "./workspace.fixture.js";

const binary = (seed) => {
  const next = numbers(seed);
  return Uint8Array.from({ length: 300 }, () => next(256));
};
const long = Array.from({ length: 40 }, (_, line) => `line ${line}\n`).join("");

/** The content of each file before and after; `null` where there is none. */
const CASES = {
  "/new": [null, "a\n"],
  "/deleted": ["a\n", null],
  "/new-empty": [null, ""],
  "/deleted-empty": ["", null],
  "/emptied": ["a\n", ""],
  "/gains-newline": ["a\nb", "a\nb\n"],
  "/loses-newline": ["a\nb\n", "a\nc"],
  "/crlf": ["a\r\nb\r\n", "a\r\nc\r\n"],
  "/bom": ["\uFEFFa\n", "\uFEFFb\n"],
  "/hunks": [long, long.replace("line 2\n", "").replace("line 8", "x\ny").replace("line 30", "z")],
  "/binary": [binary(1), binary(2)],
  "/new-binary": [null, binary(3)],
  "/deleted-binary": [binary(4), null],
  "/latin1": [Buffer.from("é\n", "latin1"), "é\n"],
  "/with space": ["a\n", "b\n"],
  "/empty with space": [null, ""],
  '/"quo\\te\t\n日本': ["a\n", "-- b\n"],
};

test("git apply turns the base into the workspace", async () => {
  const root = mkdtempSync(join(tmpdir(), "routefs-diff-"));
  const base = directory(root);
  onTestFinished(() => base.close().then(() => rmSync(root, { recursive: true })));
  for (const [path, [before]] of Object.entries(CASES))
    if (before !== null) await base.writeFile(path, before);
  await base.mkdir("/folder");
  for (const path of ["/script", "/to-link", "/folder/file"]) await base.writeFile(path, "x\n");
  await base.symlink("new", "/link");

  const { ws } = await open(base);
  for (const [path, [, after]] of Object.entries(CASES))
    await (after === null ? ws.fs.remove(path) : ws.fs.writeFile(path, after));
  await ws.fs.setAttributes("/script", { mode: 0o755 });
  await ws.fs.rename("/folder", "/moved");
  for (const path of ["/link", "/to-link"]) {
    await ws.fs.remove(path);
    await ws.fs.symlink("crlf", path);
  }

  const expected = await treeOf(ws.fs);
  const script = "umask 022 && git apply --whitespace=nowarn";
  const env = { PATH: process.env.PATH, GIT_CEILING_DIRECTORIES: tmpdir() };
  execFileSync("sh", ["-c", script], { cwd: root, env, input: await ws.diff() });
  expect(await treeOf(base)).toEqual(expected);
  expect(await base.readFile("/binary")).toEqual(binary(2));
});

test.each([
  ["neighbouring lines", "a\nb\n", "A\nb\n", "a\nB\n", "A\nB\n"],
  ["the same edit and one more", "a\nb\nc\n", "A\nb\nc\n", "A\nb\nC\n", "A\nb\nC\n"],
  ["a deletion beside an edit", "a\nb\nc\n", "a\nc\n", "a\nb\nC\n", "a\nC\n"],
  ["one line changed twice", "a\n", "b\n", "c\n", undefined],
  ["two additions at one place", "a\n", "a\nb\n", "a\nc\n", undefined],
  ["an edit inside a deletion", "a\nb\nc\nd\n", "d\n", "a\nB\nc\nd\n", undefined],
  ["a line below one left open", "a\nb\n", "a\nB", "a\nb\nc\n", undefined],
])("merging %s", (_name, ancestor, ours, theirs, merged) => {
  expect([mergeText(ancestor, ours, theirs), mergeText(ancestor, theirs, ours)]).toEqual([
    merged,
    merged,
  ]);
});
