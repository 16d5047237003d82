import { createCommand } from "@routefs/cli/internal";
import { tempDir, writeFiles } from "@routefs/testbed";
import { onTestFinished, vi } from "vitest";
import { subcommands } from "./commands/index.js";
import { dispatch } from "./dispatch.js";

interface Outcome {
  readonly status: number;
  readonly stdout: string;
  /** With the message of what the command threw. */
  readonly stderr: string;
}

/** Enters a new folder of `files` with a new state folder. Gives `routefs`, run in this process. */
export function inProcess(files: Record<string, string>): (...args: string[]) => Promise<Outcome> {
  const [before, cwd] = [process.cwd(), tempDir()];
  writeFiles(cwd, files);
  process.chdir(cwd);
  // Each run listens to these for good, as it expects to be the only one.
  for (const stream of [process.stdout, process.stderr]) stream.setMaxListeners(0);
  vi.stubEnv("XDG_STATE_HOME", tempDir())
    .stubEnv("ROUTEFS_STORE", "")
    .stubEnv("SHOP_TOKEN", "hush");
  onTestFinished(() => {
    process.chdir(before);
    vi.unstubAllEnvs();
  });

  return async (...args) => {
    const said = { stdout: "", stderr: "" };
    const spies = (["stdout", "stderr"] as const).map((name) =>
      vi.spyOn(process[name], "write").mockImplementation((text, ...rest) => {
        said[name] += Buffer.from(text).toString();
        rest.find((done) => typeof done === "function")?.();
        return true;
      }),
    );
    const status = await dispatch(subcommands)(createCommand("routefs"), args).catch((error) => {
      said.stderr += error.message;
      return error.exitCode === 0 ? 0 : 1;
    });
    for (const spy of spies) spy.mockRestore();
    return { status, ...said };
  };
}
