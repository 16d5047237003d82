import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { mountAt, transportOf, type MountEntry } from "./mount-table.js";

/** Where a path really leads. */
export interface Location {
  /** Absolute, and spelt as the mount table would spell it. It need not exist. */
  readonly path: string;
  /** The routefs mount at or above the path. */
  readonly within?: MountEntry | undefined;
}

const MAX_LINKS = 40;

/**
 * `realpath` that stops at the edge of a routefs mount. A dead mount would hang the call, and so
 * would one that this process serves.
 */
export function locate(path: string, table: readonly MountEntry[]): Location {
  const ahead = (isAbsolute(path) ? path : `${process.cwd()}/${path}`).split("/");
  let here = "/";
  let links = 0;
  for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
    const next = join(here, name);
    const mount = mountAt(table, next);
    if (mount) {
      if (transportOf(mount)) return { path: join(next, ...ahead), within: mount };
      here = next;
      continue;
    }
    const stats = lstatSync(next, { throwIfNoEntry: false });
    if (stats?.isSymbolicLink()) {
      if (++links > MAX_LINKS) throw new Error("too many levels of links");
      const target = readlinkSync(next);
      if (isAbsolute(target)) here = "/";
      ahead.unshift(...target.split("/"));
    } else {
      // On macOS a name may be typed in another letter case than the table has it in.
      here = stats ? realpathSync.native(next) : next;
    }
  }
  return { path: here };
}
