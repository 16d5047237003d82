import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test, vi } from "vitest";
import { findProgram, programOutput, runProgram, standBy } from "./program.js";
import { shellQuote } from "./shell-quote.js";

const AWKWARD = `a b;$(c) 'd' "e" *`;

test("arguments and environment reach a program as they are", async () => {
  const script = 'printf "%s|%s" "$0" "$EXTRA"';
  expect(await programOutput("sh", ["-c", script, AWKWARD], { env: { EXTRA: "x" } })).toBe(
    `${AWKWARD}|x`,
  );
});

test("a failure says what the program said, or how it ended", async () => {
  await expect(runProgram("sh", ["-c", "echo no >&2; echo way >&2; exit 3"])).rejects.toMatchObject(
    { name: "MountError", message: "no way" },
  );
  await expect(runProgram("sh", ["-c", "exit 3"])).rejects.toThrow("sh ended with 3");
  await expect(runProgram("routefs-absent", [])).rejects.toThrow("routefs-absent is not installed");
  await expect(runProgram("sleep", ["60"], { timeoutMs: 20 })).rejects.toThrow("gave no answer");
});

test("system programs are found without a PATH", () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("PATH", "");
  expect(findProgram("umount")).toMatch(/bin\/umount$/);
});

test("a program on standby runs with its arguments, unless it was dismissed", async () => {
  const command = ["-c", 'printf %s "$0" >&2; exit 1', AWKWARD];
  await expect(standBy("sh", command).run(30_000)).rejects.toThrow(AWKWARD);

  const dismissed = standBy("sh", command);
  dismissed.dismiss();
  await expect(dismissed.run(30_000)).rejects.toThrow("sh ended with 1");
});

test("a quoted word comes through a shell unchanged", () => {
  const echoed = execFileSync("sh", ["-c", `printf %s ${shellQuote(AWKWARD)}`]);
  expect(echoed.toString()).toBe(AWKWARD);
  expect(shellQuote("/tmp/linear")).toBe("/tmp/linear");
});
