import type { Command } from "commander";

/** The settings that hold in every mode. */
export interface SessionFlags {
  readonly readOnly: boolean;
  readonly verbose: boolean;
}

/** Adds the flags that hold in every mode. Gives the function that reads them after parsing. */
export function addSessionFlags(command: Command): () => SessionFlags {
  command
    .option("--read-only", "refuse every change")
    .option("--verbose", "log each call on the tree, and the stack of each error");
  return () => {
    const { readOnly = false, verbose = false } = command.opts<Partial<SessionFlags>>();
    return { readOnly, verbose };
  };
}
