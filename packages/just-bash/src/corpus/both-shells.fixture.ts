import { mountOn, tempDir } from "@routefs/testbed";
import { createShell } from "../index.js";
import { tracker } from "./tracker.fixture.js";

/** What a script printed, how it ended, and what reached the handlers. */
export interface Outcome {
  stdout: string;
  exitCode: number;
  /** A mount holds a removal back for a while, so this may grow after the script has ended. */
  changes(): Promise<unknown>;
}

/** Runs a script in `createShell`, on a fresh tracker. */
export async function inShell(script: string): Promise<Outcome> {
  const { fs, changes } = tracker();
  const { stdout, exitCode } = await createShell(fs).exec(script);
  return { stdout, exitCode, changes: async () => changes };
}

/** Mounts over FUSE. `run` runs a script in real bash, on a fresh tracker. */
export async function realBash(): Promise<{
  run(script: string): Promise<Outcome>;
  stop(): Promise<void>;
}> {
  const mounted = await mountOn("fuse", new URL("./tracker.fixture.ts", import.meta.url));
  const env = { LC_ALL: "C.UTF-8", TZ: "UTC", TMPDIR: await tempDir() };
  let copies = 0;
  return {
    async run(script) {
      const copy = `copy-${++copies}`;
      const root = `${mounted.dir}/${copy}`;
      const result = await mounted.sh(script, { cwd: root, env, timeoutMs: 15_000 });
      return {
        stdout: result.stdout.replaceAll(`${root}/`, "/").replaceAll(root, "/"),
        exitCode: result.exitCode,
        changes: () => mounted.call("changesOf", copy),
      };
    },
    stop: mounted.unmount,
  };
}
