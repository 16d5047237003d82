import type { Command } from "just-bash";
import { find } from "./find/find.js";
import { greps } from "./grep.js";
import { rm, tree } from "./link-views.js";
import { ls } from "./ls.js";
import { readlink, realpath } from "./real-paths.js";
import { stat } from "./stat.js";

/** Replacements for the built-in commands that mishandle links. */
export const commands: Command[] = [...greps, find, ls, readlink, realpath, rm, stat, tree];
