import { isUtf8 } from "node:buffer";
import { constants } from "node:os";
import { Refusal } from "./protocol.js";

const { EILSEQ, EINVAL } = constants.errno;

/** Reads the fields of a message in order. It copies nothing, and refuses to pass the end. */
export class Fields {
  readonly #message: Buffer;
  #position: number;

  constructor(message: Buffer, start: number) {
    this.#message = message;
    this.#position = start;
  }

  skip(length: number): this {
    this.#take(length);
    return this;
  }

  u32(): number {
    return this.#message.readUInt32LE(this.#take(4));
  }

  /** Inexact past 2^53, which is far past every limit on sizes and offsets. */
  u64(): number {
    return this.u32() + this.u32() * 2 ** 32;
  }

  i64(): number {
    return this.u32() + (this.u32() | 0) * 2 ** 32;
  }

  bytes(length: number): Buffer {
    const start = this.#take(length);
    return this.#message.subarray(start, start + length);
  }

  /** Text up to a zero byte. Decoding other bytes than UTF-8 would give two files one name. */
  text(): string {
    const end = this.#message.indexOf(0, this.#position);
    if (end <= this.#position) throw new Refusal(EINVAL);
    const bytes = this.bytes(end - this.#position);
    this.skip(1);
    if (!isUtf8(bytes)) throw new Refusal(EILSEQ);
    return bytes.toString();
  }

  #take(length: number): number {
    const start = this.#position;
    if (length > this.#message.length - start) throw new Refusal(EINVAL);
    this.#position += length;
    return start;
  }
}
