import type { Command } from "commander";

/**
 * A source's flags exist only once it is named, so a misspelt or mistaken source shows first as an
 * unknown flag. This adds the likely cause to that error. `services` is their names, with commas.
 */
export function explainUnknownFlags(command: Command, services: string, hasSpec: boolean): void {
  const { outputError: report } = command.configureOutput();
  const advice = hasSpec
    ? "Set a spec's variable with --var NAME=VALUE."
    : `A service has its options only when it is among the sources (services: ${services}).`;
  command.configureOutput({
    outputError(text, write) {
      const flag = /^error: unknown option '(.*)'/.exec(text)?.[1];
      if (flag === "--demo")
        return report?.("--demo is a flag of linear, which is not among the sources", write);
      report?.(text, write);
      if (flag) write(`${advice}\n`);
    },
  });
}
