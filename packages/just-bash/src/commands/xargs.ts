import type { Command } from "just-bash";
import { command, CommandError } from "./command.js";
import { optionParser, spellOut } from "./options.js";

const parse = optionParser(
  "0|null d|delimiter= I= n|max-args= P|max-procs= r|no-run-if-empty t|verbose",
);

/** The built-in `xargs` takes `-n 1` and `-I {}`, but neither `-n1` nor `-I{}`. */
export const xargs: Command = command("xargs", 1, (args, ctx) => {
  if (!ctx.origCommand) throw new CommandError("this version of just-bash does not have it");
  const line = parse(args, { optionsFirst: true });
  // With -I an item is a whole line; the built-in command would split it at spaces.
  const byLine = line.has("I") && !line.has("0", "d") ? ["-d", "\n"] : [];
  // The shell keeps track of one command at a time, so -P goes.
  const options = spellOut(line.options.filter(({ name }) => name !== "P"));
  return ctx.origCommand([...byLine, ...options, ...line.operands]);
});
