import type { FsStat } from "just-bash";
import { runBuiltIn } from "../built-in.js";
import { CommandError } from "../command.js";
import { operand, statOf, throughLink, type Entry } from "../entry.js";
import { wildcard } from "../wildcard.js";
import type { Search, Test } from "./search.js";

/** The letters of `-type`. */
export const TYPE_LETTERS = { file: "f", directory: "d", symlink: "l" } as const;

const SIZE_UNITS: Record<string, number> = { c: 1, k: 1024, M: 1024 ** 2, G: 1024 ** 3 };
const ACCESS_BITS = { "-readable": 0o400, "-writable": 0o200, "-executable": 0o100 };

/** The test or option that `word` starts, if it is one. Only tests of attributes cost a stat. */
export function parseTest(search: Search, word: string): Test | undefined {
  const { ctx } = search;
  const byStat = (test: (stat: FsStat) => boolean) => async (entry: Entry) =>
    test(await statOf(ctx, entry));
  const glob = () => wildcard(search.argument(word), word.startsWith("-i"));

  switch (word) {
    case "-maxdepth":
    case "-mindepth":
      search[word === "-maxdepth" ? "maxDepth" : "minDepth"] = +search.argument(word, /^\d+$/);
      return () => true;
    case "-depth":
      search.contentsFirst = true;
      return () => true;
    case "-regextype":
      search.extendedRegex = /extended|egrep|awk/.test(search.argument(word));
      return () => true;
    case "-true":
    case "-false":
      return () => word === "-true";
    case "-name":
    case "-iname": {
      const matches = glob();
      return (entry) => matches(entry.name);
    }
    case "-path":
    case "-ipath":
    case "-wholename": {
      const matches = glob();
      return (entry) => matches(entry.shown);
    }
    case "-lname":
    case "-ilname": {
      const matches = glob();
      return async (entry) =>
        entry.type === "symlink" && matches(await ctx.fs.readlink(entry.path));
    }
    case "-regex":
    case "-iregex":
      return regexTest(search, word);
    case "-type":
    case "-xtype": {
      const letters = search.argument(word, /^[bcdflps](,[bcdflps])*$/);
      const matches = (entry: Entry) => letters.includes(TYPE_LETTERS[entry.type]);
      if (word === "-type") return matches;
      return async (entry) =>
        entry.followed ? letters.includes("l") : matches(await throughLink(ctx, entry));
    }
    case "-empty":
      return async (entry) =>
        entry.type === "directory"
          ? (await ctx.fs.readdir(entry.path)).length === 0
          : entry.type === "file" && (await statOf(ctx, entry)).size === 0;
    case "-size": {
      const amount = search.argument(word, /^[+-]?\d+[bckMG]?$/);
      const unit = SIZE_UNITS[amount.slice(-1)] ?? 512;
      return byStat((stat) => compare(Math.ceil(stat.size / unit), amount));
    }
    case "-mtime":
    case "-mmin": {
      const amount = search.argument(word, /^[+-]?\d+$/);
      const unit = word === "-mmin" ? 60_000 : 86_400_000;
      return byStat((stat) => compare(Math.floor((Date.now() - +stat.mtime) / unit), amount));
    }
    case "-newer": {
      const name = search.argument(word);
      let since = Infinity;
      search.before.push(async () => {
        try {
          since = +(await statOf(ctx, await operand(ctx, name, false))).mtime;
        } catch (error) {
          search.output.failOn(`'${name}'`, error);
          search.quit = true;
        }
      });
      return byStat((stat) => +stat.mtime > since);
    }
    case "-perm":
      return byStat(permissionTest(search));
    case "-readable":
    case "-writable":
    case "-executable":
      return async (entry) => {
        const target = await throughLink(ctx, entry);
        if (target.type === "symlink") return false;
        return ((await statOf(ctx, target)).mode & ACCESS_BITS[word]) !== 0;
      };
    default:
      return undefined;
  }
}

/** `+n` is more than n, `-n` less, and `n` exactly that. */
function compare(value: number, amount: string): boolean {
  const n = Math.abs(Number.parseInt(amount, 10));
  return amount.startsWith("+") ? value > n : amount.startsWith("-") ? value < n : value === n;
}

function permissionTest(search: Search): (stat: FsStat) => boolean {
  const given = search.argument("-perm", /^[-/]?([0-7]{1,4}|[ugoa]*[+=][rwx]+)$/);
  const [who = "", what] = given.replace(/^[-/]/, "").split(/[+=]/);
  const mask = (letters: string, bits: Record<string, number>) =>
    Array.from(letters).reduce((all, letter) => all | (bits[letter] ?? 0), 0);
  const wanted = what
    ? mask(who || "a", { u: 0o700, g: 0o070, o: 0o007, a: 0o777 }) &
      mask(what, { r: 0o444, w: 0o222, x: 0o111 })
    : Number.parseInt(who, 8);
  if (given.startsWith("-")) return ({ mode }) => (mode & wanted) === wanted;
  if (given.startsWith("/")) return ({ mode }) => wanted === 0 || (mode & wanted) !== 0;
  return ({ mode }) => (mode & 0o7777) === wanted;
}

/** Asks `grep`, whose engine takes linear time whatever the pattern. */
function regexTest(search: Search, word: string): Test {
  const given = search.argument(word);
  // By default the syntax is Emacs's, where it is the escaped `(`, `)` and `|` that are special.
  const swapEscape = (token: string) =>
    /^\\[()|]$/.test(token) ? token.slice(1) : token.length === 1 ? `\\${token}` : token;
  const pattern = search.extendedRegex
    ? given
    : given.replace(/\[[^\]]+\]|\\.|[(){}|]/g, swapEscape);
  const args = [word === "-iregex" ? "-qxEi" : "-qxE", "-e", pattern];
  return async (entry) => {
    const { exitCode } = await runBuiltIn(search.ctx, "grep", args, {}, entry.shown);
    if (exitCode > 1) throw new CommandError(`invalid regular expression '${given}'`);
    return exitCode === 0;
  };
}
