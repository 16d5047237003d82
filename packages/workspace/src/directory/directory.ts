import { constants } from "node:fs";
import { posix } from "node:path";
import { FsError, type FileSystem, type Stat } from "@routefs/core";
import { fromDriver, type Driver } from "@routefs/core/driver";
import { contentVersion, hasCode, parentOf, toBytes, withShortcuts } from "@routefs/core/internal";
import type { HostStats } from "./disk-thread.js";
import { attributesOf, listFolder } from "./entries.js";
import { Folder, typeOf } from "./folder.js";
import { hostError } from "./host-error.js";
import { locate, NAMES_HAVE_SPELLINGS } from "./locate.js";
import { OpenFiles } from "./open-files.js";
import { occupant, replaceFile } from "./replace-file.js";
import { folderShortcuts } from "./shortcuts.js";
import { Versions } from "./versions.js";

const { O_APPEND, O_RDONLY, O_WRONLY } = constants;

/** A folder of this machine as a source. No `..` or link leads out of it. It must exist. */
export function directory(path: string): FileSystem {
  const folder = openFolder(path);
  const fs = fromDriver(driverFor(folder));
  return NAMES_HAVE_SPELLINGS ? fs : withShortcuts(fs, folderShortcuts(folder));
}

function openFolder(path: string): Folder {
  // An unset variable must not come to mean the working directory.
  if (typeof path !== "string" || path === "") {
    throw new FsError(
      "EINVAL",
      String(path),
      'directory() takes the path of a folder, such as "."',
    );
  }
  if (process.platform === "win32") {
    throw new FsError("ENOTSUP", path, "directory() works on Linux and macOS; on Windows, use WSL");
  }
  try {
    return new Folder(path);
  } catch (error) {
    const code = error instanceof Error && "code" in error ? String(error.code) : "EIO";
    if (code === "ENOENT")
      throw new FsError(code, path, "no such folder; check the path, or create it");
    if (code === "ENOTDIR")
      throw new FsError(code, path, "is not a folder; give the one that holds it");
    throw hostError(code, path);
  }
}

function driverFor(folder: Folder): Driver {
  const files = new OpenFiles(folder);
  const versions = new Versions(files);

  /** An absolute target inside the folder is made relative, so that it holds at any mount point. */
  async function readlink(path: string): Promise<string> {
    const target = await folder.at(path, "readlink");
    const inside = target.startsWith("/") ? folder.inside(target) : undefined;
    return inside === undefined ? target : posix.relative(parentOf(path), inside) || ".";
  }

  async function describe(
    path: string,
    stats: HostStats,
  ): Promise<Pick<Stat, "size" | "mode" | "mtime">> {
    const { size, mode, mtime } = attributesOf(stats);
    const target = typeOf(stats) === "symlink" ? toBytes(await readlink(path)) : undefined;
    return { size: target?.length ?? size, mode, mtime: new Date(mtime) };
  }

  return {
    locate: (path) => locate(folder, path),
    readlink,

    inspect: async (path, type) => ({
      handled: false,
      writable: type !== "directory",
      removable: type !== undefined && path !== "/",
      known: type === undefined ? {} : await describe(path, await folder.at(path, "lstat")),
    }),

    async stat(path, { signal }) {
      let stats = await folder.at(path, "lstat");
      let version = "directory";
      const type = typeOf(stats);
      if (type === undefined) throw new FsError("ENOENT", path);
      if (type === "file") ({ stats, version } = await versions.of(path, stats, signal));
      if (type === "symlink") version = contentVersion(toBytes(await readlink(path)));
      return { type, ...(await describe(path, stats)), version };
    },

    readdir: (path) => listFolder(folder, path),

    readFile: (path, { signal }) =>
      files.use(path, { flags: O_RDONLY }, (file) => file.read(0, Infinity, signal)),

    readRange: (path, offset, length, { signal }) =>
      files.use(path, { flags: O_RDONLY }, (file) => file.read(offset, length, signal)),

    writeFile: (path, data, call) => replaceFile({ folder, files, versions }, path, data, call),

    writeRange: (path, offset, data) =>
      offset === "end"
        ? files.use(path, { flags: O_WRONLY | O_APPEND }, (file) => file.write(null, data))
        : files.use(path, { flags: O_WRONLY, asOwner: true }, (file) => file.write(offset, data)),

    truncate: (path, size) =>
      files.use(path, { flags: O_WRONLY, asOwner: true }, ({ fd }) =>
        folder.on(path, "ftruncate", fd, size),
      ),

    mkdir: (path) => folder.at(path, "mkdir"),
    symlink: (target, path) => folder.symlink(target, path),

    async remove(path, recursive) {
      if (typeOf(await folder.at(path, "lstat")) !== "directory") return folder.at(path, "unlink");
      if (recursive) return folder.at(path, "rm", { recursive });
      try {
        await folder.at(path, "rmdir");
      } catch (error) {
        if (!hasCode(error, "ENOTEMPTY")) throw error;
        const reason = "has entries, perhaps unlisted ones such as sockets; remove it recursively";
        throw new FsError("ENOTEMPTY", path, reason);
      }
    },

    async rename(from, to) {
      await occupant(folder, to);
      await folder.name("rename", from, to);
    },

    async setAttributes(path, { mode, mtime }) {
      const stats = await folder.at(path, "lstat");
      // Linux gives a link no mode of its own, and `chmod` would follow it.
      if (mode !== undefined && typeOf(stats) !== "symlink") await folder.at(path, "chmod", mode);
      if (mtime) await folder.at(path, "lutimes", new Date(Number(stats.atimeMs)), mtime);
    },

    close: () => folder.close(),
  };
}
