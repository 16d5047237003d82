import { createReporter, printable } from "@routefs/cli/internal";
import type { Command } from "commander";
import { NAME } from "../subcommand.js";

/** Prints a line to stderr. */
export const { log } = createReporter(NAME, false);

/** Prints a result: `data` with `--json`, and otherwise the lines that a person reads. */
export type Print = (data: unknown, lines: readonly string[]) => Promise<void>;

/** Adds `--json`. Gives the function that, after parsing, prints the result. */
export function addJsonFlag(command: Command): Print {
  command.option("--json", "print the result as JSON");
  return (data, lines) =>
    writeOut(
      command.opts()["json"]
        ? `${JSON.stringify(data, (_key, value) => value ?? null, 2)}\n`
        : lines.map((line) => `${printable(line).replaceAll("\n", "\\n")}\n`).join(""),
    );
}

/** Writes to stdout, and waits for a slow reader. One that has left, like `head`, is no error. */
export function writeOut(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) =>
      error && error.code !== "EPIPE" ? reject(error) : resolve(),
    );
  });
}
