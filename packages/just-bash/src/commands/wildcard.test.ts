import { expect, test } from "vitest";
import { wildcard } from "./wildcard.js";

test.for([
  ["*.md", ".a.md", "a.mdx"],
  ["a?c", "a🎉c", "ac"],
  ["*a*b", "aab", "aba"],
  ["[!a-c]", "d", "b"],
  ["[]a-]", "-", "b"],
  ["[[:digit:]x]*", "7up", "up"],
  ["[[]a]", "[a]", "a"],
  ["\\*", "*", "a"],
  ["[a", "[a", "a"],
  [`${"*a".repeat(40)}b`, `${"a".repeat(200)}b`, "a".repeat(200)],
])("%s", ([pattern, match, other]) => {
  expect([match, other].map(wildcard(pattern))).toEqual([true, false]);
});
