import type { Reader } from "../effect.js";
import { builtins } from "./builtins.js";
import { filePrograms } from "./files.js";
import { find } from "./find.js";
import { git } from "./git.js";
import { packageManagers } from "./packages.js";
import { textPrograms } from "./text.js";
import { wrappers } from "./wrappers.js";

/** The programs whose arguments say what they do. Interpreters and build tools are not among them. */
export const programs: ReadonlyMap<string, Reader> = new Map([
  ...builtins,
  ...filePrograms,
  ...packageManagers,
  ...textPrograms,
  ...wrappers,
  ["find", find],
  ["git", git],
]);
