import { mkdtempSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { keepOnDisk } from "./keep-on-disk.js";

const bytes = (text: string) => new TextEncoder().encode(text);
const modeOf = (path: string) => statSync(path).mode & 0o777;

let root: string;
beforeEach(() => {
  root = realpathSync(mkdtempSync(join(tmpdir(), "keep-")));
  vi.stubEnv("XDG_STATE_HOME", join(root, "state"));
  vi.stubEnv("TMPDIR", root);
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true });
});

test("each refusal gets a private file of its own, named after the path", async () => {
  const keep = keepOnDisk();
  const first = await keep("/issues/ENG-1/content.md", bytes("one"));
  const second = await keep("/issues/ENG-1/content.md", bytes("two"));

  expect([readFileSync(first, "utf8"), readFileSync(second, "utf8")]).toEqual(["one", "two"]);
  expect(dirname(first)).toBe(join(root, "state/routefs/kept"));
  expect(first).toMatch(/-issues_ENG-1_content\.md$/);
  expect([modeOf(first), modeOf(dirname(first))]).toEqual([0o600, 0o700]);
});

test.for(["/../../x", "/a b/$(c)'\n", `/${"𠮷".repeat(300)}.md`, "/"])(
  "odd path %# gives a plain name inside the folder",
  async (path) => {
    const file = await keepOnDisk(root)(path, bytes("x"));
    expect(dirname(file)).toBe(root);
    expect(basename(file)).toMatch(/^\d[\p{L}\p{N}._-]+$/u);
  },
);

test("a relative XDG_STATE_HOME is ignored", async () => {
  vi.stubEnv("XDG_STATE_HOME", "relative");
  vi.stubEnv("HOME", root);
  expect(dirname(await keepOnDisk()("/a", bytes("x")))).toBe(`${root}/.local/state/routefs/kept`);
});

test("a folder that cannot be made gives way to a private temporary one", async () => {
  writeFileSync(join(root, "state"), "");
  const file = await keepOnDisk()("/a.md", bytes("kept"));
  expect(dirname(file)).toContain(join(root, "routefs-kept-"));
  expect([readFileSync(file, "utf8"), modeOf(dirname(file))]).toEqual(["kept", 0o700]);
});
