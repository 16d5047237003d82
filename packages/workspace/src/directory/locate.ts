import type { Located } from "@routefs/core/driver";
import { hasCode, joinPath, nameOf, parentOf } from "@routefs/core/internal";
import { typeOf, type Folder } from "./folder.js";

/** macOS finds a name in any letter case, and its `realpath` tells the stored one. */
export const NAMES_HAVE_SPELLINGS: boolean = process.platform === "darwin";

/** How far a path leads. It tries the whole path first, since that is mostly there. */
export async function locate(folder: Folder, path: string): Promise<Located> {
  if (path === "/") {
    await folder.checkPresent();
    return { path, type: "directory" };
  }

  let failure: unknown;
  try {
    const type = typeOf(await folder.at(path, "lstat"));
    if (type === "symlink" || (type && !NAMES_HAVE_SPELLINGS)) return { path, type };
    if (type) return { path: folder.inside(await folder.at(path, "realpath")) ?? path, type };
  } catch (error) {
    failure = error;
  }

  const parent = parentOf(path);
  const above = await locate(folder, parent);
  if (above.type !== "directory" || depthOf(above.path) < depthOf(parent)) return above;
  if (above.path !== parent) return locate(folder, joinPath(above.path, nameOf(path)));
  if (failure && !hasCode(failure, "ENOENT", "ENAMETOOLONG")) throw failure;
  return above;
}

function depthOf(path: string): number {
  return path === "/" ? 0 : path.split("/").length - 1;
}
