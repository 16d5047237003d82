import { execMode, runSession } from "@routefs/cli/internal";
import { shellQuote } from "@routefs/posix/internal";
import { dashesIn } from "../arguments.js";
import { addSources } from "../sources/command-line.js";
import type { Run } from "../subcommand.js";

/** `routefs exec SOURCE... -- SCRIPT` */
export const run: Run = async (command, args) => {
  const dashes = dashesIn(args);
  const [own, words] = [args.slice(0, dashes), args.slice(dashes + 1)];
  const planSession = await addSources(command.usage("SOURCE... [options] -- SCRIPT"), own);

  const sources = command.parse(own, { from: "user" }).args;
  const [first, ...others] = words;
  if (first === undefined) {
    return command.error("put a script after --, as in: routefs exec linear --demo -- 'ls teams'");
  }
  // Several words are a command and its arguments, which the caller's shell has already split.
  const script = others.length === 0 ? first : words.map(shellQuote).join(" ");
  return runSession(execMode(script), await planSession(sources));
};
