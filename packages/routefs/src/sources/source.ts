import type { CreateContext } from "@routefs/cli";
import type { FileSystem } from "@routefs/core";

/** What opening a source may need to know. */
export interface OpenContext extends CreateContext {
  /** Where the tree will be mounted, if anywhere. */
  readonly mountPoint?: string | undefined;
}

/** A SOURCE that has been recognised, and not yet opened. */
export interface Source {
  /** Its directory among several sources, unless it is given a name. */
  readonly defaultName: string;
  readonly open: (context: OpenContext) => FileSystem | Promise<FileSystem>;
  /** Commands to try on it at a shell-quoted path. */
  readonly examples?: (root: string) => readonly string[];
}

/** A mistake in the SOURCE arguments. */
export class SourceError extends Error {}

/** Splits `NAME=SOURCE`. A name holds no slash, so `./a=b` is a path. */
export function splitName(word: string): { name: string | undefined; text: string } {
  const name = /^[^/=]*(?==)/.exec(word)?.[0];
  return { name, text: name === undefined ? word : word.slice(name.length + 1) };
}
