// External Data Representation, RFC 4506: big-endian words, with byte strings padded to a word.

const WORD = 2 ** 32;

/** Room for every reply but a listing or a long link. */
const INITIAL_CAPACITY = 288;

/** From this size on, handing bytes to the socket as they are beats copying them. */
const MIN_BORROWED_BYTES = 4096;

/** Up to this length, a loop over ASCII beats a call into Node. */
const SHORT_TEXT = 48;

const PADDING = Buffer.alloc(3);

/** The bytes are not what the protocol describes. */
export class XdrError extends Error {
  override readonly name = "XdrError";
}

/** The room that `length` bytes take on the wire. */
export function padded(length: number): number {
  return Math.ceil(length / 4) * 4;
}

/** The length of a text in UTF-8. */
export function byteLength(text: string): number {
  if (text.length > SHORT_TEXT) return Buffer.byteLength(text);
  let bits = 0;
  for (let index = 0; index < text.length; index++) bits |= text.charCodeAt(index);
  return bits < 0x80 ? text.length : Buffer.byteLength(text);
}

/** Sets an unsigned hyper integer. */
export function setUint64(view: DataView, at: number, value: number): void {
  view.setUint32(at, value / WORD);
  view.setUint32(at + 4, value);
}

/** Reads values from a range of a buffer. It never allocates by a length that the sender chose. */
export class XdrReader {
  readonly #buffer: Buffer;
  readonly #end: number;
  #position: number;

  constructor(buffer: Buffer, start = 0, end = buffer.length) {
    this.#buffer = buffer;
    this.#position = start;
    this.#end = end;
  }

  get remaining(): number {
    return this.#end - this.#position;
  }

  uint32(): number {
    return this.#buffer.readUInt32BE(this.#advance(4));
  }

  /** Exact up to 2^53. Larger values are rounded, and so fail `Number.isSafeInteger`. */
  uint64(): number {
    return this.uint32() * WORD + this.uint32();
  }

  /** An enumeration whose values run from 0 to `last`. */
  enumeration(last: number): number {
    const value = this.uint32();
    if (value > last) throw new XdrError(`${value} is not among the values 0 to ${last}`);
    return value;
  }

  boolean(): boolean {
    return this.enumeration(1) === 1;
  }

  /** A view of bytes whose length the protocol fixes. */
  fixed(length: number): Buffer {
    const start = this.#advance(padded(length));
    return this.#buffer.subarray(start, start + length);
  }

  /** A view of bytes that follow their length. */
  opaque(limit = Infinity): Buffer {
    return this.fixed(this.length(limit));
  }

  /** The length in front of bytes or of an array. */
  length(limit: number): number {
    const length = this.uint32();
    if (length > limit) throw new XdrError(`a length of ${length} is over the limit of ${limit}`);
    return length;
  }

  skip(length: number): void {
    this.#advance(padded(length));
  }

  /** Up to `length` of the unread bytes, one to a character. They stay unread. */
  preview(length: number): string {
    const end = Math.min(this.#end, this.#position + length);
    return this.#buffer.toString("latin1", this.#position, end);
  }

  #advance(length: number): number {
    if (length > this.remaining) throw new XdrError("the message ends too early");
    const start = this.#position;
    this.#position += length;
    return start;
  }
}

/** Writes values into a buffer that grows as needed. */
export class XdrWriter {
  #buffer = Buffer.allocUnsafe(INITIAL_CAPACITY);
  #view = viewOf(this.#buffer);
  #position = 0;
  #borrowed: Uint8Array | undefined;

  /** The number of bytes written. */
  get length(): number {
    return this.#position + padded(this.#borrowed?.length ?? 0);
  }

  uint32(value: number): this {
    const at = this.#advance(4);
    this.#view.setUint32(at, value);
    return this;
  }

  uint64(value: number): this {
    const at = this.#advance(8);
    setUint64(this.#view, at, value);
    return this;
  }

  boolean(value: boolean): this {
    return this.uint32(value ? 1 : 0);
  }

  /** Bytes whose length the protocol fixes. */
  fixed(bytes: Uint8Array): this {
    const at = this.#advancePadded(bytes.length);
    this.#buffer.set(bytes, at);
    return this;
  }

  opaque(bytes: Uint8Array): this {
    return this.uint32(bytes.length).fixed(bytes);
  }

  string(text: string): this {
    const length = byteLength(text);
    const at = this.uint32(length).#advancePadded(length);
    const buffer = this.#buffer;
    if (length > Math.min(text.length, SHORT_TEXT)) buffer.write(text, at, length);
    else for (let index = 0; index < length; index++) buffer[at + index] = text.charCodeAt(index);
    return this;
  }

  /** A structure of a fixed length. `fill` must set every byte of it. */
  struct<T>(length: number, fill: (view: DataView, at: number, value: T) => void, value: T): this {
    const at = this.#advance(length);
    fill(this.#view, at, value);
    return this;
  }

  /** Like `opaque` for the last value of a message, whose bytes then need not be copied. */
  finalOpaque(bytes: Uint8Array): void {
    this.uint32(bytes.length).finalFixed(bytes);
  }

  /** Like `fixed` for the last value of a message. */
  finalFixed(bytes: Uint8Array): void {
    if (bytes.length < MIN_BORROWED_BYTES) this.fixed(bytes);
    else this.#borrowed = bytes;
  }

  /** A view of what was written after the first `length` bytes, but for a final value. */
  since(length: number): Uint8Array {
    return this.#buffer.subarray(length, this.#position);
  }

  /** Replaces a word that was written before. */
  patch(position: number, value: number): void {
    this.#view.setUint32(position, value);
  }

  /** Forgets all that was written after the first `length` bytes. */
  rewind(length: number): this {
    this.#position = length;
    this.#borrowed = undefined;
    return this;
  }

  /** Makes room for `length` more bytes in one step. */
  reserve(length: number): void {
    const needed = this.#position + length;
    if (needed <= this.#buffer.length) return;
    const larger = Buffer.allocUnsafe(Math.max(needed, 2 * this.#buffer.length));
    this.#buffer.copy(larger, 0, 0, this.#position);
    this.#buffer = larger;
    this.#view = viewOf(larger);
  }

  /** The message, in the pieces that it is held in. */
  pieces(): Uint8Array[] {
    const head = this.#buffer.subarray(0, this.#position);
    if (!this.#borrowed) return [head];
    const gap = padded(this.#borrowed.length) - this.#borrowed.length;
    return gap === 0 ? [head, this.#borrowed] : [head, this.#borrowed, PADDING.subarray(0, gap)];
  }

  #advance(length: number): number {
    const start = this.#position;
    if (start + length > this.#buffer.length) this.reserve(length);
    this.#position += length;
    return start;
  }

  #advancePadded(length: number): number {
    const start = this.#advance(padded(length));
    // The buffer is uninitialised: padding left as it is would send out old memory.
    if (length % 4 !== 0) this.patch(this.#position - 4, 0);
    return start;
  }
}

function viewOf({ buffer, byteOffset, length }: Buffer): DataView {
  return new DataView(buffer, byteOffset, length);
}
