import { CommandError } from "./command.js";

/** A command line, taken apart. An option goes by the first of its spellings. */
export interface CommandLine {
  readonly options: readonly { name: string; value: string | undefined }[];
  readonly operands: readonly string[];
  has(...names: string[]): boolean;
  values(name: string): string[];
  /** Which of these options came last, for those that override each other. */
  last(...names: string[]): string | undefined;
}

/** With `optionsFirst`, the first operand ends the options, as for a command that runs another. */
type Parser = (args: readonly string[], how?: { optionsFirst: boolean }) => CommandLine;

/** Options in the form that every built-in command takes: one to a word, values apart. */
export function spellOut(options: CommandLine["options"]): string[] {
  return options.flatMap(({ name, value }) => [`-${name}`].concat(value ?? []));
}

/**
 * A parser that follows GNU's `getopt_long`. Each word of `spec` gives one option's spellings, as in
 * `a|all`. It ends in `=` if the option takes a value, and in `?` if `--name=value` may give one.
 * The spelling `#` stands for a bare number, as in `grep -2`.
 */
export function optionParser(spec: string): Parser {
  const known = new Map<string, { name: string; takes: string | undefined }>();
  for (const word of spec.trim().split(/\s+/)) {
    const takes = /[=?]$/.exec(word)?.[0];
    const spellings = (takes ? word.slice(0, -1) : word).split("|");
    for (const spelling of spellings) {
      const flag = spelling.length === 1 ? `-${spelling}` : `--${spelling}`;
      known.set(flag, { name: spellings[0] ?? spelling, takes });
    }
  }

  return (args, how) => {
    const rest = args.toReversed();
    const options: { name: string; value: string | undefined }[] = [];
    let operands: string[] = [];

    /** Returns whether the option took a value. */
    function add(flag: string, attached: string | undefined): boolean {
      const option = known.get(flag);
      if (!option) throw new CommandError(`this shell has no option '${flag}'; see --help`);
      const required = option.takes === "=";
      const value = required ? (attached ?? rest.pop()) : undefined;
      if (required && value === undefined) throw new CommandError(`'${flag}' needs a value`);
      options.push({ name: option.name, value });
      return required;
    }

    for (let arg = rest.pop(); arg !== undefined; arg = rest.pop()) {
      if (arg === "--") {
        operands = operands.concat(rest.splice(0).reverse());
      } else if (arg.startsWith("--")) {
        const equals = arg.indexOf("=");
        if (equals < 0) add(arg, undefined);
        else add(arg.slice(0, equals), arg.slice(equals + 1));
      } else if (/^-\d+$/.test(arg) && known.has("-#")) {
        add("-#", arg.slice(1));
      } else if (arg.startsWith("-") && arg !== "-") {
        for (let i = 1; i < arg.length; i++) {
          if (add(`-${arg.charAt(i)}`, arg.slice(i + 1) || undefined)) break;
        }
      } else if (how?.optionsFirst) {
        operands = [arg, ...rest.splice(0).reverse()];
      } else {
        operands.push(arg);
      }
    }

    const last = (...names: string[]) => options.findLast((o) => names.includes(o.name))?.name;
    return {
      options,
      operands,
      last,
      has: (...names) => last(...names) !== undefined,
      values: (name) => options.flatMap((o) => (o.name === name ? (o.value ?? []) : [])),
    };
  };
}
