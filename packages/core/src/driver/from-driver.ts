import type { FileSystem } from "../file-system.js";
import { changing } from "./changing.js";
import type { Driver } from "./driver.js";
import { cleanPath } from "./path.js";
import { reading } from "./reading.js";

const drivers = new WeakMap<FileSystem, Driver>();

/** Makes a `FileSystem` of a driver: adds path cleaning, links, checks and the conveniences. */
export function fromDriver(driver: Driver): FileSystem {
  let closed: Promise<void> | undefined;
  const fs: FileSystem = {
    ...reading(driver),
    ...changing(driver),
    invalidate: (path = "/") => driver.invalidate?.(cleanPath(path)),
    close: () => (closed ??= driver.close?.() ?? Promise.resolve()),
  };
  drivers.set(fs, driver);
  return fs;
}

/** The driver that `fromDriver` made this very object of. */
export function driverBehind(fs: FileSystem): Driver | undefined {
  return drivers.get(fs);
}
