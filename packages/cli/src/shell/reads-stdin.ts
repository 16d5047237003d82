import { parse, type SimpleCommandNode, type WordNode } from "just-bash";

/** Commands that neither read their input nor run another command. */
const DEAF = new Set(
  `: [ basename break cd chmod continue cp date declare dirname du echo exit export expr false local
  ln ls mkdir mktemp mv printenv printf pwd readlink realpath return rm rmdir seq set shift shopt
  sleep stat test touch tree true type unset which`.split(/\s+/),
);

/** Commands that read their input only for want of a file. */
const FILTERS = new Map(
  Object.entries({
    // How many operands come before the files, and the short flags that take no value.
    awk: [1, ""],
    base64: [0, "d"],
    cat: [0, "AbEnsTv"],
    cut: [0, "s"],
    diff: [1, "biqsuw"],
    grep: [1, "EFHILPRachilnoqrsvwx"],
    head: [0, "qv"],
    jq: [1, "MRSacejnrs"],
    md5sum: [0, ""],
    rg: [1, "FHLNSUchilnoqsuvwx"],
    sed: [1, "Einr"],
    sha256sum: [0, ""],
    sort: [0, "Vbfhnru"],
    tail: [0, "qv"],
    uniq: [0, "cdiu"],
    wc: [0, "clmw"],
  } as const),
);

/**
 * Whether a script may read its standard input; in doubt, it may. just-bash takes all input before
 * it starts, and callers such as Node's `execFile` leave theirs open: `ls` must not wait for that.
 */
export function mayReadStdin(script: string): boolean {
  if (/\/dev\/stdin|\/fd\/0|<&\s*0/.test(script)) return true;
  try {
    return reads(parse(script));
  } catch {
    return false;
  }
}

/** Looks at every node that would inherit the input, whatever its kind. */
function reads(node: unknown): boolean {
  if (typeof node !== "object" || node === null) return false;
  // Both are ordinary nodes of the parser, told apart by `type` before use.
  const { type, commands } = node as { type?: string; commands?: unknown[] };
  if (type === "Pipeline") return reads(commands?.[0]);
  if (type === "SimpleCommand" && commandReads(node as SimpleCommandNode)) return true;
  // A simple command's words are expanded before its input is redirected.
  if (type !== "SimpleCommand" && isRedirected(node)) return reads(node.redirections);
  return Object.values(node).some(reads);
}

function isRedirected(node: object): node is Pick<SimpleCommandNode, "redirections"> {
  const { redirections = [] }: Partial<SimpleCommandNode> = node;
  return redirections.some(
    ({ fd, fdVariable, operator }) => !fd && !fdVariable && operator.startsWith("<"),
  );
}

function commandReads(command: SimpleCommandNode): boolean {
  const { name: word, args: words } = command;
  if (!word || isRedirected(command)) return false;
  const name = textOf(word);
  const args = words.map(textOf);
  if (name === "find") return args.some((arg) => /^-(exec|ok)/.test(arg));
  const filter = FILTERS.get(name);
  if (!filter) return !DEAF.has(name);
  const [leading, switches] = filter;
  if (args.includes("-")) return true;
  if (name === "grep" && args.some((arg) => /^-[EFHILPachilnoqsvwx]*[rR]/.test(arg))) return false;
  return countOperands(args, switches) <= leading;
}

/** Never too many: an unknown flag is taken to have values, and `x=1` is a variable to awk. */
function countOperands(args: readonly string[], switches: string): number {
  let operands = 0;
  let values = 0;
  for (const arg of args) {
    if (arg.startsWith("--")) values = arg === "--" || arg.includes("=") ? 0 : 2;
    else if (arg.startsWith("-")) values = takesNextWord(arg, switches) ? 1 : 0;
    else if (values > 0) values--;
    else if (!/^\w+=/.test(arg)) operands++;
  }
  return operands;
}

function takesNextWord(flags: string, switches: string): boolean {
  const valued = Array.from(flags).findIndex(
    (char) => /[a-z]/i.test(char) && !switches.includes(char),
  );
  return valued === flags.length - 1;
}

/** A word's text, with `?` for what is known only when it runs. */
function textOf({ parts }: Pick<WordNode, "parts">): string {
  return parts
    .map((part) => {
      if (part.type === "DoubleQuoted") return textOf(part);
      // `${file:--}` is how scripts fall back on their input.
      if (part.type === "ParameterExpansion" && part.operation?.type === "DefaultValue") {
        return textOf(part.operation.word);
      }
      if (part.type === "Glob") return part.pattern;
      return "value" in part ? part.value : "?";
    })
    .join("");
}
