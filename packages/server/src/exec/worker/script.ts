import type { FileSystem } from "@routefs/core";
import { cutToBytes } from "@routefs/core/internal";
import { createShell } from "@routefs/just-bash";
import { limitMet } from "@routefs/tools/internal";
import { defineCommand } from "just-bash";
import type { Job, Outcome, WorkerLimits } from "../protocol.js";
import { Brake } from "./brake.js";

/** SQLite is on unless it is replaced. Python is off, but its absence is blamed on a browser. */
const ABSENT = ["sqlite3", "python", "python3"].map((name) =>
  defineCommand(name, async () => ({
    stdout: "",
    stderr: `bash: ${name}: command not found\n`,
    exitCode: 127,
  })),
);

/** What just-bash says of an abort, and its advice on options that a caller cannot set. */
const NOISE = /^bash: execution aborted\n|, increase executionLimits\.\w+/gm;

/** Runs a script in a shell of its own, so that nothing of it is left for the next. */
export async function runScript(
  fs: FileSystem,
  { script, cwd }: Extract<Job, { kind: "script" }>,
  limits: WorkerLimits,
): Promise<Outcome> {
  const { timeMs, memoryBytes, outputBytes } = limits;
  const shell = createShell(fs, {
    commands: ABSENT,
    deadlineMs: 2 * timeMs,
    // This counts what goes through pipes and into files too, so it is a limit on memory.
    limits: { maxOutputSize: Math.floor(memoryBytes / 8) },
  });
  const brake = new Brake(limits);
  const result = await shell.exec(script, { cwd, signal: brake.signal });
  brake.release();

  const own = limitMet(result);
  const sizeLimit = /output size/.test(result.stderr) ? "output" : "memory";
  const stoppedAt = brake.limit ?? (own === "size" ? sizeLimit : own);
  const stdout = cutToBytes(result.stdout, outputBytes);
  const stderr = cutToBytes(result.stderr, outputBytes);
  const isCut = stdout !== result.stdout || stderr !== result.stderr;
  return {
    exitCode: result.exitCode,
    stdout,
    stderr: stoppedAt ? stderr.replaceAll(NOISE, "") : stderr,
    stopped: stoppedAt !== undefined,
    limit: stoppedAt ?? (isCut ? "output" : undefined),
  };
}
