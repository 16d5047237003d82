import { dispatching } from "../driver/dispatching.js";
import type { Driver } from "../driver/driver.js";
import { fromDriver } from "../driver/from-driver.js";
import { parentOf } from "../driver/path.js";
import { withShortcuts } from "../driver/shortcuts.js";
import type { FileSystem } from "../file-system.js";
import { FsError } from "../fs-error.js";
import { compile, compileFile } from "./compile.js";
import { GUIDE_NAME, renderGuide } from "./guide.js";
import type { Route } from "./route.js";
import { RouteDriver } from "./route-driver.js";
import type { Tree } from "./tree.js";

const DEFAULT_CACHE_BYTES = 64 * 1024 * 1024;

/** Options of `createFileSystem`. */
export interface TreeOptions {
  /** Adds an `AGENTS.md` that explains the tree. */
  readonly guide?: boolean | undefined;
  /** The most that `[cache]` may hold. 64 MiB by default. */
  readonly cacheBytes?: number | undefined;
}

/** Serves a route tree. A malformed or ambiguous tree fails here, naming the node. */
export function createFileSystem<T extends object>(
  tree: T & Tree<T>,
  { guide = false, cacheBytes = DEFAULT_CACHE_BYTES }: TreeOptions = {},
): FileSystem {
  if (typeof cacheBytes !== "number" || !(cacheBytes >= 0)) {
    throw new FsError("EINVAL", "/", "cacheBytes must be a number from 0 up");
  }
  let text: string | undefined;
  const guideFile = compileFile(GUIDE_NAME, () => (text ??= renderGuide(root)));
  const root: Route = compile(tree, guide ? guideFile : undefined);
  const routes = new RouteDriver(root, cacheBytes);
  return withShortcuts(fromDriver(withSubtrees(routes)), routes.shortcuts);
}

/** Sends each call to the source that serves its path. A mount point's name belongs to the tree. */
function withSubtrees(routes: RouteDriver): Driver {
  const contentAt = (path: string): Driver => routes.subtrees.serving(path) ?? routes;
  const holderOf = (path: string): Driver => contentAt(parentOf(path));
  const content = dispatching(contentAt);
  const { remove, rename, mkdir, writeFile, symlink } = dispatching(holderOf);
  return {
    ...content,
    remove,
    rename,
    mkdir,
    writeFile,
    symlink,
    locate: (path, call) => routes.locate(path, call),
    async inspect(path, type, call) {
      if (type === undefined) return holderOf(path).inspect(path, type, call);
      const found = await content.inspect(path, type, call);
      if (contentAt(path) === holderOf(path)) return found;
      return { ...found, removable: routes.removes(path) };
    },
    invalidate: (path) => routes.invalidate(path),
    close: () => routes.subtrees.close(),
  };
}
