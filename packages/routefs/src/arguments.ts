import { InvalidArgumentError } from "commander";

/** Where `--` stands among the arguments; without one, their end. */
export function dashesIn(args: readonly string[]): number {
  return args.includes("--") ? args.indexOf("--") : args.length;
}

/** The parser of a flag that takes a whole number in a range. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && +text >= least && +text <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}
