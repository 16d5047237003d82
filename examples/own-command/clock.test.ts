import { expect, test } from "vitest";
import { runAsTheReadmeSays } from "../readme.fixture.js";

test("the command takes its own flags beside the built-in ones", async () => {
  expect(await runAsTheReadmeSays("own-command", "--at 2030-01-01T12:00:00Z")).toEqual({
    stdout: "21:00\n",
    stderr: "",
    exitCode: 0,
  });
});
