import fc from "fast-check";
import { expect, test } from "vitest";
import { looksTemporary } from "./temporary-names.js";

test.for([
  "f.md~",
  ".f.md.swp",
  ".f.md.swpx",
  "#f.md#",
  ".f.md.AUFJ2L",
  "f.md.tmp",
  "f.md.tmp.4121.1766292000",
  "f.md.bak",
  ".tmpAb3xQz",
  "tmp.Zr8kQw1LmP",
  "f.md___jb_tmp___",
  "._f.md",
  ".DS_Store",
  ".nfs000000000000000400000001",
])("%s is temporary even where any name is a route", (name) => {
  expect(looksTemporary(name, { isRoute: true })).toBe(true);
});

test.for(["sed8qVD0z", "4913", "tmpab_3xk9q", "Xk3qPz9L", "f.md.2894613750", "f.md.abcdef"])(
  "%s is temporary, but a route of that name needs O_EXCL to count",
  (name) => {
    expect(looksTemporary(name, { isRoute: false })).toBe(true);
    expect(looksTemporary(name, { isRoute: true, exclusive: true })).toBe(true);
    expect(looksTemporary(name, { isRoute: true })).toBe(false);
  },
);

test.for(["tmp", "temp.md", "tmp.json", "content_tmp.md"])(
  "%s is temporary unless a route",
  (name) => {
    expect(looksTemporary(name, { isRoute: false })).toBe(true);
    expect(looksTemporary(name, { isRoute: true, exclusive: true })).toBe(false);
  },
);

test.for([
  "contnet.md",
  "content.mdd",
  "content",
  "contents",
  "Content.md",
  "CONTENT.MD",
  "content2.md",
  "descrptn.md",
  "README",
  "Makefile",
  "ToDoList",
  "myNotes1",
  "ENG123.md",
  "ENG-1234567.md",
  "20261221.md",
  "template.md",
  "new.md",
  "info.json",
  "intro.swf",
  ".content.md",
  "заметки.md",
])("%s is a person's name for a file", (name) => {
  for (const isRoute of [true, false]) {
    expect(looksTemporary(name, { isRoute, exclusive: true, mode: 0o644 })).toBe(false);
  }
});

test("nearly all of perl's eight random characters are told from words", () => {
  const alphabet = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  const names = fc.stringOf(fc.constantFrom(...alphabet), { minLength: 8, maxLength: 8 });
  const sample = fc.sample(fc.noBias(names), { seed: 1, numRuns: 20_000 });
  const missed = sample.filter((name) => !looksTemporary(name, { isRoute: true, exclusive: true }));
  expect(missed.length / sample.length).toBeLessThan(0.004);
});
