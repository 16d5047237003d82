import { names, type Word } from "./effect.js";

/**
 * Whether one of the options in `list` may be among `args`: also in a cluster (`-ni`), with a
 * value (`--output=f`) or abbreviated (`--out`). It errs towards yes.
 */
export function hasOption(args: readonly Word[], list: string): boolean {
  const wanted = names(list);
  return args.some((arg = "") => {
    const long = /^--[^=]+/.exec(arg)?.[0];
    if (long) return wanted.some((option) => option.startsWith(long));
    const letters = /^-(\w+)/.exec(arg)?.[1] ?? "";
    return Array.from(letters).some((letter) => wanted.includes(`-${letter}`));
  });
}

/** Arguments, sorted by their role. */
export interface Arguments {
  /** Each option by itself, with its value; the empty string if it has none. */
  readonly options: readonly (readonly [name: string, value: Word])[];
  readonly operands: readonly Word[];
}

/** Splits `args` as getopt does. `valued` lists the options that take a value. */
export function splitOptions(
  args: readonly Word[],
  valued: string,
  { leadingOnly = false } = {},
): Arguments {
  const takesValue = new Set(names(valued));
  const options: [string, Word][] = [];
  const operands: Word[] = [];
  let at = 0;
  while (at < args.length) {
    const arg = args[at];
    const isOption = arg !== undefined && /^-./s.test(arg);
    if (!isOption && leadingOnly) break;
    at++;
    if (arg === "--") break;
    if (!isOption) operands.push(arg);
    else if (arg.startsWith("--")) {
      const [name = arg, ...value] = arg.split("=");
      options.push([
        name,
        value.length === 0 && takesValue.has(name) ? args[at++] : value.join("="),
      ]);
    } else {
      for (let letter = 1; letter < arg.length; letter++) {
        const name = `-${arg[letter]}`;
        const isLast = takesValue.has(name);
        options.push([name, isLast ? arg.slice(letter + 1) || args[at++] : ""]);
        if (isLast) break;
      }
    }
  }
  return { options, operands: operands.concat(args.slice(at)) };
}

/** The values that the options in `list` were given. */
export function valuesOf({ options }: Arguments, list: string): Word[] {
  const wanted = names(list);
  return options.filter(([name]) => wanted.includes(name)).map(([, value]) => value);
}
