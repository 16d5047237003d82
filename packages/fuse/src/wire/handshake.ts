import { MountError } from "@routefs/posix/host";
import { Fields } from "./fields.js";
import { MAX_TRANSFER_BYTES, Opcode, REQUEST_HEADER_BYTES } from "./protocol.js";
import { decodeHeader } from "./request.js";
import { Struct } from "./struct.js";

const MAJOR = 7;
const MINOR = 35;
/** Linux 3.15. Every layout that is used here has been the same since. */
const OLDEST_MINOR = 23;

// Left out on purpose: the lock flags, so that the kernel keeps locks itself, and
// WRITEBACK_CACHE, under which it would trust its own idea of a file's size over the server's.
const FEATURES = {
  ASYNC_READ: 1 << 0,
  ATOMIC_O_TRUNC: 1 << 3,
  BIG_WRITES: 1 << 5,
  AUTO_INVAL_DATA: 1 << 12,
  DO_READDIRPLUS: 1 << 13,
  PARALLEL_DIROPS: 1 << 18,
  MAX_PAGES: 1 << 22,
};

const NO_OPENDIR_SUPPORT = 1 << 24;

/** Read-ahead and RELEASE share these places. With the default of 12, slow saves stall reads. */
const MAX_BACKGROUND = 256;
const CONGESTION_THRESHOLD = 192;
const TIME_GRANULARITY_NS = 1e6;

/** The answer to INIT, which is the first request of every connection. */
export function answerInit(message: Buffer): { reply: Buffer; skipsOpendir: boolean } {
  const header = decodeHeader(message);
  if (header?.opcode !== Opcode.INIT) throw new MountError("FUSE did not begin with INIT");
  const body = new Fields(message, REQUEST_HEADER_BYTES);
  const major = body.u32();
  const minor = body.u32();
  if (major !== MAJOR || minor < OLDEST_MINOR) {
    throw new MountError(`the kernel speaks FUSE ${major}.${minor}; use Linux 3.15 or later`);
  }
  const maxReadahead = body.u32();
  const offered = body.u32();
  const features = offered & Object.values(FEATURES).reduce((all, bit) => all | bit);
  const reply = new Struct(64)
    .u32(MAJOR)
    .u32(MINOR)
    .u32(maxReadahead)
    .u32(features)
    .u16(MAX_BACKGROUND)
    .u16(CONGESTION_THRESHOLD)
    .u32(MAX_TRANSFER_BYTES)
    .u32(TIME_GRANULARITY_NS)
    .u16(MAX_TRANSFER_BYTES / 4096)
    .asReply(header.unique);
  return { reply, skipsOpendir: (offered & NO_OPENDIR_SUPPORT) !== 0 };
}
