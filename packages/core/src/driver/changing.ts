import type { AttributeChanges, CallOptions, FileSystem, WriteOptions } from "../file-system.js";
import { FsError, hasCode, unlessMissing } from "../fs-error.js";
import { checkNotAborted, untilAborted } from "./abort.js";
import { bytesUnder, toBytes } from "./bytes.js";
import type { ChangingMethod, Driver } from "./driver.js";
import { Entrance, oneStepWriteOf } from "./one-step-writes.js";
import { cleanPath, isWithin, parentOf } from "./path.js";
import { truncate, unsupported, writeRange } from "./ranges.js";
import { attempt, checkCount, need } from "./reading.js";
import { resolve, type Resolved } from "./resolve.js";
import { Turns } from "./turns.js";

type Changing = Pick<FileSystem, ChangingMethod | "appendFile">;

/** What a change has beside its path. */
interface Extras {
  /** A second path whose turn it needs. */
  readonly alsoChanges?: string;
  /** A quicker way to make it, which says whether it could. */
  readonly oneStep?: (() => Promise<boolean>) | undefined;
}

/** The calls of a `FileSystem` that change it. Those on one canonical path take turns. */
export function changing(driver: Driver): Changing {
  const turns = new Turns();
  const oneStepWrite = oneStepWriteOf(driver);
  const entrance = oneStepWrite && new Entrance();
  let changesEnded = 0;

  function at(
    asked: string,
    last: "follow" | "keep",
    call: CallOptions,
    change: (found: Resolved) => Promise<void>,
    { alsoChanges, oneStep }: Extras = {},
  ): Promise<void> {
    const usual = async (): Promise<void> => {
      const endedBefore = changesEnded;
      const first = await resolve(driver, asked, last, call);
      const paths = [first.path];
      if (alsoChanges !== undefined)
        paths.push((await resolve(driver, alsoChanges, "keep", call)).path);
      const run = async (): Promise<void> => {
        // Another change may have made or removed the entry since it was looked up.
        const found =
          changesEnded === endedBefore ? first : await resolve(driver, asked, last, call);
        checkNotAborted(call.signal, asked);
        await change(found).finally(() => changesEnded++);
      };
      // An aborted call gives up its turn, so that one hung handler does not block the path for good.
      await turns.takeAll(paths, () => untilAborted(run(), call.signal, asked));
    };
    return attempt(asked, call, entrance ? () => entrance.admit(usual, oneStep) : usual);
  }

  /** A write with a condition has to look first. */
  function inOneStep(
    path: string,
    data: string | Uint8Array,
    options: WriteOptions,
  ): Extras["oneStep"] {
    if (!oneStepWrite || options.exclusive || options.ifVersion !== undefined) return undefined;
    return () => {
      const writing = oneStepWrite(cleanPath(path), contentOf(path, data), options);
      return untilAborted(writing, options.signal, path);
    };
  }

  async function write(found: Resolved, data: Uint8Array, options: WriteOptions): Promise<void> {
    const { path, type } = found;
    if (type === "directory") throw new FsError("EISDIR", path);
    if (!driver.writeFile) throw unsupported(driver, path, "write");
    if (
      options.ifVersion !== undefined &&
      options.ifVersion !== (await versionOf(found, options))
    ) {
      throw new FsError("ECONFLICT", path);
    }
    checkNotAborted(options.signal, path);
    await driver.writeFile(path, data, { ...options, exists: type !== undefined });
  }

  async function append(found: Resolved, data: Uint8Array, call: CallOptions): Promise<void> {
    try {
      if (found.type === "file") return await writeRange(driver, found.path, "end", data, call);
    } catch (error) {
      const absent = hasCode(error, "ENOENT") && (await versionOf(found, call)) === undefined;
      if (!absent) throw error;
    }
    try {
      await write(found, data, { ...call, exclusive: true });
    } catch (error) {
      // Another process may just have made the file, and what it wrote must stay.
      if (!hasCode(error, "EEXIST")) throw error;
      if ((await driver.locate(found.path, call)).type !== "file") throw error;
      await writeRange(driver, found.path, "end", data, call);
    }
  }

  /** The version at this moment, past any cache; `undefined` if there is no file. */
  async function versionOf(found: Resolved, call: CallOptions): Promise<string | undefined> {
    if (found.type === undefined) return undefined;
    driver.invalidate?.(found.path);
    return (await unlessMissing(driver.stat(found.path, call)))?.version;
  }

  const mkdir: FileSystem["mkdir"] = async (path, options = {}) => {
    const make = (): Promise<void> =>
      at(path, "keep", options, async (found) => {
        if (found.type === undefined) {
          if (!driver.mkdir) throw unsupported(driver, path, "make directories");
          try {
            return await driver.mkdir(found.path, options);
          } catch (error) {
            // Another process may just have made it.
            if (!options.recursive || !hasCode(error, "EEXIST")) throw error;
          }
        }
        const there = options.recursive && (await resolve(driver, found.path, "follow", options));
        if (!there || there.type !== "directory") throw new FsError("EEXIST", path);
      });
    try {
      await make();
    } catch (error) {
      if (!options.recursive || !hasCode(error, "ENOENT") || cleanPath(path) === "/") throw error;
      await mkdir(parentOf(cleanPath(path)), options);
      await make();
    }
  };

  return {
    mkdir,

    writeFile(path, data, options = {}) {
      const replace = async (found: Resolved): Promise<void> => {
        const bytes = contentOf(path, data);
        if (options.exclusive && found.type !== undefined) {
          const taken = found.type !== "file" || (await versionOf(found, options)) !== undefined;
          if (taken) throw new FsError("EEXIST", path);
        }
        await write(found, bytes, options);
      };
      const oneStep = inOneStep(path, data, options);
      return at(path, options.exclusive ? "keep" : "follow", options, replace, { oneStep });
    },

    appendFile: (path, data, call = {}) =>
      at(path, "follow", call, (found) => append(found, contentOf(path, data), call)),

    writeRange: (path, offset, data, call = {}) =>
      at(path, "follow", call, async (found) => {
        checkCount(path, "offset", offset);
        await writeRange(driver, need(found, "file"), offset, contentOf(path, data), call);
      }),

    truncate: (path, size, call = {}) =>
      at(path, "follow", call, async (found) => {
        checkCount(path, "size", size);
        await truncate(driver, need(found, "file"), size, call);
      }),

    remove: (path, options = {}) =>
      at(path, "keep", options, async (found) => {
        if (need(found) === "/") throw new FsError("EBUSY", path, "the root cannot be removed");
        if (!driver.remove) throw unsupported(driver, path, "remove entries");
        await driver.remove(found.path, options.recursive ?? false, options);
      }),

    rename(from, to, call = {}) {
      const move = async (source: Resolved): Promise<void> => {
        need(source);
        const target = await resolve(driver, to, "keep", call);
        if (source.path === target.path) return;
        if (!driver.rename) throw unsupported(driver, from, "rename; copy and remove instead");
        await checkMove(driver, source, target, call);
        checkNotAborted(call.signal, from);
        await driver.rename(source.path, target.path, call);
      };
      return at(from, "keep", call, move, { alsoChanges: to });
    },

    symlink: (target, path, call = {}) =>
      at(path, "keep", call, async (found) => {
        if (target === "") throw new FsError("EINVAL", path, "a link needs a target");
        cleanPath(target);
        if (found.type !== undefined) throw new FsError("EEXIST", path);
        if (!driver.symlink) throw unsupported(driver, path, "make links");
        await driver.symlink(target, found.path, call);
      }),

    setAttributes: (path, changes, call = {}) =>
      at(path, "keep", call, async (found) => {
        need(found);
        if (!driver.setAttributes) throw unsupported(driver, path, "change modes or times");
        await driver.setAttributes(found.path, checkedAttributes(path, changes), call);
      }),
  };
}

/** POSIX's rules for what a rename may replace. */
async function checkMove(
  driver: Driver,
  source: Resolved,
  target: Resolved,
  call: CallOptions,
): Promise<void> {
  if (isWithin(target.path, source.path)) {
    throw new FsError("EINVAL", source.path, `cannot be moved into itself, to ${target.path}`);
  }
  if (target.type === undefined) return;
  if (target.type !== "directory") {
    if (source.type !== "directory") return;
    throw new FsError("ENOTDIR", source.path, `a directory cannot replace ${target.path}`);
  }
  if (source.type !== "directory" && !isWithin(source.path, target.path)) {
    throw new FsError("EISDIR", source.path, `${target.path} is a directory; name a file in it`);
  }
  if ((await driver.readdir(target.path, call)).length > 0) {
    throw new FsError("ENOTEMPTY", source.path, `${target.path} is not empty; empty it first`);
  }
}

/** What a caller gave as content, as bytes. */
export function contentOf(path: string, data: string | Uint8Array): Uint8Array {
  if (typeof data === "string") return toBytes(data);
  if (ArrayBuffer.isView(data)) return bytesUnder(data);
  throw new FsError("EINVAL", path, "content must be a string or a Uint8Array");
}

/** What a caller gave as attributes, in the form that a driver takes. */
export function checkedAttributes(
  path: string,
  { mode, mtime }: AttributeChanges,
): { mode: number | undefined; mtime: Date | undefined } {
  if (mode !== undefined) checkCount(path, "mode", mode);
  const date = mtime === undefined ? undefined : new Date(mtime);
  if (date && Number.isNaN(date.getTime())) {
    throw new FsError("EINVAL", path, "mtime must be a Date, or milliseconds since 1970");
  }
  return { mode: mode === undefined ? undefined : mode & 0o7777, mtime: date };
}
