import type { DirEntry } from "@routefs/core";
import type { Glance } from "@routefs/core/internal";
import type { BriefStats } from "./disk-thread.js";
import { type Folder, typeOf } from "./folder.js";
import { isUnfinished } from "./replace-file.js";

/** The entries of a host directory that are shown. */
export async function listFolder(folder: Folder, path: string): Promise<DirEntry[]> {
  return (await folder.at(path, "readdir")).filter(({ name }) => !isUnfinished(name));
}

/** The attributes of a host entry. Only a file has a size here. */
export function attributesOf(stats: BriefStats): Omit<Glance, "type"> {
  return {
    size: typeOf(stats) === "file" ? Number(stats.size) : 0,
    mode: Number(stats.mode) & 0o7777,
    // Rounded, because a time that was set in milliseconds is stored a little short of them.
    mtime: Number((stats.mtimeNs + 500_000n) / 1_000_000n),
  };
}
