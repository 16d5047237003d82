import { expect, test } from "vitest";
import { runAsTheReadmeSays } from "./readme.fixture.js";

test("the suite of bash tests runs by itself", async () => {
  expect(await runAsTheReadmeSays("bash-tests")).toMatchObject({
    stdout: expect.stringMatching(/Tests +3 passed/),
    exitCode: 0,
  });
});
