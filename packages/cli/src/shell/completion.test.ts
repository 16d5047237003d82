import { expect, test } from "vitest";
import { complete } from "./completion.js";

const tree = {
  ".": ["a b", "a(c", "my dir", "it's $5", ".hidden", "bad\u001b[2J", "日本😀", "日本😁"],
  "my dir/": ["x"],
};
const vocabulary = {
  commands: () => ["grep", "cat"],
  names: async (directory) => tree[directory] ?? [],
  isDirectory: async (path) => path === "my dir",
};

test.for([
  ["gr", "grep "],
  ["ls | A=1 gr", "ls | A=1 grep "],
  ["if c", "if cat "],
  ["cat m", "cat my\\ dir/"],
  ["cat my\\", "cat my\\ dir/"],
  ["cat my\\ dir/", "cat my\\ dir/x "],
  ["cat 'my dir/", "cat 'my dir/x' "],
  ["ls >i", "ls >it\\'s\\ \\$5 "],
  ['cat "i', 'cat "it\'s \\$5" '],
  ["cat 'i", "cat 'it'\\''s $5' "],
  ["cat .", "cat .hidden "],
  ["cat 日", "cat 日本"],
])("%j becomes %j", async ([line, completed]) => {
  expect(await complete(line!, vocabulary)).toEqual([[completed], line]);
});

test("with nothing to add it offers the choices, and never a name that steers the terminal", async () => {
  expect(await complete("cat a", vocabulary)).toEqual([["a b", "a(c"], "a"]);
  expect(await complete("cat b", vocabulary)).toEqual([[], "b"]);
});
