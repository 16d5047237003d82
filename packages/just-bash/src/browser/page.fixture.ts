import { createFileSystem, link, read, write } from "@routefs/core";
import { createShell } from "@routefs/just-bash";

/** Runs a script against a small tree. This module is what the test bundles for the browser. */
export async function run(script: string): Promise<object> {
  const saves: string[] = [];
  const fs = createFileSystem({
    notes: {
      "plan.md": {
        [read]: () => saves.at(-1) ?? "draft café\n",
        [write]: async (_, data) => {
          await new Promise((resolve) => setTimeout(resolve));
          saves.push(new TextDecoder().decode(data));
        },
      },
      all: { [link]: () => "/notes" },
    },
  });
  const { stdout, stderr, exitCode } = await createShell(fs).exec(script);
  return { stdout, stderr, exitCode, saves };
}
