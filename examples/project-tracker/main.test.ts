import { expect, test } from "vitest";
import { runAsTheReadmeSays } from "../readme.fixture.js";

test("the tour follows links, saves, and shows a refusal", async () => {
  const { stdout, stderr, exitCode } = await runAsTheReadmeSays("project-tracker");
  expect({ stderr, exitCode }).toEqual({ stderr: "", exitCode: 0 });
  expect(stdout.split(/^\$ .*\n/m).map((output) => output.trim())).toEqual([
    "",
    "1\nFix the login crash",
    "Ada Sample",
    "Safari only.\nFixed in 2.1.",
    expect.stringContaining("write open or done"),
    "",
    "tasks/1/status:done\ntasks/3/status:done",
  ]);
});
