import { runSession, shellMode } from "@routefs/cli/internal";
import { addSources } from "../sources/command-line.js";
import type { Run } from "../subcommand.js";

/** `routefs shell SOURCE...` */
export const run: Run = async (command, args) => {
  const planSession = await addSources(command.usage("SOURCE... [options]"), args);
  return runSession(shellMode, await planSession(command.parse(args, { from: "user" }).args));
};
