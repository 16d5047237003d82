import { expect, test } from "vitest";
import { runAsTheReadmeSays } from "../readme.fixture.js";

test("edits to Linear and a folder show in one diff, and land only with the commit", async () => {
  const { stdout, stderr, exitCode } = await runAsTheReadmeSays("stage-and-commit");
  expect({ stderr, exitCode }).toEqual({ stderr: "", exitCode: 0 });
  const [staged, committed] = stdout.split("== Committed\n");

  expect(staged).toContain(
    "folder: renew = every-tab\nENG-1: state: In Progress\ncomments on the fix: 0\n",
  );
  expect(staged.match(/^\+(?!\+\+).+/gm)).toEqual([
    "+Only one tab renews the token now.",
    "+state: Done",
    "+renew = one-tab",
  ]);
  expect(committed).toBe("folder: renew = one-tab\nENG-1: state: Done\ncomments on the fix: 1\n");
});
