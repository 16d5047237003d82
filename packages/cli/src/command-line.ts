import { Command } from "commander";
import type { z } from "zod";
import type { CliDefinition } from "./definition.js";
import { addModeFlags, chosenMode, RESERVED_FLAGS } from "./mode-flags.js";
import type { Mode } from "./modes/mode.js";
import { addSchemaFlags } from "./schema-flags.js";

/** What a command line asks for. */
export interface Invocation<Options> {
  readonly mode: Mode;
  readonly readOnly: boolean;
  readonly verbose: boolean;
  readonly options: Options;
}

/**
 * The parser of a command's arguments. For help, the version and usage errors, it prints and then
 * throws a `CommanderError`.
 */
export function commandLine<Schema extends z.ZodObject>({
  name,
  version = "0.0.0",
  description = "",
  options: schema,
}: CliDefinition<Schema>): (argv: readonly string[]) => Promise<Invocation<z.output<Schema>>> {
  const command = new Command(name)
    .description(description)
    .usage("--mount <dir> [options]")
    .exitOverride()
    .showHelpAfterError(`Run ${name} --help for the options.`)
    .configureOutput({
      outputError: (text, write) => write(`${name}: ${text.replace(/^error: /, "")}`),
    });

  addModeFlags(command);
  command
    .option("--read-only", "refuse every change")
    .option("--verbose", "log each call on the tree, and the stack of each error")
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help");
  const readOptions = schema && addSchemaFlags(command, schema, [...RESERVED_FLAGS, "--help"]);

  return async (argv) => {
    command.parse(argv);
    const mode = chosenMode(command);
    if (!mode) {
      command.outputHelp({ error: true });
      process.stderr.write("\n");
      return command.showHelpAfterError(false).error(`nothing to do; try: ${name} --mount DIR`);
    }
    const { readOnly = false, verbose = false } = command.opts<{
      readOnly?: boolean;
      verbose?: boolean;
    }>();
    // Without a schema, `Schema` is its default, whose output is the empty object.
    const options = readOptions ? await readOptions() : ({} as z.output<Schema>);
    return { mode, readOnly, verbose, options };
  };
}
