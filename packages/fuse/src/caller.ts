// What /proc tells about the thread behind a request.
import { readFileSync } from "node:fs";
import { constants } from "node:os";

const { SIGHUP, SIGINT, SIGQUIT, SIGKILL, SIGTERM } = constants.signals;

/** Any signal that is about to end a process also shows as SIGKILL. */
const STOP_SIGNALS = [SIGHUP, SIGINT, SIGQUIT, SIGKILL, SIGTERM].reduce(
  (mask, signal) => mask | (1 << (signal - 1)),
  0,
);

/** The kernel's `PF_FORKNOEXEC`, which every thread but a process's first has as well. */
const FORKED_WITHOUT_EXEC = 0x40;

/** Whether the thread has been told to stop. One that cannot be seen is taken to have been. */
export function isToldToStop(pid: number): boolean {
  const status = readProc(pid, "status");
  if (status === undefined) return true;
  const pending = status.matchAll(/^(?:Sig|Shd)Pnd:\s*\w*(\w{8})$/gm);
  return [...pending].some(([, mask = ""]) => Number.parseInt(mask, 16) & STOP_SIGNALS);
}

/** Whether this is a child of ours in the middle of `exec`, which closes the files it inherited. */
export function isBeingSpawned(pid: number): boolean {
  const status = readProc(pid, "status");
  if (field(status, "PPid") !== process.pid || field(status, "Tgid") !== pid) return false;

  // Linux 6 closes them once our program is unmapped. `stat` would then wait for the `exec` to end.
  const programSize = field(status, "VmExe");
  if (programSize === 0) return true;

  // Later kernels close them first, while the child is still a copy of us.
  const isOurProgram = programSize === field(readProc(process.pid, "status"), "VmExe");
  return isOurProgram && (flagsOf(pid) & FORKED_WITHOUT_EXEC) !== 0;
}

/** A number in `status`, or `NaN`, which equals nothing. */
function field(status: string | undefined, name: string): number {
  return Number(new RegExp(`^${name}:\\s*(\\d+)`, "m").exec(status ?? "")?.[1]);
}

/** The seventh field of `stat` after the program's name, which may itself hold ") ". */
function flagsOf(pid: number): number {
  return Number(readProc(pid, "stat")?.split(") ").at(-1)?.split(" ")[6]);
}

function readProc(pid: number, file: "status" | "stat"): string | undefined {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return undefined;
  }
}
