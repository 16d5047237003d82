import type { FileSystem } from "../file-system.js";
import { changing } from "./changing.js";
import type { Driver } from "./driver.js";
import { cleanPath } from "./path.js";
import { reading } from "./reading.js";

/** Makes a `FileSystem` of a driver: adds path cleaning, links, checks and the conveniences. */
export function fromDriver(driver: Driver): FileSystem {
  let closed: Promise<void> | undefined;
  return {
    ...reading(driver),
    ...changing(driver),
    invalidate: (path = "/") => driver.invalidate?.(cleanPath(path)),
    close: () => (closed ??= driver.close?.() ?? Promise.resolve()),
  };
}
