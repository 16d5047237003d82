import { constants as file } from "node:fs";
import { constants } from "node:os";
import type { Changes, OpenFlags } from "@routefs/posix";
import { Fields } from "./fields.js";
import { MAX_TRANSFER_BYTES, Opcode, Refusal, REQUEST_HEADER_BYTES } from "./protocol.js";

const { EINVAL, ENOSYS, EPERM } = constants.errno;

const FATTR_MODE = 1 << 0;
const FATTR_SIZE = 1 << 3;
const FATTR_MTIME = 1 << 5;
const FATTR_FH = 1 << 6;
const FATTR_MTIME_NOW = 1 << 8;
const RENAME_NOREPLACE = 1;
const PERMISSION_BITS = 0o7777;

/** What every request begins with. */
export interface Header {
  readonly opcode: number;
  /** The number that the reply must carry. */
  readonly unique: number;
  /** The inode that the request is about; for one about a name, its directory. */
  readonly node: number;
  readonly uid: number;
  /** The calling thread, or 0 if it is in another PID namespace. */
  readonly pid: number;
}

/** What a request asks for. */
export type Operation =
  | { kind: "getattr" | "readlink" | "statfs" }
  | { kind: "lookup" | "unlink" | "rmdir"; name: string }
  | { kind: "mkdir" | "mknod"; name: string; mode: number }
  | { kind: "symlink"; name: string; target: string }
  | { kind: "rename"; name: string; toDirectory: number; toName: string; noReplace: boolean }
  | { kind: "setattr"; handle: number | undefined; changes: Changes }
  | { kind: "access"; mask: number }
  | { kind: "readdir"; cookie: number; size: number; plus: boolean }
  | { kind: "open"; flags: OpenFlags }
  | { kind: "create"; name: string; mode: number; exclusive: boolean; flags: OpenFlags }
  | { kind: "read"; handle: number; offset: number; size: number }
  | { kind: "write"; handle: number; offset: number; data: Uint8Array }
  | { kind: "flush" | "release"; handle: number }
  | { kind: "interrupt"; unique: number };

/** The header of a message, or `undefined` if it is too short to be answered. */
export function decodeHeader(message: Buffer): Header | undefined {
  if (message.length < REQUEST_HEADER_BYTES) return undefined;
  const fields = new Fields(message, 4);
  return {
    opcode: fields.u32(),
    unique: fields.u64(),
    node: fields.u64(),
    uid: fields.u32(),
    pid: fields.skip(4).u32(),
  };
}

/** The body of a message. Throws a `Refusal` if it is malformed, or asks what is not on offer. */
export function decodeOperation(opcode: number, message: Buffer): Operation {
  const body = new Fields(message, REQUEST_HEADER_BYTES);
  switch (opcode) {
    case Opcode.LOOKUP:
      return { kind: "lookup", name: body.text() };
    case Opcode.GETATTR:
      return { kind: "getattr" };
    case Opcode.SETATTR:
      return decodeSetattr(body);
    case Opcode.READLINK:
      return { kind: "readlink" };
    case Opcode.SYMLINK:
      return { kind: "symlink", name: body.text(), target: body.text() };
    case Opcode.MKNOD: {
      const mode = body.u32();
      if ((mode & file.S_IFMT) !== file.S_IFREG) throw new Refusal(EPERM);
      return { kind: "mknod", mode: mode & PERMISSION_BITS, name: body.skip(12).text() };
    }
    case Opcode.MKDIR:
      return { kind: "mkdir", mode: body.u32() & PERMISSION_BITS, name: body.skip(4).text() };
    case Opcode.UNLINK:
      return { kind: "unlink", name: body.text() };
    case Opcode.RMDIR:
      return { kind: "rmdir", name: body.text() };
    case Opcode.RENAME:
    case Opcode.RENAME2:
      return decodeRename(body, opcode === Opcode.RENAME2);
    case Opcode.LINK:
      throw new Refusal(EPERM);
    case Opcode.OPEN:
      return { kind: "open", flags: openFlags(body.u32()) };
    case Opcode.CREATE: {
      const flags = body.u32();
      return {
        kind: "create",
        flags: openFlags(flags),
        exclusive: (flags & file.O_EXCL) !== 0,
        mode: body.u32() & PERMISSION_BITS,
        name: body.skip(8).text(),
      };
    }
    case Opcode.READ:
      return {
        kind: "read",
        handle: body.u64(),
        offset: body.position(),
        size: transferSize(body),
      };
    case Opcode.WRITE: {
      const handle = body.u64();
      const offset = body.position();
      const size = transferSize(body);
      return { kind: "write", handle, offset, data: body.skip(20).bytes(size) };
    }
    case Opcode.FLUSH:
    case Opcode.FSYNC:
      return { kind: "flush", handle: body.u64() };
    case Opcode.RELEASE:
      return { kind: "release", handle: body.u64() };
    case Opcode.READDIR:
    case Opcode.READDIRPLUS: {
      const plus = opcode === Opcode.READDIRPLUS;
      return { kind: "readdir", cookie: body.skip(8).u64(), size: transferSize(body), plus };
    }
    case Opcode.STATFS:
      return { kind: "statfs" };
    case Opcode.ACCESS:
      return { kind: "access", mask: body.u32() };
    case Opcode.INTERRUPT:
      return { kind: "interrupt", unique: body.u64() };
    default:
      // The kernel stops asking, and uses its fallback or tells the program ENOTSUP.
      throw new Refusal(ENOSYS);
  }
}

function decodeSetattr(body: Fields): Operation {
  const valid = body.u32();
  const handle = body.skip(4).u64();
  const size = body.position();
  const seconds = body.skip(16).i64();
  const nanoseconds = body.skip(12).u32();
  const mode = body.skip(4).u32();
  // A truncate comes with "the time is now", which follows from it and is no change of its own.
  const timeIsImplied = valid & FATTR_SIZE && valid & FATTR_MTIME_NOW;
  const mtime = seconds * 1000 + Math.floor(nanoseconds / 1e6);
  return {
    kind: "setattr",
    handle: valid & FATTR_FH ? handle : undefined,
    changes: {
      size: valid & FATTR_SIZE ? size : undefined,
      mode: valid & FATTR_MODE ? mode & PERMISSION_BITS : undefined,
      mtime: valid & FATTR_MTIME && !timeIsImplied ? mtime : undefined,
    },
  };
}

function decodeRename(body: Fields, hasFlags: boolean): Operation {
  const toDirectory = body.u64();
  const flags = hasFlags ? body.u32() : 0;
  if (flags & ~RENAME_NOREPLACE) throw new Refusal(EINVAL);
  const name = body.skip(hasFlags ? 4 : 0).text();
  return { kind: "rename", name, toDirectory, toName: body.text(), noReplace: flags !== 0 };
}

function openFlags(flags: number): OpenFlags {
  return {
    write: (flags & (file.O_WRONLY | file.O_RDWR | file.O_TRUNC)) !== 0,
    truncate: (flags & file.O_TRUNC) !== 0,
    append: (flags & file.O_APPEND) !== 0,
  };
}

function transferSize(body: Fields): number {
  const size = body.u32();
  if (size > MAX_TRANSFER_BYTES) throw new Refusal(EINVAL);
  return size;
}
