import type { z } from "zod";
import { commandLine } from "./command-line.js";
import type { CliDefinition } from "./definition.js";
import { runProgram } from "./program.js";
import { runSession } from "./session.js";

/**
 * Runs this process as a command that serves a tree. It exits with 0 after Ctrl-C, with 1 after a
 * failure, with 2 after a wrong command line, and with a script's own status. Rejects only if
 * `options` cannot become flags.
 */
export async function runCli<Schema extends z.ZodObject = z.ZodObject<{}>>(
  definition: CliDefinition<Schema>,
): Promise<void> {
  const { name } = definition;
  const parse = commandLine(definition);
  await runProgram(name, async () => {
    const { mode, options, ...flags } = await parse(process.argv);
    return runSession(mode, {
      ...flags,
      name,
      create: (context) => definition.create(options, context),
      examples: (mountPoint) => definition.examples?.(mountPoint, options) ?? [],
    });
  });
}
