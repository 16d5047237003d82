import type { FileSystem, StandIn } from "../file-system.js";
import type { Driver } from "./driver.js";
import { driverOf } from "./driver-of.js";

/** A driver for the paths at and below `point`, which stands for the root of `fs`. */
export function mountedAt(point: string, fs: FileSystem): Required<Driver> {
  const driver = driverOf(fs);
  if (point === "/") return driver;
  const inner = (path: string): string => below(point, path);
  const outer = (path: string): string => (path === "/" ? point : point + path);
  const moved = <T extends StandIn>(found: T): T =>
    found.standsFor ? { ...found, standsFor: found.standsFor.map(outer) } : found;
  return {
    async locate(path, call) {
      const found = await driver.locate(inner(path), call);
      return { ...moved(found), path: outer(found.path) };
    },
    inspect: (path, type, call) => driver.inspect(inner(path), type, call).then(moved),
    stat: (path, call) => driver.stat(inner(path), call),
    readdir: async (path, call) => (await driver.readdir(inner(path), call)).map(moved),
    readFile: (path, call) => driver.readFile(inner(path), call),
    readlink: (path, call) => driver.readlink(inner(path), call),
    readRange: (path, offset, length, call) => driver.readRange(inner(path), offset, length, call),
    writeFile: (path, data, call) => driver.writeFile(inner(path), data, call),
    writeRange: (path, offset, data, call) => driver.writeRange(inner(path), offset, data, call),
    truncate: (path, size, call) => driver.truncate(inner(path), size, call),
    mkdir: (path, call) => driver.mkdir(inner(path), call),
    remove: (path, recursive, call) => driver.remove(inner(path), recursive, call),
    rename: (from, to, call) => driver.rename(inner(from), inner(to), call),
    symlink: (target, path, call) => driver.symlink(target, inner(path), call),
    setAttributes: (path, changes, call) => driver.setAttributes(inner(path), changes, call),
    invalidate: (path) => driver.invalidate(inner(path)),
    close: driver.close,
  };
}

/** A path at or below `point`, as the source that is mounted there knows it. */
export function below(point: string, path: string): string {
  return point === "/" ? path : path.slice(point.length) || "/";
}

/** Closes each source once, and all of them even if one fails. */
export async function closeAll(sources: Iterable<FileSystem>): Promise<void> {
  const results = await Promise.allSettled(Array.from(new Set(sources), async (fs) => fs.close()));
  for (const result of results) if (result.status === "rejected") throw result.reason;
}
