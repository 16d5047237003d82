import { isUtf8 } from "node:buffer";
import { constants } from "node:os";
import { Refusal } from "./protocol.js";

const { EILSEQ, EINVAL } = constants.errno;

/** Reads the fields of a message in order. It copies nothing, and refuses to pass the end. */
export class Fields {
  readonly #message: Buffer;
  #next: number;

  constructor(message: Buffer, start: number) {
    this.#message = message;
    this.#next = start;
  }

  skip(length: number): this {
    this.#take(length);
    return this;
  }

  u32(): number {
    return this.#message.readUInt32LE(this.#take(4));
  }

  /** Exact up to 2^53, which no count of requests or inodes reaches. */
  u64(): number {
    return this.u32() + this.u32() * 2 ** 32;
  }

  /** An offset or a size. One that a number could not hold is cut to another past every limit. */
  position(): number {
    return Math.min(this.u64(), 2 ** 52);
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
    const end = this.#message.indexOf(0, this.#next);
    if (end <= this.#next) throw new Refusal(EINVAL);
    const bytes = this.bytes(end - this.#next);
    this.skip(1);
    if (!isUtf8(bytes)) throw new Refusal(EILSEQ);
    return bytes.toString();
  }

  #take(length: number): number {
    const start = this.#next;
    if (length > this.#message.length - start) throw new Refusal(EINVAL);
    this.#next += length;
    return start;
  }
}
