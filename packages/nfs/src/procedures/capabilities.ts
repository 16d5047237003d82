import { writePostOp } from "../attributes.js";
import { MAX_LISTING_BYTES, MAX_NAME_BYTES, MAX_TRANSFER_BYTES } from "../limits.js";
import { Refusal, Status } from "../status.js";
import type { Procedure } from "./procedure.js";

/** A `FileSystem` has no capacity to tell, and Finder copies nothing onto a disk that looks full. */
const NOMINAL_BYTES = 2 ** 40;
const NOMINAL_FILES = 2 ** 30;

const PAGE_BYTES = 4096;
const Property = { SYMLINK: 0x02, HOMOGENEOUS: 0x08, CANSETTIME: 0x10 } as const;

/** RFC 1813, section 3.3.18. */
export const fsstat: Procedure = async ({ reply }, id, { volume }) => {
  writePostOp(reply, await volume.peek(id));
  reply.uint64(NOMINAL_BYTES).uint64(NOMINAL_BYTES).uint64(NOMINAL_BYTES); // all, free, available
  reply.uint64(NOMINAL_FILES).uint64(NOMINAL_FILES).uint64(NOMINAL_FILES);
  reply.uint32(0); // invarsec
};

/** RFC 1813, section 3.3.19. */
export const fsinfo: Procedure = async ({ reply }, id, { volume }) => {
  writePostOp(reply, await volume.peek(id));
  reply.uint32(MAX_TRANSFER_BYTES).uint32(MAX_TRANSFER_BYTES).uint32(PAGE_BYTES); // READ
  reply.uint32(MAX_TRANSFER_BYTES).uint32(MAX_TRANSFER_BYTES).uint32(PAGE_BYTES); // WRITE
  reply.uint32(MAX_LISTING_BYTES);
  reply.uint64(Number.MAX_SAFE_INTEGER); // maxfilesize: the volume has the real limits
  reply.uint32(0).uint32(1_000_000); // Times are kept to the millisecond.
  reply.uint32(Property.SYMLINK | Property.HOMOGENEOUS | Property.CANSETTIME);
};

/** RFC 1813, section 3.3.20. */
export const pathconf: Procedure = async ({ reply }, id, { volume }) => {
  writePostOp(reply, await volume.peek(id));
  reply.uint32(1).uint32(MAX_NAME_BYTES); // linkmax, name_max
  reply.boolean(true).boolean(true); // no_trunc, chown_restricted
  reply.boolean(false).boolean(true); // case_insensitive, case_preserving
};

/**
 * MKNOD and LINK: a `FileSystem` has neither devices nor hard links. Programs know what to do on
 * EPERM, which link(2) gives for such a filesystem; Linux shows NOTSUPP as "Unknown error 524".
 */
export const unsupported: Procedure = () => Promise.reject(new Refusal(Status.PERM));
