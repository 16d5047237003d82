// The attribute structures of RFC 1813, section 2.6.

import { type Attributes, type Changes, ROOT } from "@routefs/posix";
import { Refusal, Status } from "./status.js";
import { setUint64, type XdrReader, type XdrWriter } from "./xdr.js";

/** The size of an `fattr3`. */
export const ATTRIBUTES_BYTES = 84;

/** Every file belongs to the user who serves it. */
export const OWNER = { uid: process.geteuid?.() ?? 0, gid: process.getegid?.() ?? 0 } as const;

const FILE_TYPES = { file: 1, directory: 2, symlink: 5 } as const;
const FSID = 1;
const LAST_MILLISECOND = 2 ** 32 * 1000 - 1;
const SetTime = { DONT_CHANGE: 0, TO_SERVER_TIME: 1, TO_CLIENT_TIME: 2 } as const;

/** Writes an `fattr3`. */
export function writeAttributes(reply: XdrWriter, attributes: Attributes): void {
  reply.struct(ATTRIBUTES_BYTES, setAttributes, attributes);
}

function setAttributes(view: DataView, at: number, attributes: Attributes): void {
  const { id, type, size, mode, mtime, ctime } = attributes;
  view.setUint32(at, FILE_TYPES[type]);
  view.setUint32(at + 4, id === ROOT ? mode & 0o700 : mode);
  // One link on a directory tells `find` that the count of its subdirectories is unknown.
  view.setUint32(at + 8, 1);
  view.setUint32(at + 12, OWNER.uid);
  view.setUint32(at + 16, OWNER.gid);
  setUint64(view, at + 20, size);
  setUint64(view, at + 28, size); // used
  setUint64(view, at + 36, 0); // rdev
  setUint64(view, at + 44, FSID);
  setUint64(view, at + 52, id);
  setTime(view, at + 60, mtime); // atime
  setTime(view, at + 68, mtime);
  setTime(view, at + 76, ctime);
}

/** Writes a `post_op_attr`. */
export function writePostOp(reply: XdrWriter, attributes: Attributes | undefined): void {
  reply.boolean(attributes !== undefined);
  if (attributes) writeAttributes(reply, attributes);
}

/**
 * Writes a `wcc_data`, always without the attributes from before. They would promise that nothing
 * else changed in between, which nobody can know of a service.
 */
export function writeWcc(reply: XdrWriter, after: Attributes | undefined): void {
  writePostOp(reply.boolean(false), after);
}

/** Reads an `sattr3`. Owners and access times are dropped. */
export function readChanges(args: XdrReader): Changes {
  const mode = args.boolean() ? args.uint32() & 0o7777 : undefined;
  if (args.boolean()) args.skip(4); // uid
  if (args.boolean()) args.skip(4); // gid
  const size = args.boolean() ? args.uint64() : undefined;
  if (args.enumeration(SetTime.TO_CLIENT_TIME) === SetTime.TO_CLIENT_TIME) args.skip(8); // atime
  const how = args.enumeration(SetTime.TO_CLIENT_TIME);

  if (size !== undefined && !Number.isSafeInteger(size)) throw new Refusal(Status.FBIG);
  if (how === SetTime.TO_CLIENT_TIME) return { mode, size, mtime: readTime(args) };
  // Linux asks for "now" with every truncate, which moves the time by itself if it changes a thing.
  const touched = how === SetTime.TO_SERVER_TIME && size === undefined;
  return { mode, size, mtime: touched ? Date.now() : undefined };
}

/** Reads an `nfstime3` as milliseconds. */
export function readTime(args: XdrReader): number {
  return args.uint32() * 1000 + Math.round(args.uint32() / 1000) / 1000;
}

/** Whether a time from `readTime` is the one that a client is told for `time`. */
export function isSameTime(fromClient: number, time: number): boolean {
  return Math.round(fromClient * 1000) === toMicroseconds(time);
}

function setTime(view: DataView, at: number, time: number): void {
  const microseconds = toMicroseconds(time);
  const seconds = Math.floor(microseconds / 1e6);
  view.setUint32(at, seconds);
  view.setUint32(at + 4, (microseconds - seconds * 1e6) * 1000);
}

/** NFSv3 can tell the years from 1970 to 2106. Times outside them stop at the edge. */
function toMicroseconds(time: number): number {
  return Math.round(Math.min(Math.max(time, 0), LAST_MILLISECOND) * 1000);
}
