import { CommandError, type Context, type Output } from "../command.js";
import type { Entry } from "../entry.js";

/** A part of an expression: it may act, and is true or false of an entry. */
export type Test = (entry: Entry) => boolean | Promise<boolean>;

/** One run of `find`: the arguments that are left, and what its expression has settled. */
export class Search {
  minDepth = 0;
  maxDepth = Infinity;
  contentsFirst = false;
  /** Whether the expression has an action, without which it prints. */
  acts = false;
  /** Whether the expression can change which directories are entered, or what they hold. */
  steers = false;
  extendedRegex = false;
  quit = false;
  readonly pruned = new WeakSet<Entry>();
  /** Work to do before the walk, and after it. */
  readonly before: (() => Promise<unknown>)[] = [];
  readonly after: (() => Promise<unknown>)[] = [];

  constructor(
    readonly ctx: Context,
    readonly output: Output,
    readonly args: string[],
  ) {}

  /** Takes the next argument, if it is one of `words`. */
  accept(...words: string[]): string | undefined {
    return words.includes(this.args[0] ?? "") ? this.args.shift() : undefined;
  }

  /** Takes the argument of `primary`, which must have the given form. */
  argument(primary: string, form = /^/): string {
    const value = this.args.shift();
    if (value === undefined) throw new CommandError(`missing argument to '${primary}'`);
    if (!form.test(value)) throw new CommandError(`invalid argument '${value}' to '${primary}'`);
    return value;
  }
}
