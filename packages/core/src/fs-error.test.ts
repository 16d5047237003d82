import { expect, test } from "vitest";
import { FsError, toFsError } from "./fs-error.js";

test.each([
  [Object.assign(new Error("no config"), { code: "ENOENT" }), "no config"],
  [{ message: "rate limited" }, "rate limited"],
  ["down", "down"],
  [Object.create(null), "input/output error"],
  [undefined, "input/output error"],
  [null, "input/output error"],
])("anything foreign is EIO with its message: %o", (thrown, reason) => {
  expect(toFsError(thrown, "/a")).toMatchObject({ code: "EIO", path: "/a", reason });
});

test("an FsError keeps its code and reason under another path", () => {
  expect(toFsError(new FsError("EAGAIN", "/x", "wait"), "/a").message).toBe("EAGAIN: /a: wait");
});

test("instanceof holds for a second copy's errors, and a subclass claims only its own", () => {
  class Special extends FsError {}
  expect({ [Symbol.for("routefs.FsError")]: true } instanceof FsError).toBe(true);
  expect(new Special("EIO", "/") instanceof Special).toBe(true);
  expect(new FsError("EIO", "/") instanceof Special).toBe(false);
});
