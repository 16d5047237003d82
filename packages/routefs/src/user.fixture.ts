import { join } from "node:path";
import {
  host,
  repositoryPath,
  sh,
  tempDir,
  writeFiles,
  type Running,
  type ShResult,
} from "@routefs/testbed";
import { expect, onTestFinished } from "vitest";

const bin = repositoryPath("packages/routefs/bin.js");

interface User {
  readonly cwd: string;
  readonly state: string;
  shell(script: string): Promise<ShResult>;
  /** The output of a script, every command of which must succeed. */
  run(script: string): Promise<string>;
  refused(script: string, message: RegExp): Promise<void>;
  /** Starts `routefs`, which ends with the test. */
  start(...args: string[]): Running;
}

/** Someone with a state folder of their own and no keys, in a folder that holds `files`. */
export function user(files: Record<string, string> = {}): User {
  const cwd = tempDir();
  const state = join(tempDir(), "state");
  writeFiles(cwd, files);
  const env = {
    XDG_STATE_HOME: state,
    ROUTEFS_STORE: "",
    LINEAR_API_KEY: "",
    LINEAR_ACCESS_TOKEN: "",
    GITHUB_TOKEN: "",
    GH_TOKEN: "",
    NO_COLOR: "",
    TERM: "xterm",
    NODE: process.execPath,
    BIN: bin,
  };
  const shell = (script: string) =>
    sh(`routefs() { "$NODE" "$BIN" "$@"; }\n${script}`, { cwd, env, timeoutMs: 50_000 });
  return {
    cwd,
    state: join(state, "routefs"),
    shell,
    async run(script: string): Promise<string> {
      const { stdout, stderr, exitCode } = await shell(`set -eo pipefail\n${script}`);
      expect(exitCode, stderr).toBe(0);
      return stdout;
    },
    async refused(script: string, message: RegExp): Promise<void> {
      const stderr = expect.stringMatching(message);
      expect(await shell(script)).toEqual({ stdout: "", stderr, exitCode: 1 });
    },
    start(...args: string[]) {
      const running = host.start([process.execPath, bin, ...args], { cwd, env });
      onTestFinished(async () => {
        running.kill();
        await running.exited;
      });
      return running;
    },
  };
}
