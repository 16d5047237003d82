import type { Shell, ShellResult } from "@routefs/just-bash";
import type { Vocabulary } from "./completion.js";
import type { ShellState } from "./state.js";

const BUILTINS = "cd declare eval exit export read set shopt source test type unset".split(" ");

/** Keys are not read while Tab is being answered, so a slow service gets only this long. */
const PATIENCE_MS = 5000;

/** Asks the shell itself, which also knows `/tmp` and the files that are not saved yet. */
export function vocabularyOf(shell: Shell, state: ShellState): Vocabulary {
  const ask = (script: string, path: string): Promise<ShellResult> =>
    shell.exec(script, {
      cwd: state.cwd,
      env: { path: path.replace(/^~\//, () => `${state.env.HOME}/`) },
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
  return {
    commands: () => [...shell.commands, ...BUILTINS, ...state.functionNames],
    names: async (path) =>
      (await ask('ls -A1 -- "$path"', path)).stdout.split("\n").filter(Boolean),
    isDirectory: async (path) => (await ask('[ -d "$path" ]', path)).exitCode === 0,
  };
}
