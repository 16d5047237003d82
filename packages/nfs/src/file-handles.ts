import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { Refusal, Status } from "./status.js";
import type { XdrReader } from "./xdr.js";

/** One AES block. */
export const HANDLE_BYTES = 16;

const NFS3_FHSIZE = 64;

/**
 * A handle is an inode number and 64 zero bits, enciphered as one block under a key that lives and
 * dies with the server. One handle tells nothing of another, a guess passes once in 2^64 tries, and
 * no table is needed that could grow or forget. ECB is the bare block cipher, which is the point.
 */
export class FileHandles {
  readonly #key = randomBytes(16);
  readonly #cipher = createCipheriv("aes-128-ecb", this.#key, null).setAutoPadding(false);
  readonly #decipher = createDecipheriv("aes-128-ecb", this.#key, null).setAutoPadding(false);

  /** The handles of the given inodes, end to end. */
  issue(...ids: readonly number[]): Buffer {
    const blocks = Buffer.allocUnsafe(ids.length * HANDLE_BYTES).fill(0);
    ids.forEach((id, index) => blocks.writeDoubleBE(id, index * HANDLE_BYTES));
    return this.#cipher.update(blocks);
  }

  /** Reads an `nfs_fh3` and gives its inode. */
  read(args: XdrReader): number {
    const handle = args.opaque(NFS3_FHSIZE);
    // Part of a block would stay in the decipher and garble every later handle.
    if (handle.length !== HANDLE_BYTES) throw new Refusal(Status.BADHANDLE);
    const block = this.#decipher.update(handle);
    if ((block.readInt32BE(8) | block.readInt32BE(12)) !== 0) throw new Refusal(Status.BADHANDLE);
    return block.readDoubleBE(0);
  }
}
