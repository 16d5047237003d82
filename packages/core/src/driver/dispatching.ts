import type { CallOptions } from "../file-system.js";
import { FsError } from "../fs-error.js";
import type { Driver } from "./driver.js";
import { readRange, truncate, unsupported, writeRange } from "./ranges.js";

/** The methods of a driver that hands each call to the driver that `pick` gives for its path. */
export function dispatching(
  pick: (path: string, call: CallOptions) => Driver | Promise<Driver>,
): Omit<Required<Driver>, "locate" | "invalidate" | "close"> {
  function via<T>(
    path: string,
    call: CallOptions,
    action: string,
    work: (driver: Driver) => Promise<T> | undefined,
  ): Promise<T> {
    const run = (driver: Driver): Promise<T> =>
      work(driver) ?? Promise.reject(unsupported(driver, path, action));
    const picked = pick(path, call);
    return picked instanceof Promise ? picked.then(run) : run(picked);
  }

  return {
    inspect: (path, type, call) => via(path, call, "read", (to) => to.inspect(path, type, call)),
    stat: (path, call) => via(path, call, "read", (to) => to.stat(path, call)),
    readdir: (path, call) => via(path, call, "read", (to) => to.readdir(path, call)),
    readFile: (path, call) => via(path, call, "read", (to) => to.readFile(path, call)),
    readlink: (path, call) => via(path, call, "read", (to) => to.readlink(path, call)),
    readRange: (path, offset, length, call) =>
      via(path, call, "read", (to) => readRange(to, path, offset, length, call)),
    writeFile: (path, data, call) =>
      via(path, call, "write", (to) => to.writeFile?.(path, data, call)),
    writeRange: (path, offset, data, call) =>
      via(path, call, "write", (to) => writeRange(to, path, offset, data, call)),
    truncate: (path, size, call) =>
      via(path, call, "write", (to) => truncate(to, path, size, call)),
    mkdir: (path, call) => via(path, call, "make directories", (to) => to.mkdir?.(path, call)),
    remove: (path, recursive, call) =>
      via(path, call, "remove entries", (to) => to.remove?.(path, recursive, call)),
    symlink: (target, path, call) =>
      via(path, call, "make links", (to) => to.symlink?.(target, path, call)),
    setAttributes: (path, changes, call) =>
      via(path, call, "change modes or times", (to) => to.setAttributes?.(path, changes, call)),
    async rename(from, target, call) {
      if ((await pick(from, call)) !== (await pick(target, call))) throw new FsError("EXDEV", from);
      const action = "rename; copy and remove instead";
      return via(from, call, action, (to) => to.rename?.(from, target, call));
    },
  };
}
