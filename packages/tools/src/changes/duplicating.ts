import { FsError } from "@routefs/core";
import { hasCode, messageOf, sameBytes } from "@routefs/core/internal";
import type { Call } from "../calls/definition.js";
import { wholeFile, type Place } from "../tree/files.js";
import type { Entry } from "../tree/walk.js";
import { save } from "./writing.js";

/**
 * Makes a copy of a snapshot at `to`, over that `version` of a file if one is given. After a
 * failure it removes what it has made.
 */
export async function duplicate(
  call: Call,
  items: readonly Entry[],
  to: Place,
  version: string | undefined,
): Promise<void> {
  if (to.type === "symlink") {
    throw new FsError(
      "EEXIST",
      to.path,
      "is a link; name the file that it leads to, or delete it first",
    );
  }
  const rootLength = items[0]?.path.length;
  const made: string[] = [];
  try {
    for (const item of items) {
      const path = to.path + item.path.slice(rootLength);
      if (made.length > 0 && (await isMadeByLayer(call, item, path))) continue;
      await copyOne(call, item, path, version);
      if (version !== undefined) continue;
      made.push(path);
      if (item.type === "file") await copyMode(call, item.path, path);
    }
  } catch (cause) {
    if (await undo(call, made)) throw cause;
    throw new FsError("EIO", to.path, `holds only part of the copy: ${messageOf(cause)}`, {
      cause,
    });
  }
}

/**
 * Whether an earlier file has brought this one along, as a document does its text. The bytes decide:
 * `standsFor` would also pass over a real file of that name, whose content a move then loses.
 */
async function isMadeByLayer(call: Call, item: Entry, to: string): Promise<boolean> {
  if (item.type !== "file") return false;
  const { type, writable } = await call.fs.inspect(to, call.io);
  if (type !== "file" || writable) return false;
  return sameBytes(await wholeFile(call, to), await wholeFile(call, item.path));
}

async function copyOne(
  call: Call,
  item: Entry,
  to: string,
  version: string | undefined,
): Promise<void> {
  const { fs, io } = call;
  if (item.type === "directory") return fs.mkdir(to, io);
  if (item.type === "symlink") return fs.symlink(await fs.readlink(item.path, io), to, io);
  return save(call, to, await wholeFile(call, item.path), version);
}

/** A script stays executable and a private file private, where both sources have modes. */
async function copyMode({ fs, io }: Call, from: string, to: string): Promise<void> {
  const [source, target] = await Promise.all([fs.inspect(from, io), fs.inspect(to, io)]);
  const { mode } = source.known;
  if (source.handled || target.handled || mode === target.known.mode) return;
  await fs.setAttributes(to, { mode }, io).catch((error: unknown) => {
    if (!hasCode(error, "ENOTSUP", "EPERM")) throw error;
  });
}

/** It takes no signal, as it must also run after a cancelled copy. */
async function undo({ fs, io: { actor } }: Call, made: readonly string[]): Promise<boolean> {
  try {
    for (const path of made.toReversed()) await fs.remove(path, { actor });
    return true;
  } catch {
    return false;
  }
}
