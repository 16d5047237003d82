import { statSync, type Stats } from "node:fs";
import { homedir } from "node:os";
import { basename, parse, resolve } from "node:path";
import type { Source } from "./source.js";

/** The folder or module at a path, if there is one. */
export function localSource(text: string): Source | undefined {
  if (text === "") return undefined;
  // Only some shells expand the tilde in `notes=~/notes`.
  const path = resolve(text.replace(/^~(?=\/|$)/, homedir));
  const stats = statIfPresent(path);
  if (stats?.isDirectory()) return folderSource(path);
  if (stats?.isFile() && /\.[cm]?[jt]s$/.test(path)) return moduleSource(path);
  return undefined;
}

/** The folder at an absolute path. */
export function folderSource(path: string): Source {
  return {
    origin: { kind: "folder", path },
    defaultName: basename(path),
    async open({ mountPoint }) {
      if (!statIfPresent(path)?.isDirectory()) throw new Error(`the folder ${path} is missing`);
      return (await import("./folder.js")).openFolder(path, mountPoint);
    },
  };
}

/** The module at an absolute path. */
export function moduleSource(path: string): Source {
  return {
    origin: { kind: "module", path },
    defaultName: parse(path).name,
    open: async () => (await import("./module.js")).openModule(path),
  };
}

function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "ENOTDIR") return undefined;
    throw error;
  }
}
