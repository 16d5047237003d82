import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { join } from "node:path";
import { capture } from "./capture.js";
import { RunError, type Report } from "./report.js";
import type { SignalRelay } from "./signals.js";

/**
 * The child enters the mount, since `spawn` would wait for that while this process must serve it.
 * A word on descriptor 3 tells these failures from a command's own exit status.
 */
const LAUNCH = `
  cd -- "$1" || { printf directory >&3; exit 125; }
  shift
  command -v -- "$1" >/dev/null || { printf command >&3; exit 127; }
  exec "$@" 3>&-`;

/** Where and how a command runs. */
export interface Setting {
  readonly directory: string;
  /** A folder for the pipes that put its output in the report. Without one, it shares ours. */
  readonly pipeFolder: string | undefined;
  readonly signals: SignalRelay;
}

/** Runs the report's command to its end, and notes how that went. */
export async function execute(
  report: Report,
  { directory, pipeFolder, signals }: Setting,
): Promise<void> {
  const [out, err] = pipeFolder
    ? await Promise.all([capture(join(pipeFolder, "out")), capture(join(pipeFolder, "err"))])
    : [];
  try {
    if (signals.interrupted)
      throw new RunError("INTERRUPTED", "interrupted before the command began");
    const child = spawn("/bin/sh", ["-c", LAUNCH, "routefs", directory, ...report.command], {
      stdio: ["inherit", out?.fd ?? "inherit", err?.fd ?? "inherit", "pipe"],
    });
    signals.handTo(child);
    let missing = "";
    child.stdio[3]?.on("data", (word: Buffer) => (missing += word.toString()));
    await once(child, "close");

    if (missing === "directory") throw new RunError("NO_MOUNT", `cannot enter ${directory}`);
    if (missing === "command") {
      const hint = /\s/.test(report.command[0] ?? "")
        ? "run a script with: sh -c 'SCRIPT'"
        : "check its name and PATH";
      throw new RunError("COMMAND_NOT_FOUND", `${report.command[0]}: command not found; ${hint}`);
    }
    report.ran = true;
    report.signal = child.signalCode;
    report.exitCode = child.signalCode
      ? 128 + constants.signals[child.signalCode]
      : (child.exitCode ?? 1);
  } finally {
    if (out && err) {
      const [stdout, stderr] = await Promise.all([out.finish(), err.finish()]);
      report.stdout = stdout.text;
      report.stderr = stderr.text;
      report.truncated = stdout.truncated || stderr.truncated;
    }
  }
}
