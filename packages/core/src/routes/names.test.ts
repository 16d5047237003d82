import fc from "fast-check";
import { expect, test } from "vitest";
import { createFileSystem, encodeName, list, read } from "../index.js";
import { decodeName } from "./names.js";

test.each([
  ["auth bug", "auth bug"],
  ["100%", "100%"],
  ["50%ff", "50%ff"],
  ["日本語 \"'\n", "日本語 \"'\n"],
  ["a/b", "a%2Fb"],
  ["a%20b", "a%2520b"],
  ["..", "%2E%2E"],
  ["\0", "%00"],
])("%j is listed as %j", (value, name) => {
  expect(encodeName(value)).toBe(name);
  expect(decodeName(name)).toBe(value);
});

test("every listed value has one name, which leads back to it", async () => {
  const piece = fc.constantFrom(
    ..."%/.\0é2Fa5",
    "%2",
    "%C3",
    "%A9",
    "%ED%A0",
    ".md",
    "pr-",
    "__proto__",
  );
  const value = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(""));
  const property = fc.asyncProperty(fc.uniqueArray(value), async (values) => {
    const node = (kind: string) => ({
      [list]: () => values.map((v) => ({ v })),
      [read]: (c) => `${kind}:${c.params.v}`,
    });
    const fs = createFileSystem({ ":v": node("a"), ":v.md": node("b"), "pr-:v.md": node("c") });
    const contents = [];
    for (const { name } of await fs.readdir("/")) {
      expect(await fs.realpath(name)).toBe(`/${name}`);
      contents.push(await fs.readText(name));
    }
    expect(contents.sort()).toEqual(
      [..."abc"].flatMap((k) => values.map((v) => `${k}:${v}`)).sort(),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a listed name that no kernel would take fails the listing, and says why", async () => {
  const fs = createFileSystem({
    ":n": { [list]: () => [{ n: "é".repeat(128) }], [read]: () => "" },
  });
  await expect(fs.readdir("/")).rejects.toThrow(/at most 255 bytes/);
});
