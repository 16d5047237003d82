import { dispatching } from "./driver/dispatching.js";
import type { Driver, Located } from "./driver/driver.js";
import { isFileSystem } from "./driver/driver-of.js";
import { fromDriver } from "./driver/from-driver.js";
import { below, closeAll, mountedAt } from "./driver/mounted.js";
import { cleanPath, isWithin, joinPath, nameOf, parentOf, splitPath } from "./driver/path.js";
import { type Shortcuts, shortcutsOf, withShortcuts } from "./driver/shortcuts.js";
import type { CallOptions, FileSystem } from "./file-system.js";
import { FsError } from "./fs-error.js";

/** A mount point, or a directory on the way to one. */
interface Junction {
  readonly path: string;
  readonly children: Map<string, Junction>;
  /** The part mounted here or, failing that, nearest above. */
  part: Part | undefined;
}

interface Part {
  readonly point: string;
  readonly driver: Driver;
  readonly shortcuts: Shortcuts | undefined;
}

/**
 * Several sources as one, each at its own path. A part hides what an outer part has at that path,
 * and directories on the way to it are made up where none has them. Closing closes every part.
 */
export function compose(parts: Readonly<Record<string, FileSystem>>): FileSystem {
  const root = junctionsOf(parts);
  const madeUp = madeUpDirectories();
  const sources = Object.values(parts);

  /** The deepest junction along a path. */
  function junctionAt(path: string): Junction {
    let junction = root;
    for (const name of splitPath(path)) {
      const child = junction.children.get(name);
      if (!child) break;
      junction = child;
    }
    return junction;
  }

  async function locate(path: string, call: CallOptions): Promise<Located> {
    const junction = junctionAt(path);
    const directory: Located = { path: junction.path, type: "directory" };
    // Every call on a source starts with its `locate`, which may find it changed or out of reach.
    if (path === junction.part?.point) await junction.part.driver.locate(path, call);
    if (!junction.part || path === junction.path) return directory;
    const found = await junction.part.driver.locate(path, call);
    const isHidden = found.path === junction.path && found.type !== "directory";
    if (isHidden || !isWithin(found.path, junction.path)) return directory;
    if (junction.children.size === 0) return found;

    // Another spelling of a mount point's name must not reach what the mount point hides.
    const rest = splitPath(path).slice(splitPath(found.path).length);
    if (found.missing !== undefined) rest[0] = found.missing;
    const respelled = rest.reduce(joinPath, found.path);
    return junctionAt(respelled) === junction ? found : locate(respelled, call);
  }

  function pick(path: string, call: CallOptions): Driver | Promise<Driver> {
    const { part, path: directory } = junctionAt(path);
    if (!part || part.point === directory) return part?.driver ?? madeUp;
    return part.driver
      .locate(directory, call)
      .then((found) =>
        found.path === directory && found.type === "directory" ? part.driver : madeUp,
      );
  }

  const isJunction = (path: string): boolean => junctionAt(path).path === path;

  function checkMovable(path: string): void {
    if (!isJunction(path)) return;
    throw new FsError("EBUSY", path, `a source is mounted at or below ${path}, so it must stay`);
  }

  /** The shortcuts of the one part that has all at and below a path, and the path within it. */
  function shortcut<T>(
    path: string,
    use: (of: Shortcuts, inner: string, point: string) => T,
  ): T | undefined {
    const { part, children } = junctionAt(path);
    if (!part?.shortcuts || children.size > 0) return undefined;
    return use(part.shortcuts, below(part.point, path), part.point);
  }

  const inner = dispatching(pick);
  const fs = fromDriver({
    ...inner,
    locate,
    async inspect(path, type, call) {
      const found = await inner.inspect(path, type, call);
      return found.removable && isJunction(path) ? { ...found, removable: false } : found;
    },
    async readdir(path, call) {
      const entries = await inner.readdir(path, call);
      const { path: deepest, children } = junctionAt(path);
      if (deepest !== path || children.size === 0) return entries;
      const mounted = Array.from(children.keys(), (name) => ({ name, type: "directory" as const }));
      return [...entries.filter(({ name }) => !children.has(name)), ...mounted];
    },
    async remove(path, recursive, call) {
      checkMovable(path);
      await inner.remove(path, recursive, call);
    },
    async rename(from, to, call) {
      checkMovable(from);
      checkMovable(to);
      await inner.rename(from, to, call);
    },
    invalidate(path) {
      const junction = junctionAt(path);
      junction.part?.driver.invalidate?.(path);
      if (junction.path === path) junction.children.forEach(invalidateAll);
    },
    close: () => closeAll(sources),
  });
  return withShortcuts(fs, {
    list: (directory) => shortcut(directory, (of, path) => of.list(path)),
    inspect: (asked) =>
      shortcut(parentOf(asked), (of, _, point) => {
        const found = of.inspect(below(point, asked));
        return found && { ...found, path: joinPath(parentOf(asked), nameOf(found.path)) };
      }),
    glance: (directory, names) => shortcut(directory, (of, path) => of.glance(path, names)),
    borrow: (file, offset, length) => shortcut(file, (of, path) => of.borrow(path, offset, length)),
  });
}

function invalidateAll({ path, part, children }: Junction): void {
  if (part?.point === path) part.driver.invalidate?.(path);
  children.forEach(invalidateAll);
}

function junctionsOf(parts: Readonly<Record<string, FileSystem>>): Junction {
  const root: Junction = { path: "/", children: new Map(), part: undefined };
  const mounts = Object.entries(parts).map(([path, fs]) => ({ point: cleanPath(path), fs }));
  // Outer parts first, so that a new junction inherits the right one.
  mounts.sort((a, b) => splitPath(a.point).length - splitPath(b.point).length);
  for (const { point, fs } of mounts) {
    if (!isFileSystem(fs)) {
      throw new FsError("EINVAL", point, "is no FileSystem; await it, or call createFileSystem");
    }
    let junction = root;
    for (const name of splitPath(point)) {
      const path = joinPath(junction.path, name);
      const child = junction.children.get(name) ?? {
        path,
        children: new Map(),
        part: junction.part,
      };
      junction.children.set(name, child);
      junction = child;
    }
    if (junction.part?.point === point) throw new FsError("EINVAL", point, "is given twice");
    junction.part = { point, driver: mountedAt(point, fs), shortcuts: shortcutsOf(fs) };
  }
  return root;
}

/** Empty, read-only directories, wherever it is asked. */
function madeUpDirectories(): Driver {
  const created = Date.now();
  const attributes = (): { size: number; mode: number; mtime: Date } => ({
    size: 0,
    mode: 0o755,
    mtime: new Date(created),
  });
  const refuse = async (path: string): Promise<never> => {
    const reason = `${parentOf(path)} only holds mounted sources; put ${nameOf(path)} inside one`;
    throw new FsError("EROFS", path, reason);
  };
  return {
    locate: async (path) => ({ path, type: "directory" }),
    inspect: async (_path, type) => ({
      handled: true,
      writable: false,
      removable: false,
      known: type ? attributes() : {},
    }),
    stat: async () => ({ type: "directory", ...attributes(), version: "directory" }),
    readdir: async () => [],
    readFile: refuse,
    readlink: refuse,
    writeFile: refuse,
    mkdir: refuse,
    symlink: (_target, path) => refuse(path),
  };
}
