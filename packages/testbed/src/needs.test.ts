import { afterEach, expect, test, vi } from "vitest";
import { needs } from "./index.js";

afterEach(() => vi.unstubAllEnvs());

test("what is lacking skips the test, by name", () => {
  vi.stubEnv("CI", "");
  const skip = vi.fn();
  needs({ skip }, "sh", process.execPath);
  needs({ skip }, "sh", "no-such-program", "none.graphql");
  expect(skip.mock.calls).toEqual([
    ["needs the program no-such-program, the contract none.graphql"],
  ]);
});

test("in CI it fails the test instead", () => {
  vi.stubEnv("CI", "true");
  expect(() => needs({ skip() {} }, "no-such-program")).toThrow("CI may not skip it");
});
