import { host } from "#host";
import type { FileSystem } from "@routefs/core";
import { Files } from "@routefs/posix/internal/files";
import { Bash, getCommandNames, type BashExecResult, type Command } from "just-bash";
import { resolveByName } from "../adapter.js";
import { commands as replacements } from "../commands/index.js";
import { decode } from "../encoding.js";
import { Layout } from "../layout/layout.js";
import { SystemFiles } from "../layout/system-files.js";
import { filesOptions } from "../options.js";
import { SIFT, siftCommand } from "./directory-globs.js";
import { HeldEmptying } from "./held-emptying.js";
import { keepOutputOnAbort } from "./kept-output.js";
import { markerCommand } from "./marker-command.js";
import { MARKER, markPipelines } from "./markers.js";
import { ScriptFs } from "./script-fs.js";
import { Script } from "./script.js";
import type { ExecOptions, Shell, ShellOptions, ShellResult } from "./shell.js";
import { builtIn, loaded, unproxied, watched } from "./watched-commands.js";

/** Variables that describe one run of bash, and must not be handed to the next. */
const OF_ONE_RUN = /^(\W|\d|(_|PWD|SHELLOPTS|BASHOPTS)$)/;

/** A bash shell whose root is `fs`, with `/tmp`, the save rules and true errors. */
export function createShell(fs: FileSystem, options: ShellOptions = {}): Shell {
  const layout = new Layout(fs, "full");
  const commands = new Map<string, Command>(
    [
      ...getCommandNames().map(builtIn),
      ...replacements,
      ...(options.commands ?? []).map(loaded),
    ].map((command) => [command.name, command]),
  );
  const names = new Set([...commands.keys(), MARKER, SIFT]);
  const files = new Files(fs, filesOptions(options, layout));

  async function exec(source: string, given: ExecOptions = {}): Promise<ShellResult> {
    const system = new SystemFiles(names, "full");
    const emptying = new HeldEmptying();
    const script = new Script(files, layout.around(system, undefined, emptying), emptying);
    const scriptFs = new ScriptFs(script, system);
    const cwd = resolveByName(`/${options.cwd ?? ""}`, given.cwd ?? ".");
    const env = { ...options.env, ...given.env };
    const { stdin, signal } = given;

    const run = async (): Promise<BashExecResult> => {
      if (signal) await keepOutputOnAbort();
      const bash = new Bash({
        fs: scriptFs,
        cwd,
        env: { ...env, PWD: cwd },
        executionLimits: options.limits,
        customCommands: [
          ...Array.from(commands.values(), (command) =>
            watched(unproxied(command, scriptFs), script, system),
          ),
          markerCommand(script),
          siftCommand,
        ],
      });
      bash.registerTransformPlugin(markPipelines(script));
      return bash.exec(source, {
        env: { OLDPWD: env.OLDPWD ?? cwd },
        // Left to itself, just-bash trims lines, also those of some here-documents.
        rawScript: true,
        signal,
        stdin: stdin instanceof Uint8Array ? decode(stdin, "binary") : stdin,
        stdinKind: stdin instanceof Uint8Array ? "bytes" : "text",
      });
    };

    const { env: ended = env, ...result } = await script.run(run, signal);
    host.settleBeforeExit(files);
    return {
      ...result,
      get stdoutBytes() {
        return script.binary.encode(result.stdout);
      },
      cwd: ended.PWD ?? cwd,
      env: Object.fromEntries(Object.entries(ended).filter(([name]) => !OF_ONE_RUN.test(name))),
    };
  }

  return { commands: [...commands.keys()].sort(), exec };
}
