import { printsBytes } from "../../encoding.js";
import { CommandError, decodeBytes } from "../command.js";
import type { Entry } from "../entry.js";
import { formatter } from "./printf.js";
import type { Search, Test } from "./search.js";

/** The action that `word` starts, if it is one. */
export function parseAction(search: Search, word: string): Test | undefined {
  const { ctx, output } = search;
  switch (word) {
    case "-print":
    case "-print0":
      search.acts = true;
      return (entry) => {
        output.stdout += entry.shown + (word === "-print" ? "\n" : "\0");
        return true;
      };
    case "-printf": {
      search.acts = true;
      const format = formatter(ctx, search.argument(word));
      return async (entry) => {
        const text = await format(entry);
        output.stdout += text;
        return true;
      };
    }
    case "-prune":
      search.steers = true;
      return (entry) => Boolean(search.pruned.add(entry));
    case "-quit":
      search.steers = true;
      return () => (search.quit = true);
    case "-delete":
      search.acts = search.steers = search.contentsFirst = true;
      return async (entry) => {
        if (entry.shown !== ".") await ctx.fs.rm(entry.path);
        return true;
      };
    case "-exec":
      search.acts = true;
      return parseExec(search);
    default:
      return undefined;
  }
}

function parseExec(search: Search): Test {
  const end = search.args.findIndex(
    (arg, i, args) => arg === ";" || (arg === "+" && args[i - 1] === "{}"),
  );
  if (end < 1) throw new CommandError("'-exec' needs a command that ends in ';' or '{} +'");
  const words = search.args.splice(0, end);

  if (search.args.shift() === ";") {
    search.steers = true;
    const argv = (entry: Entry) => words.map((word) => word.split("{}").join(entry.shown));
    return (entry) => run(search, argv(entry));
  }
  const paths: string[] = [];
  search.after.push(async () => {
    if (paths.length > 0 && !(await run(search, words.slice(0, -1).concat(paths)))) {
      search.output.exitCode = 1;
    }
  });
  return (entry) => paths.push(entry.shown) > 0;
}

async function run({ ctx, output }: Search, [name = "", ...args]: string[]): Promise<boolean> {
  if (!ctx.exec) throw new CommandError("'-exec' needs a shell");
  const quoted = `'${name.replaceAll("'", "'\\''")}'`;
  const result = await ctx.exec(quoted, { cwd: ctx.cwd, signal: ctx.signal, args });

  output.stdout += printsBytes(result) ? decodeBytes(result.stdout) : result.stdout;
  output.stderr += result.stderr;
  return result.exitCode === 0;
}
