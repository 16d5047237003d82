import { REPLY_HEADER_BYTES } from "./protocol.js";

/** Builds a message for the kernel, field by field. What is skipped is zero. */
export class Struct {
  readonly #message: Buffer;
  #position = REPLY_HEADER_BYTES;

  constructor(bodyBytes: number) {
    // Unlike `alloc`, this takes small buffers from a pool.
    this.#message = Buffer.allocUnsafe(REPLY_HEADER_BYTES + bodyBytes).fill(0);
  }

  skip(length: number): this {
    this.#position += length;
    return this;
  }

  u16(value: number): this {
    this.#position = this.#message.writeUInt16LE(value, this.#position);
    return this;
  }

  u32(value: number): this {
    this.#position = this.#message.writeUInt32LE(value >>> 0, this.#position);
    return this;
  }

  /** Takes negative numbers too. */
  u64(value: number): this {
    return this.u32(value).u32(Math.floor(value / 2 ** 32));
  }

  bytes(data: Uint8Array): this {
    this.#message.set(data, this.#position);
    return this.skip(data.length);
  }

  text(value: string): this {
    return this.skip(this.#message.write(value, this.#position));
  }

  /** The whole message, as the answer to request `unique`. */
  asReply(unique: number, errno = 0): Buffer {
    return this.#withHeader(-errno, unique);
  }

  /** The whole message, as one that the kernel did not ask for. */
  asNotification(code: number): Buffer {
    return this.#withHeader(code, 0);
  }

  #withHeader(status: number, unique: number): Buffer {
    this.#position = 0;
    return this.u32(this.#message.length).u32(status).u64(unique).#message;
  }
}
