import { expect, test } from "vitest";
import { outcome } from "./gate.fixture.js";
import { memory } from "./memory.js";

test("first files get their directories, and clashing ones are refused", async () => {
  expect(await memory({ "a/b/c": "x" }).readdir("/a")).toEqual([{ name: "b", type: "directory" }]);
  expect(() => memory({ "/a": "", a: "" })).toThrow("given twice");
  expect(() => memory({ "/a": "", "/a/b": "" })).toThrow("ENOTDIR");
});

test("shares no bytes with its callers", async () => {
  const data = Uint8Array.of(1);
  const fs = memory({ f: data });
  data[0] = 2;
  (await fs.readFile("f"))[0] = 3;
  expect([...(await fs.readFile("f"))]).toEqual([1]);
});

test("refuses a file of 2 GiB, and keeps what it had", async () => {
  const fs = memory({ f: "x" });
  expect(await outcome(fs.truncate("f", 2 ** 31))).toBe("EFBIG");
  expect(await fs.readText("f")).toBe("x");
});
