import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { Refusal, Status } from "./status.js";
import type { XdrReader, XdrWriter } from "./xdr.js";

/** One AES block. */
export const HANDLE_BYTES = 16;

const NFS3_FHSIZE = 64;
const HANDLE_WORDS = HANDLE_BYTES / 4;

/** Handles are made for this many consecutive inodes at once, for little more than one costs. */
const BATCH = 64;
/** How many handles are at hand. A call into OpenSSL takes longer than the rest of a GETATTR. */
const SLOTS = 2 ** 15;

/**
 * A handle is an inode number and 64 zero bits, enciphered as one block under a key that lives and
 * dies with the server. One handle tells nothing of another, a guess passes once in 2^64 tries, and
 * no table is needed that could grow or forget. ECB is the bare block cipher, which is the point.
 */
export class FileHandles {
  readonly #key = randomBytes(16);
  readonly #cipher = createCipheriv("aes-128-ecb", this.#key, null).setAutoPadding(false);
  readonly #decipher = createDecipheriv("aes-128-ecb", this.#key, null).setAutoPadding(false);

  /** An inode's slot is its number modulo `SLOTS`. These say whose handle each holds, and hold it. */
  readonly #ids = new Float64Array(SLOTS).fill(NaN);
  readonly #words = new Uint32Array(SLOTS * HANDLE_WORDS);
  /** By a handle's first word: the slot in which it may be. */
  readonly #hints = new Uint16Array(SLOTS);

  /** Writes an inode's `nfs_fh3`. */
  write(reply: XdrWriter, id: number): void {
    const slot = id % SLOTS;
    if (this.#ids[slot] !== id) this.#encipherBatch(id - (id % BATCH));
    reply.struct(4 + HANDLE_BYTES, this.#setHandle, slot);
  }

  readonly #setHandle = (view: DataView, at: number, slot: number): void => {
    view.setUint32(at, HANDLE_BYTES);
    for (let word = 0; word < HANDLE_WORDS; word++)
      view.setUint32(at + 4 + 4 * word, this.#word(slot, word));
  };

  /** Reads an `nfs_fh3` and gives its inode. */
  read(args: XdrReader): number {
    const handle = args.opaque(NFS3_FHSIZE);
    // Part of a block would stay in the decipher and garble every later handle.
    if (handle.length !== HANDLE_BYTES) throw new Refusal(Status.BADHANDLE);
    return this.#recall(handle) ?? this.#decipherOne(handle);
  }

  /** Compares every word, so that the time tells nothing of how near a guess came. */
  #recall(handle: Buffer): number | undefined {
    const slot = this.#hints[handle.readUInt32BE(0) % SLOTS] ?? 0;
    let difference = 0;
    for (let word = 0; word < HANDLE_WORDS; word++)
      difference |= handle.readUInt32BE(4 * word) ^ this.#word(slot, word);
    const id = this.#ids[slot];
    return difference === 0 && !Number.isNaN(id) ? id : undefined;
  }

  #decipherOne(handle: Buffer): number {
    const block = this.#decipher.update(handle);
    if ((block.readInt32BE(8) | block.readInt32BE(12)) !== 0) throw new Refusal(Status.BADHANDLE);
    return block.readDoubleBE(0);
  }

  #encipherBatch(first: number): void {
    const blocks = Buffer.alloc(BATCH * HANDLE_BYTES);
    for (let n = 0; n < BATCH; n++) blocks.writeDoubleBE(first + n, n * HANDLE_BYTES);
    const handles = this.#cipher.update(blocks);
    for (let n = 0; n < BATCH; n++) {
      const slot = (first + n) % SLOTS;
      this.#ids[slot] = first + n;
      for (let word = 0; word < HANDLE_WORDS; word++)
        this.#words[slot * HANDLE_WORDS + word] = handles.readUInt32BE(n * HANDLE_BYTES + 4 * word);
      this.#hints[this.#word(slot, 0) % SLOTS] = slot;
    }
  }

  #word(slot: number, word: number): number {
    return this.#words[slot * HANDLE_WORDS + word] ?? 0;
  }
}
