import type { Command } from "just-bash";
import { find } from "./find/find.js";
import { greps } from "./grep.js";
import { chmod, cp, mv, rm, tree } from "./link-views.js";
import { ls } from "./ls.js";
import { readlink, realpath } from "./real-paths.js";
import { stat } from "./stat.js";
import { tar } from "./tar.js";
import { xargs } from "./xargs.js";

/** Replacements for the built-in commands that mishandle links, or refuse the usual options. */
export const commands: Command[] = [
  ...greps,
  chmod,
  cp,
  find,
  ls,
  mv,
  readlink,
  realpath,
  rm,
  stat,
  tar,
  tree,
  xargs,
];
