import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createShell } from "@routefs/just-bash";
import { expect, onTestFinished, test } from "vitest";
import { tracker } from "../project-tracker/tracker.js";

const script = readFileSync(new URL("close-tasks.sh", import.meta.url), "utf8");

test("the script closes one person's tasks, and nobody else's", async () => {
  const fs = tracker();

  const result = await createShell(fs).exec(script, { env: { PERSON: "ada" } });

  expect(result).toMatchObject({ stdout: "closed: Fix the login crash\n", exitCode: 0 });
  expect(await fs.readdir("/people/ada/todo")).toEqual([]);
  expect(await fs.readText("/tasks/1/notes.md")).toBe("Safari only.\nClosed by ada.\n");
  expect(await fs.readText("/tasks/2/status")).toBe("open\n");
});

test("a second run finds nothing to do", async () => {
  const shell = createShell(tracker());
  await shell.exec(script, { env: { PERSON: "ben" } });

  const result = await shell.exec(script, { env: { PERSON: "ben" } });

  expect(result).toMatchObject({ stdout: "", stderr: "", exitCode: 0 });
});

test("a refused write fails the script with its reason, and changes nothing", async () => {
  const fs = tracker();
  // Refused content is kept on disk, by default in your state folder.
  const keepDirectory = mkdtempSync(join(tmpdir(), "kept-"));
  onTestFinished(() => rmSync(keepDirectory, { recursive: true }));

  const shell = createShell(fs, { keepDirectory });
  const { stderr, exitCode } = await shell.exec("echo later > tasks/1/status");

  expect(stderr).toContain("write open or done");
  expect(exitCode).toBe(1);
  expect(await fs.readText("/tasks/1/status")).toBe("open\n");
});
