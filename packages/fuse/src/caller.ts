// What /proc tells about the thread behind a request.
import { readFileSync } from "node:fs";
import { constants } from "node:os";

const { SIGHUP, SIGINT, SIGQUIT, SIGKILL, SIGTERM } = constants.signals;

/** Any signal that is about to end a process also shows as SIGKILL. */
const STOP_SIGNALS = [SIGHUP, SIGINT, SIGQUIT, SIGKILL, SIGTERM].reduce(
  (mask, signal) => mask | (1 << (signal - 1)),
  0,
);

/** Whether the thread has been told to stop. One that cannot be seen is taken to have been. */
export function isToldToStop(pid: number): boolean {
  const status = readStatus(pid);
  if (status === undefined) return true;
  const pending = status.matchAll(/^(?:Sig|Shd)Pnd:\s*\w*(\w{8})$/gm);
  return [...pending].some(([, mask = ""]) => Number.parseInt(mask, 16) & STOP_SIGNALS);
}

/** Whether this is a child of ours in the middle of `exec`, when no program is mapped yet. */
export function isBeingSpawned(pid: number): boolean {
  const status = readStatus(pid) ?? "";
  return status.includes(`\nPPid:\t${process.pid}\n`) && /^VmExe:\s*0 kB$/m.test(status);
}

/** Unlike `stat` and most files beside it, `status` does not wait for an `exec` to end. */
function readStatus(pid: number): string | undefined {
  try {
    return readFileSync(`/proc/${pid}/status`, "utf8");
  } catch {
    return undefined;
  }
}
