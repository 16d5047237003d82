import { constants } from "node:fs";
import type { Attributes, Changes, OpenFlags } from "@routefs/posix";
import { createReply, type Opened, openReply } from "../wire/reply.js";
import type { Header } from "../wire/request.js";
import type { Struct } from "../wire/struct.js";
import { checkAccess } from "./access.js";
import type { Context } from "./context.js";

/** Answers `FUSE_OPEN`. */
export async function open(context: Context, header: Header, flags: OpenFlags): Promise<Struct> {
  const { volume, cache } = context;
  const { node, unique, uid } = header;
  // Whether a handled file can be written is for the volume to say, and to log.
  if (flags.write && uid !== 0 && (await volume.peek(node))?.handled === false) {
    await checkAccess(volume, header, constants.W_OK);
  }
  const opened = await openHandle(context, unique, node, flags);
  // `cp` and cached reads stop at the size that the kernel knows, which may be a second old.
  const known = flags.write ? undefined : cache.size(node);
  if (known === undefined || !(await hasSize(context, header, known))) cache.expire(node);
  return openReply(opened);
}

/** Whether the file that has just been opened has this size. No handler is called to find out. */
async function hasSize(
  { volume, files }: Context,
  { node, unique }: Header,
  size: number,
): Promise<boolean> {
  const file = files.get(unique);
  if (!file.handled) return (await volume.peek(node))?.size === size;
  const fromLastByte = await file.read(Math.max(0, size - 1), 2);
  return fromLastByte.length === Math.min(size, 1);
}

/** Answers `FUSE_CREATE`. */
export async function create(
  context: Context,
  { node, unique }: Header,
  request: { name: string; mode: number; exclusive: boolean; flags: OpenFlags },
): Promise<Struct> {
  const { name, mode, exclusive, flags } = request;
  const attributes = await context.volume.create(node, name, { mode, exclusive });
  // To empty an empty file would be one more change for its source to store and log.
  const isEmpty = !attributes.handled && attributes.size === 0;
  const wanted = isEmpty ? { ...flags, truncate: false } : flags;
  const opened = await openHandle(context, unique, attributes.id, wanted);
  return createReply(context.cache.told(attributes), opened);
}

async function openHandle(
  { volume, files }: Context,
  handle: number,
  id: number,
  flags: OpenFlags,
): Promise<Opened> {
  const file = await volume.open(id, flags);
  const writes = flags.write === true;
  files.add(handle, file, writes);
  return { handle, direct: file.handled, flushes: writes };
}

/** Answers `FUSE_SETATTR`. */
export async function setattr(
  { volume, files }: Context,
  id: number,
  { handle, changes }: { handle: number | undefined; changes: Changes },
): Promise<Attributes> {
  const { size, ...others } = changes;
  if (handle === undefined || size === undefined) return volume.setattr(id, changes);
  await files.get(handle).truncate(size);
  const onlySize = others.mode === undefined && others.mtime === undefined;
  return onlySize ? volume.getattr(id) : volume.setattr(id, others);
}

/** FLUSH or RELEASE. Saved or refused, the file may now be other than what was written. */
export async function close(
  { files, cache }: Context,
  id: number,
  { kind, handle }: { kind: "flush" | "release"; handle: number },
): Promise<void> {
  const file = files.get(handle);
  const maySave = file.handled && files.writes(handle);
  try {
    await (kind === "flush" ? file.flush() : files.releaseIfOpen(handle));
  } finally {
    if (maySave) cache.expire(id);
  }
}
