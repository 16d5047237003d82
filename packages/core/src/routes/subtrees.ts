import { closeAll, mountedAt } from "../driver/mounted.js";
import type { Driver } from "../driver/driver.js";
import { isWithin, joinPath, parentOf } from "../driver/path.js";
import type { CallOptions, FileSystem } from "../file-system.js";
import type { Answers } from "./answers.js";
import type { Place } from "./place.js";
import { childrenOf, type Route } from "./route.js";

/** The other sources inside a tree. Each stays open, since it may hold the only copy of its files. */
export class Subtrees {
  readonly #answers: Answers;
  readonly #drivers = new Map<string, Driver>();
  readonly #sources: Set<FileSystem>;

  constructor(root: Route, answers: Answers) {
    this.#answers = answers;
    this.#sources = new Set(sourcesIn(root));
  }

  /** The driver for a mount point and all below it; none if `[subtree]` has nothing to give. */
  async open(place: Place, call: CallOptions): Promise<Driver | undefined> {
    const { path, route } = place;
    const opened = (source: FileSystem): void => {
      this.#sources.add(source);
      if (!this.#drivers.has(path)) this.#drivers.set(path, mountedAt(path, source));
    };
    if (route.source) opened(route.source);
    else if (!this.#drivers.has(path)) await this.#answers.subtree(place, call, opened);
    return this.#drivers.get(path);
  }

  /** The open driver that serves a canonical path. */
  serving(path: string): Driver | undefined {
    if (this.#drivers.size === 0) return undefined;
    for (let at = path; ; at = parentOf(at)) {
      const driver = this.#drivers.get(at);
      if (driver || at === "/") return driver;
    }
  }

  /** Lets go of the mount points at and below `path`, so that `[subtree]` is asked again. */
  forget(path: string): void {
    for (const point of this.#drivers.keys())
      if (isWithin(point, path)) this.#drivers.delete(point);
  }

  /** Passes an invalidation on to the source at a mount point, for the path that `names` give. */
  invalidateIn({ path, route }: Place, names: readonly string[]): void {
    if (route.source) route.source.invalidate(names.join("/"));
    else this.#drivers.get(path)?.invalidate?.(names.reduce(joinPath, path));
  }

  /** Passes an invalidation on to each source at or below a directory. */
  invalidateBelow({ path, route }: Place): void {
    for (const source of sourcesIn(route)) source.invalidate();
    for (const [point, driver] of this.#drivers) {
      if (isWithin(point, path)) driver.invalidate?.(point);
    }
  }

  close(): Promise<void> {
    return closeAll(this.#sources);
  }
}

function sourcesIn(route: Route): FileSystem[] {
  return route.source ? [route.source] : childrenOf(route).flatMap(sourcesIn);
}
