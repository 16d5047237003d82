import { toText } from "@routefs/core/internal";
import type {
  Command,
  CustomCommand,
  ExecResult,
  IFileSystem,
  ResolvedCommandContext,
} from "just-bash";
import { walkers } from "../commands/index.js";
import { decode, encode, printsBytes } from "../encoding.js";
import type { SystemFiles } from "../layout/system-files.js";
import { correct, diagnostic, isFault, untold } from "./diagnostics.js";
import type { Script } from "./script.js";

const STREAMS = ["/dev/stdin", "/dev/stdout", "/dev/stderr"];

/** One of just-bash's own commands, in a form that can be wrapped. */
export function builtIn(name: string): Command {
  return {
    name,
    trusted: false,
    async execute(args, ctx) {
      if (!ctx.origCommand) throw new Error("this version of just-bash does not have it");
      return ctx.origCommand(args);
    },
  };
}

/**
 * Gives a command that walks whole trees the script's filesystem itself. just-bash would hand it a
 * proxy that copies every result, at more than the cost of the call.
 */
export function unproxied(command: Command, fs: IFileSystem): Command {
  if (!walkers.includes(command)) return command;
  // Not a spread, which would call the context's getters.
  const own = { fs: { value: fs } };
  return { ...command, execute: (args, ctx) => command.execute(args, Object.create(ctx, own)) };
}

/** A custom command that is loaded when it first runs, if it is of that kind. */
export function loaded(command: CustomCommand): Command {
  if (!("load" in command)) return command;
  let loading: Promise<Command> | undefined;
  return {
    name: command.name,
    trusted: command.trusted,
    execute: async (args, ctx) => (await (loading ??= command.load())).execute(args, ctx),
  };
}

/** Makes a command fail, and say why, if the filesystem failed it. */
export function watched(command: Command, script: Script, system: SystemFiles): Command {
  const { name, trusted } = command;
  return {
    name,
    trusted,
    async execute(args, ctx) {
      const { parsed } = script;
      const step = script.begin("command", name);
      let result: ExecResult;
      try {
        result = await withStreams(args, ctx, system, () => command.execute(args, ctx));
      } catch (error) {
        const noted = step.errors.find((candidate) => candidate === error);
        if (!noted) {
          script.end(step, "failed");
          throw error;
        }
        result = { stdout: "", stderr: diagnostic(name, noted), exitCode: 1 };
      }
      script.binary.note(result);

      // What `tee` writes is its input, so the whole pipeline has to succeed.
      const own = name === "tee" ? "undecided" : "succeeded";
      const notes = script.end(step, script.parsed === parsed ? own : "unseen");
      if (step.errors.length === 0 && notes === "") return result;

      let stderr = correct(result.stderr, step.errors, (path) => ctx.fs.resolvePath(ctx.cwd, path));
      const faults = step.errors.filter(isFault);
      stderr += untold(name, faults, stderr);
      const exitCode = faults.length > 0 ? failureCode(name, result.exitCode) : result.exitCode;
      return { ...result, stderr: stderr + notes, exitCode, internalOutputAccounting: undefined };
    },
  };
}

/** To these commands 1 means "no match" or "they differ", and trouble is 2. */
function failureCode(name: string, exitCode: number): number {
  return Math.max(exitCode, /^([ef]?grep|rg|diff|cmp)$/.test(name) ? 2 : 1);
}

/** Lends the command's own streams to `/dev`, if it names one of them. */
async function withStreams(
  args: string[],
  ctx: ResolvedCommandContext,
  { devices }: SystemFiles,
  run: () => Promise<ExecResult>,
): Promise<ExecResult> {
  const named = STREAMS.filter((stream) => args.includes(stream));
  if (named.length === 0) return run();
  for (const stream of named) {
    devices.set(stream, encode(stream === "/dev/stdin" ? String(ctx.stdin) : "", "binary"));
  }
  try {
    const result = await run();
    const [out, err] = [devices.get("/dev/stdout"), devices.get("/dev/stderr")];

    return {
      ...result,
      stdout: result.stdout + (out ? decode(out, printsBytes(result) ? "binary" : "utf8") : ""),
      stderr: result.stderr + (err ? toText(err) : ""),
    };
  } finally {
    for (const stream of named) devices.delete(stream);
  }
}
