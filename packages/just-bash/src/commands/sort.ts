import type { Command } from "just-bash";
import { decode, encode } from "../encoding.js";
import { command, CommandError, readBytes } from "./command.js";
import { optionParser, type CommandLine } from "./options.js";

const parse = optionParser(`
  b|ignore-leading-blanks f|ignore-case n|numeric-sort r|reverse s|stable u|unique z|zero-terminated
  k|key= o|output= t|field-separator=
  c|check d|dictionary-order h|human-numeric-sort M|month-sort V|version-sort`);

const KEY = /^([1-9]\d*)(?:\.([1-9]\d*))?([bfnr]*)(?:,([1-9]\d*)(?:\.(\d+))?([bfnr]*))?$/;

/** A part of a line to sort by. Text has one character for each byte. */
interface Key {
  of(text: string): string | number;
  readonly reverse: boolean;
}

/** Orders by bytes, as in the C locale. The built-in `sort` orders as a dictionary does. */
export const sort: Command = command("sort", 2, async (args, ctx, output) => {
  const line = parse(args);
  const isRare = line.has(..."cdhMV") || line.values("k").some((key) => /[dhMV]/.test(key));
  if (isRare && ctx.origCommand) return ctx.origCommand(args);

  const specs = line.has("k") ? line.values("k") : ["1"];
  const keys = specs.map((spec) => keyOf(spec, line));
  if (!line.has("s", "u")) keys.push({ of: (text) => text, reverse: line.has("r") });
  const end = line.has("z") ? "\0" : "\n";

  const rows: { text: string; values: (string | number)[] }[] = [];
  for (const name of line.operands.length > 0 ? line.operands : ["-"]) {
    try {
      const texts = (await readBytes(ctx, name)).split(end);
      if (texts.at(-1) === "") texts.pop();
      for (const text of texts) rows.push({ text, values: keys.map((key) => key.of(text)) });
    } catch (error) {
      return output.failOn(name, error);
    }
  }

  function compare(a: (typeof rows)[number], b: typeof a | undefined): number {
    const i = a.values.findIndex((value, n) => value !== b?.values[n]);
    if (i < 0) return 0;
    return (a.values[i] ?? "") < (b?.values[i] ?? "") === keys[i]?.reverse ? 1 : -1;
  }
  const unique = line.has("u");
  const stdout = rows
    .sort(compare)
    .filter((row, i) => !unique || compare(row, rows[i - 1]) !== 0)
    .map(({ text }) => text + end)
    .join("");

  const target = line.values("o").at(-1);
  if (target === undefined) return { stdout, stdoutKind: "bytes", stderr: "", exitCode: 0 };
  await ctx.fs.writeFile(ctx.fs.resolvePath(ctx.cwd, target), stdout, "binary");
});

function keyOf(spec: string, line: CommandLine): Key {
  const [valid, first, skip = "1", before = "", last, take = "0", after = ""] =
    KEY.exec(spec) ?? [];
  if (!valid) throw new CommandError(`invalid key '${spec}'; write it as in -k2,2n`);
  const flags = before + after || [..."bfnr"].filter((flag) => line.has(flag)).join("");
  const given = line.values("t").at(-1);
  const separator = given && decode(encode(given, "utf8"), "binary");

  /** Where a field starts and ends. Without `-t`, it includes the blanks before it. */
  function span(text: string, field: number): [number, number] {
    const fields = separator ? text.split(separator) : (text.match(/[ \t]*[^ \t]+|[ \t]+/g) ?? []);
    const gap = separator?.length ?? 0;
    const start = fields.slice(0, field - 1).reduce((sum, { length }) => sum + length + gap, 0);
    const own = fields[field - 1] ?? "";
    return [start + (flags.includes("b") ? own.search(/[^ \t]|$/) : 0), start + own.length];
  }

  return {
    reverse: flags.includes("r"),
    of(text) {
      const [start, stop] = last ? span(text, Number(last)) : [0, text.length];
      const from = span(text, Number(first))[0] + Number(skip) - 1;
      const part = text.slice(from, take === "0" ? stop : start + Number(take));
      if (flags.includes("n")) return Number(/^[ \t]*-?\d*\.?\d*/.exec(part)?.[0]) || 0;
      return flags.includes("f") ? part.replace(/[a-z]+/g, (run) => run.toUpperCase()) : part;
    },
  };
}
