import type { Command, FsStat } from "just-bash";
import { modeString } from "./attributes.js";
import { command } from "./command.js";
import { operand, statOf } from "./entry.js";
import { optionParser } from "./options.js";

const parse = optionParser("L|dereference c|format=");

const DEFAULT_FORMAT = "  File: %N\n  Size: %s\t%F\nAccess: (%a/%A)\nModify: %y";

/** Written anew, as the built-in `stat` describes a link's target and never the link. */
export const stat: Command = command("stat", 1, async (args, ctx, output) => {
  const line = parse(args);
  const format = line.values("c").at(-1) ?? DEFAULT_FORMAT;
  if (line.operands.length === 0) output.fail("missing operand");
  for (const name of line.operands) {
    try {
      const entry = await operand(ctx, name, line.has("L"));
      const arrow = entry.type === "symlink" ? ` -> '${await ctx.fs.readlink(entry.path)}'` : "";
      const fields = fieldsOf(await statOf(ctx, entry), name, arrow);
      const text = format.replace(/%(-?)(\d{0,4})(.)/g, (_, left, width, letter: string) =>
        (fields[letter] ?? "?")[left ? "padEnd" : "padStart"](Number(width)),
      );
      output.stdout += `${text}\n`;
    } catch (error) {
      output.failOn(`cannot stat '${name}'`, error);
    }
  }
});

function fieldsOf(stat: FsStat, name: string, arrow: string): Record<string, string> {
  const file = stat.size === 0 ? "regular empty file" : "regular file";
  return {
    "%": "%",
    n: name,
    N: `'${name}'${arrow}`,
    s: String(stat.size),
    F: stat.isSymbolicLink ? "symbolic link" : stat.isDirectory ? "directory" : file,
    a: (stat.mode & 0o7777).toString(8),
    A: modeString(stat),
    y: stat.mtime.toISOString().replace("T", " ").replace("Z", "000000 +0000"),
    Y: String(Math.floor(stat.mtime.getTime() / 1000)),
    u: "1000",
    g: "1000",
    U: "user",
    G: "user",
  };
}
