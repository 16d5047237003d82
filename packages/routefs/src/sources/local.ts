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
  if (stats?.isDirectory()) {
    return {
      defaultName: basename(path),
      open: async ({ mountPoint }) => (await import("./folder.js")).openFolder(path, mountPoint),
    };
  }
  if (stats?.isFile() && /\.[cm]?[jt]s$/.test(path)) {
    return {
      defaultName: parse(path).name,
      open: async () => (await import("./module.js")).openModule(path),
    };
  }
  return undefined;
}

function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "ENOTDIR") return undefined;
    throw error;
  }
}
