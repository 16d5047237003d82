import { createShell } from "@routefs/just-bash";
import { printResult } from "../shell/output.js";
import { mayReadStdin } from "../shell/reads-stdin.js";
import { signalStatus } from "../shell/signal-status.js";
import { readStdin } from "../shell/stdin.js";
import type { Session } from "./mode.js";

/** Runs one script, and gives its status. */
export async function runExec(
  { name, fs, readOnly, reporter, interruption }: Session,
  script: string,
): Promise<number> {
  const stop = new AbortController();
  const stopped = interruption().then((signal) => {
    stop.abort();
    return signalStatus(signal);
  });

  const hasInput = mayReadStdin(script) && !process.stdin.isTTY;
  const reading = hasInput ? readStdin((line) => reporter.log(`${name}: ${line}`)) : undefined;
  const stdin = await Promise.race([reading, stopped]);
  if (typeof stdin === "number") {
    process.stdin.destroy();
    return stdin;
  }

  const result = await createShell(fs, { readOnly }).exec(script, { stdin, signal: stop.signal });
  await Promise.race([printResult(result), stopped]);
  return stop.signal.aborted ? stopped : result.exitCode;
}
