import type { Command } from "just-bash";
import { command, readBytes } from "./command.js";
import { entriesOf, join, operand, type Entry } from "./entry.js";
import { optionParser, spellOut } from "./options.js";

const parseCmp = optionParser("s|silent|quiet");

/** just-bash has no `cmp`. */
export const cmp: Command = command("cmp", 2, async (args, ctx, output) => {
  const line = parseCmp(args);
  const [first, second = "-"] = line.operands;
  if (first === undefined) return output.fail("missing operand");
  const contents: string[] = [];
  for (const name of [first, second]) {
    try {
      contents.push(await readBytes(ctx, name));
    } catch (error) {
      return output.failOn(name, error);
    }
  }
  const [a = "", b = ""] = contents;
  if (a === b) return;
  output.exitCode = 1;
  if (line.has("s")) return;
  let at = 0;
  while (a[at] === b[at]) at++;
  if (at === a.length || at === b.length) {
    return output.warn(`EOF on ${at === a.length ? first : second} after byte ${at}`);
  }
  const lines = a.slice(0, at).split("\n").length;
  output.stdout = `${first} ${second} differ: byte ${at + 1}, line ${lines}\n`;
});

const parseDiff = optionParser(
  "r|recursive q|brief s|report-identical-files i|ignore-case u|unified c|context",
);

/** The built-in `diff` compares only files. */
export const diff: Command = command("diff", 2, async (args, ctx, output) => {
  const builtIn = ctx.origCommand;
  if (!builtIn) return output.fail("this version of just-bash does not have it");
  if (!args.some((arg) => /^(-[a-z]*r[a-z]*|--recursive)$/.test(arg))) return builtIn(args);
  const line = parseDiff(args);
  const flags = spellOut(line.options.filter(({ name }) => name !== "r"));
  const heading = ["diff", ...args.filter((arg) => arg.startsWith("-"))].join(" ");
  const report = (text: string, exitCode: number): void => {
    output.stdout += text;
    output.exitCode = Math.max(output.exitCode, exitCode);
  };

  const compare = async (left: string, right: string, above: string[]): Promise<void> => {
    const [a, b] = [await operand(ctx, left, true), await operand(ctx, right, true)];
    if (a.type !== "directory" && b.type !== "directory") {
      const { stdout, stderr, exitCode } = await builtIn([...flags, "--", left, right]);
      output.stderr += stderr;
      const isHeaded = exitCode === 1 && above.length > 0 && !line.has("q");
      return report(isHeaded ? `${heading} ${left} ${right}\n${stdout}` : stdout, exitCode);
    }
    if (a.type !== b.type) {
      return report(`File ${left} is a ${kindOf(a)} while file ${right} is a ${kindOf(b)}\n`, 1);
    }
    const [real, otherReal] = [await ctx.fs.realpath(a.path), await ctx.fs.realpath(b.path)];
    if (real === otherReal) return;
    if (above.includes(real)) return output.fail(`${left}: recursive directory loop`);
    const namesIn = async (at: Entry) =>
      new Set((await entriesOf(ctx, at)).map(({ name }) => name));
    const [inLeft, inRight] = [await namesIn(a), await namesIn(b)];
    for (const name of [...new Set([...inLeft, ...inRight])].sort()) {
      if (inLeft.has(name) && inRight.has(name)) {
        await tryCompare(join(left, name), join(right, name), [...above, real]);
      } else report(`Only in ${inLeft.has(name) ? left : right}: ${name}\n`, 1);
    }
  };
  const tryCompare: typeof compare = (left, right, above) =>
    compare(left, right, above).catch((error: unknown) =>
      output.failOn(`${left} or ${right}`, error),
    );

  const [left, right] = line.operands;
  if (left === undefined || right === undefined) return output.fail("missing operand");
  await tryCompare(left, right, []);
});

function kindOf({ type }: Entry): string {
  return type === "directory" ? type : "regular file";
}
