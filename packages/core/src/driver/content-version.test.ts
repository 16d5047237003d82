import { expect, test } from "vitest";
import { contentVersion } from "./content-version.js";

test("every flipped bit and every length of zeros gives its own version", () => {
  const contents = Array.from({ length: 70 }, (_, length) => new Uint8Array(length));
  for (let bit = 0; bit < 67 * 8; bit++) {
    contents.push(new Uint8Array(67).with(bit >> 3, 1 << (bit % 8)));
  }
  expect(new Set(contents.map(contentVersion)).size).toBe(contents.length);
});

test("a view has the version of its own bytes", () => {
  const view = Uint8Array.of(9, 1, 2, 3, 4, 5, 9).subarray(1, 6);
  expect(contentVersion(view)).toBe(contentVersion(Uint8Array.of(1, 2, 3, 4, 5)));
});
