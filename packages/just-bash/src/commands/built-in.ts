import { Bash, type CommandName, type ExecResult, type IFileSystem } from "just-bash";
import type { Context } from "./command.js";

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
  const fs = new Proxy(view, {
    get(_, key) {
      // With these, a new shell would write its own /bin and /dev.
      if (key === "mkdirSync" || key === "writeFileSync") return undefined;
      const member: unknown = Reflect.get(view, key) ?? Reflect.get(ctx.fs, key);
      return typeof member === "function" ? member.bind(ctx.fs) : member;
    },
  }) as IFileSystem; // What the view lacks comes from `ctx.fs`.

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
