import { each, names, type Effect, type Reader, type Word } from "../effect.js";
import { mutates, unreadable } from "../finding.js";
import { hasOption, splitOptions, valuesOf } from "../options.js";
import { checkPaths } from "../paths.js";

/** How a program takes its pattern or script, which is no path even if it starts with a slash. */
interface Syntax {
  /** Options that give the pattern. Without one of these or of `fromFile`, it is the first operand. */
  readonly inline?: string;
  readonly fromFile?: string;
  /** Other options whose value is no path. */
  readonly text: string;
}

function readPatterns(
  args: readonly Word[],
  name: string,
  { inline = "", fromFile = "", text }: Syntax,
): { patterns: Word[]; effects: Effect[] } {
  const split = splitOptions(args, `${inline} ${fromFile} ${text}`);
  const patterns = valuesOf(split, inline);
  const operands = [...split.operands];
  if (inline && patterns.length + valuesOf(split, fromFile).length === 0) {
    patterns.push(...operands.splice(0, 1));
  }
  const notPaths = names(`${inline} ${text}`);
  const values = split.options.filter(([option]) => !notPaths.includes(option));
  // A computed word may turn out to be an option, or several words.
  const computed = args.filter((arg) => arg === undefined);
  const paths = [...operands, ...values.map(([, value]) => value), ...computed];
  return { patterns, effects: checkPaths(paths, name) };
}

const SEARCH = { inline: "-e --regexp", fromFile: "-f --file", text: "-A -B -C -m" };

const grep: Reader = (args, name) => readPatterns(args, name, SEARCH).effects;

const rg: Reader = (args, name) => [
  ...(args.includes("--files") ? checkPaths(args, name) : []),
  ...readPatterns(args, name, { ...SEARCH, text: `${SEARCH.text} -g --glob -t -T -r` }).effects,
  ...(hasOption(args, "--pre --hostname-bin") ? [unreadable("rg --pre")] : []),
];

/** The pieces of a sed script that touch no file and run nothing: all but `e`, `r` and `w`. */
const PLAIN_SED = new RegExp(
  [
    String.raw`[sy]([^\\\n])(?:(?:\\.|(?!\1)[^\\])*\1){2}[gpiImM\d]*`,
    String.raw`/(?:\\.|[^\\/])*/I?`,
    String.raw`[aic][^\n]*`,
    String.raw`[\s\d$,;!{}~+=pPdDqQnNhHgGxlz]`,
  ].join("|"),
  "gy",
);

const sed: Reader = (args, name) => {
  const syntax = { inline: "-e --expression", fromFile: "-f --file", text: "-l" };
  // The empty word is the backup suffix in BSD's `-i ''`.
  const { patterns, effects } = readPatterns(
    args.filter((arg, at) => arg !== "" || args[at - 1] !== "-i"),
    name,
    syntax,
  );
  const isPlain = patterns.every((script) => script?.replace(PLAIN_SED, "") === "");
  if (!isPlain || hasOption(args, syntax.fromFile)) effects.push(unreadable("this sed script"));
  if (hasOption(args, "-i -I --in-place")) effects.push(mutates("sed -i"));
  return effects;
};

const awk: Reader = (args, name) => {
  const syntax = { inline: "-e --source", fromFile: "-f --file", text: "-F -v" };
  const { patterns, effects } = readPatterns(args, name, syntax);
  const isPlain = patterns.every((script = "") => {
    const fromFirstPrint = /print.*/s.exec(script)?.[0] ?? "";
    return !/system|getline|ARGV|@/.test(script) && !/[>|]/.test(fromFirstPrint);
  });
  const { options } = splitOptions(args, "-e -F -v");
  const hasOthers = options.some(([option]) => !["-e", "-F", "-v"].includes(option));
  return isPlain && !hasOthers ? effects : [...effects, unreadable("this awk program")];
};

/** Programs that take a pattern, or a script in a small language of their own. */
export const textPrograms: [string, Reader][] = [
  ...each("grep egrep fgrep", grep),
  ...each("awk gawk mawk", awk),
  ["rg", rg],
  ["sed", sed],
  ["cut", (args, name) => readPatterns(args, name, { text: "-d --delimiter" }).effects],
  // `..` is jq's recursive descent.
  [
    "jq",
    (args, name) =>
      checkPaths(
        args.filter((arg) => arg !== ".."),
        name,
      ),
  ],
];
