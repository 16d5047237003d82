import type { Command, ExecResult, ResolvedCommandContext } from "just-bash";
import { decode, encode } from "../encoding.js";

/** What just-bash gives a command. */
export type Context = ResolvedCommandContext;

/** Ends a command, with this message on stderr. */
export class CommandError extends Error {}

/** Scripts match these words, so they stay as the C library has them. */
const STANDARD_REASONS = new Map([
  ["ENOENT", "No such file or directory"],
  ["ENOTDIR", "Not a directory"],
  ["EISDIR", "Is a directory"],
  ["ELOOP", "Too many levels of symbolic links"],
]);

/** The code of a filesystem's error. Anything else, such as an exceeded limit, is thrown on. */
export function codeOf(error: unknown): string {
  const code = error instanceof Error ? /^(E[A-Z]+):/.exec(error.message)?.[1] : undefined;
  if (code === undefined) throw error;
  return code;
}

/** Whether the error says that nothing is there, as for a broken link. An outage does not. */
export function leadsNowhere(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR", "ELOOP"].includes(codeOf(error));
}

/** What a command has printed so far, and how it will exit. */
export class Output implements ExecResult {
  stdout = "";
  stderr = "";
  exitCode = 0;

  constructor(
    private readonly name: string,
    private readonly failureCode: number,
  ) {}

  warn(message: string): void {
    this.stderr += `${this.name}: ${message}\n`;
  }

  fail(message: string): void {
    this.warn(message);
    this.exitCode = this.failureCode;
  }

  /** Reports a filesystem's error about `subject` with its true reason. */
  failOn(subject: string, error: unknown): void {
    const reason = STANDARD_REASONS.get(codeOf(error)) ?? String(Object(error).message);
    this.fail(`${subject}: ${reason}`);
  }
}

/** A command that fills an `Output`, or returns another command's result in its place. */
export function command(
  name: string,
  failureCode: number,
  run: (args: string[], ctx: Context, output: Output) => Promise<ExecResult | void>,
): Command {
  return {
    name,
    async execute(args, ctx) {
      if (args[0] === "--help" && ctx.origCommand) return ctx.origCommand(args);
      const output = new Output(name, failureCode);
      try {
        const result = await run(args, ctx, output);
        if (result) return result;
      } catch (error) {
        if (!(error instanceof CommandError)) throw error;
        output.fail(error.message);
      }
      return { stdout: output.stdout, stderr: output.stderr, exitCode: output.exitCode };
    },
  };
}

/** Text from just-bash's form of bytes, which is a string with one character for each. */
export function decodeBytes(bytes: string): string {
  return decode(encode(bytes, "binary"));
}

/** A file's content, or stdin for `-`, with one character for each byte. */
export async function readBytes(ctx: Context, name: string): Promise<string> {
  if (name === "-") return String(ctx.stdin);
  return ctx.fs.readFile(ctx.fs.resolvePath(ctx.cwd, name), "binary");
}
