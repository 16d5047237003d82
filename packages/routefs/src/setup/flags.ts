import { Command, InvalidArgumentError } from "commander";
import { dashesIn } from "../arguments.js";
import { NAME } from "../subcommand.js";

/** The flags that are meant for `setup` itself. */
export interface SetupFlags {
  readonly write?: true;
  readonly name: string;
  readonly env?: readonly string[];
}

/** Adds the flags of `setup`, but for `--json`. */
export function addSetupFlags(command: Command): Command {
  return command
    .option("--write", "merge it into this folder's files, keeping what is there")
    .option("--name <name>", "the server's name in the client", parseName, NAME)
    .option("--env <name>", "also pass on this environment variable (repeatable)", collect);
}

/** The words of `args` that are meant for `routefs mcp`. */
export function withoutSetupWords(args: readonly string[], client: string): string[] {
  const dashes = dashesIn(args);
  const own = addSetupFlags(new Command()).option("--json");
  const { operands, unknown } = own.parseOptions(args.slice(0, dashes));
  const words = [...operands, ...unknown, ...args.slice(dashes)];
  return words.toSpliced(words.indexOf(client), 1);
}

function parseName(text: string): string {
  if (/^[a-z\d][\w-]{0,63}$/i.test(text)) return text;
  throw new InvalidArgumentError("Give up to 64 letters, digits or _-, such as docs.");
}

function collect(item: string, earlier: readonly string[] = []): string[] {
  return [...earlier, item];
}
