import type { Command } from "just-bash";

/** Replacements for the built-in commands that mishandle links. */
export const commands: Command[] = [];
