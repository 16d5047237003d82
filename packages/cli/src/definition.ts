import type { FileSystem } from "@routefs/core";
import type { z } from "zod";

/** What `create` gets beside its options. */
export interface CreateContext {
  /** Prints a line of progress to stderr. */
  readonly log: (line: string) => void;
}

/** What makes one command differ from another. */
export interface CliDefinition<Schema extends z.ZodObject = z.ZodObject<{}>> {
  /** The command's name, in its help and before each error. */
  readonly name: string;
  /** What `--version` prints. Default: `0.0.0`. */
  readonly version?: string | undefined;
  /** What the command is for, at the top of its help. */
  readonly description?: string | undefined;
  /** Each key becomes a flag in kebab case, with its `.describe()` text as help. */
  readonly options?: Schema | undefined;
  /** Makes the tree, before anything is mounted. What it throws ends the command with one line. */
  readonly create: (
    options: z.output<Schema>,
    context: CreateContext,
  ) => FileSystem | Promise<FileSystem>;
  /** Commands to try, printed once mounted. `mountPoint` is already quoted for a shell. */
  readonly examples?:
    | ((mountPoint: string, options: z.output<Schema>) => readonly string[])
    | undefined;
}
