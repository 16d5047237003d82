import { expect, test } from "vitest";
import { parseValue } from "./value.js";

test.for([
  ["hello", "hello"],
  ["", ""],
  ["007", "007"],
  ["-3", -3],
  ['"3"', "3"],
  ['{"a":[null]}', { a: [null] }],
] as const)("%j is stored as %j", ([text, value]) => {
  expect(parseValue(text)).toEqual(value);
});

test.for(['{"a":1', "12345678901234567890", "[1e999]"])("%s is refused", (text) => {
  expect(() => parseValue(text)).toThrow("--string");
});
