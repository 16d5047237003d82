import { CommanderError } from "commander";
import type { z } from "zod";
import { commandLine } from "./command-line.js";
import type { CliDefinition } from "./definition.js";
import { createReporter } from "./reporter.js";
import { runSession } from "./session.js";

const USAGE_ERROR = 2;

/** How long a finished command waits for timers and sockets that its tree left open. */
const LINGER_MS = 2000;

/**
 * Runs this process as a command that serves a tree. It exits with 0 after Ctrl-C, with 1 after a
 * failure and with 2 after a wrong command line. Rejects only if `options` cannot become flags.
 */
export async function runCli<Schema extends z.ZodObject = z.ZodObject<{}>>(
  definition: CliDefinition<Schema>,
): Promise<void> {
  process.exitCode = await run(definition);
  setTimeout(() => process.exit(), LINGER_MS).unref();
}

async function run<Schema extends z.ZodObject>(definition: CliDefinition<Schema>): Promise<number> {
  const parse = commandLine(definition);
  try {
    const { mode, readOnly, verbose, options } = await parse(process.argv);
    const reporter = createReporter(definition.name, verbose);
    return await runSession(mode, {
      reporter,
      readOnly,
      create: () => definition.create(options, { log: reporter.log }),
      examples: (mountPoint) => definition.examples?.(mountPoint, options) ?? [],
    });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : USAGE_ERROR;
    // A transform in the schema threw.
    createReporter(definition.name, false).failure(error);
    return 1;
  }
}
