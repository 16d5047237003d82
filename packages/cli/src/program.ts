import { Command, CommanderError } from "commander";
import { createReporter } from "./reporter.js";
import { helpWording, usageError } from "./wording.js";

const USAGE_ERROR = 2;

/** How long a finished command waits for timers and sockets that its tree left open. */
const LINGER_MS = 2000;

/**
 * A parser whose errors start with `name`; `invocation` is how it is called. For help, the version
 * and usage errors, it prints and then throws a `CommanderError`.
 */
export function createCommand(name: string, invocation: string = name): Command {
  const command = new Command(invocation);
  return command
    .exitOverride()
    .helpOption("-h, --help", "print this help")
    .showHelpAfterError(`Run ${invocation} --help for the options.`)
    .configureHelp(helpWording)
    .configureOutput({
      outputError: (text, write) => write(`${name}: ${usageError(text, command)}\n`),
    });
}

/** Runs `main` as all that this process does: what it gives or throws becomes the exit status. */
export async function runProgram(name: string, main: () => Promise<number>): Promise<void> {
  process.exitCode = await main().catch((error: unknown) => {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : USAGE_ERROR;
    createReporter(name, false).failure(error);
    return 1;
  });
  setTimeout(() => process.exit(), LINGER_MS).unref();
}
