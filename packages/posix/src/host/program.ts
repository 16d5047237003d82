import { spawn, type ChildProcess } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, isAbsolute, join } from "node:path";
import { MountError } from "./mount-error.js";

/** Options of `runProgram`. */
export interface ProgramOptions {
  /** Descriptors that the program gets as 3, 4 and so on. */
  readonly extraFds?: readonly number[] | undefined;
  /** Added to this process's environment. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** When the program is killed. Default: 30 000. */
  readonly timeoutMs?: number | undefined;
}

/** A program that has its process already, and waits for the word. */
export interface Standby {
  /** Lets it run. The word is given before this returns, so it also works while exiting. */
  run(timeoutMs: number): Promise<void>;
  /** Ends it, if it was never run. */
  dismiss(): void;
}

const SYSTEM_FOLDERS = ["/usr/bin", "/bin", "/usr/sbin", "/sbin"];

/** A session of its own spares a program the terminal's Ctrl-C; the root is in no mount of ours. */
const APART = { detached: true, cwd: "/" } as const;

/** The path of a program on the `PATH` or in the system's folders, `sbin` included. */
export function findProgram(name: string): string | undefined {
  if (isAbsolute(name)) return isExecutable(name) ? name : undefined;
  const folders = [...(process.env.PATH ?? "").split(delimiter), ...SYSTEM_FOLDERS];
  return folders
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, name))
    .find(isExecutable);
}

/** Runs a program, with no shell. If it fails, rejects with a `MountError` that has its stderr. */
export async function runProgram(
  command: string,
  args: readonly string[],
  options?: ProgramOptions,
): Promise<void> {
  await programOutput(command, args, options);
}

/** Like `runProgram`, and gives what the program printed. */
export async function programOutput(
  command: string,
  args: readonly string[],
  { extraFds = [], env, timeoutMs = 30_000 }: ProgramOptions = {},
): Promise<string> {
  const program = findProgram(command);
  if (program === undefined) throw new MountError(`${command} is not installed`);
  const child = spawn(program, args, {
    ...APART,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe", ...extraFds],
  });
  return watch(child, command)(timeoutMs);
}

/**
 * Starts a program's process now, to run it later. Starting it later could hang for ever: a new
 * process closes the files that it inherits, and closing one on our own mount waits for this
 * thread, which is waiting for the new process.
 */
export function standBy(command: string, args: readonly string[]): Standby {
  const script = `trap '' INT TERM HUP; read -r _ && exec "$@"`;
  const child = spawn("/bin/sh", ["-c", script, "sh", findProgram(command) ?? command, ...args], {
    ...APART,
    stdio: "pipe",
  });
  const outcome = watch(child, command);
  // If the process has died, `outcome` says so.
  child.stdin.on("error", () => {});
  return {
    async run(timeoutMs) {
      child.stdin.write("\n");
      await outcome(timeoutMs);
    },
    dismiss: () => void child.stdin.destroy(),
  };
}

/** Listens to a child from now on, and gives the function that waits for its end. */
function watch(child: ChildProcess, command: string): (timeoutMs: number) => Promise<string> {
  const name = basename(command);
  let stdout = "";
  let stderr = "";
  child.stdout?.setEncoding("utf8").on("data", (text: string) => (stdout += text));
  child.stderr?.setEncoding("utf8").on("data", (text: string) => (stderr += text));
  const ended = new Promise<string | undefined>((resolve) => {
    child.on("error", (error) => resolve(`${name} could not start: ${error.message}`));
    child.on("close", (status, signal) => {
      const said = stderr.trim().replace(/\s*\n\s*/g, " ");
      resolve(status === 0 ? undefined : said || `${name} ended with ${signal ?? status}`);
    });
  });

  return (timeoutMs) =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        abandon(child);
        reject(new MountError(`${name} gave no answer in ${timeoutMs / 1000} s`));
      }, timeoutMs);
      void ended.then((failure) => {
        clearTimeout(timer);
        if (failure === undefined) resolve(stdout);
        else reject(new MountError(failure));
      });
    });
}

/** A process that is stuck on a mount may outlast even SIGKILL, so nothing waits for it. */
function abandon(child: ChildProcess): void {
  child.kill("SIGKILL");
  child.unref();
  for (const stream of child.stdio) stream?.destroy();
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
