import { Bash, type CommandName, type ExecResult, type IFileSystem } from "just-bash";
import type { Context } from "./command.js";

// prettier-ignore
const METHODS = [
  "readFile", "readFileBytes", "readFileBuffer", "readdir", "readdirWithFileTypes", "readlink",
  "exists", "stat", "lstat", "realpath", "resolvePath", "getAllPaths", "writeFile", "appendFile",
  "createExclusive", "mkdir", "rm", "cp", "mv", "chmod", "symlink", "link", "utimes",
] as const;

/**
 * Runs one of just-bash's own commands on the caller's filesystem, with some methods replaced.
 * `ctx.origCommand` takes no other filesystem, so the command gets a shell to itself.
 */
export async function runBuiltIn(
  ctx: Context,
  name: CommandName,
  args: string[],
  view: Partial<IFileSystem> = {},
  stdin = "",
): Promise<ExecResult> {
  const inherited = METHODS.map((method) => [method, ctx.fs[method]?.bind(ctx.fs)]);
  const fs: IFileSystem = { ...Object.fromEntries(inherited), ...view };
  const shell = new Bash({
    fs,
    cwd: ctx.cwd,
    commands: [name],
    executionLimits: ctx.limits,
    defenseInDepth: false, // `ctx.fs` answers only within the calling shell's own defence context.
  });
  const { stdout, stderr, exitCode } = await shell.exec(name, { args, stdin, signal: ctx.signal });
  return { stdout, stderr, exitCode };
}
