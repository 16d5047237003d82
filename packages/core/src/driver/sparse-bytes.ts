/** As much as a kernel reads at once. */
const BLOCK_BYTES = 1024 * 1024;
/** A smaller share of a block is copied and not lent, as the next write would copy all of it. */
const MIN_LENT_SHARE = 1 / 8;

/** The blocks that someone may hold a view of. They are replaced, and never changed. */
const lent = new WeakSet<Uint8Array>();

/** A file's content in memory. A write costs its own length, wherever it lands; gaps cost nothing. */
export class SparseBytes {
  /** By block number. What lies past the end of a block's array, or in no block, is zeros. */
  readonly #blocks = new Map<number, Uint8Array>();
  readonly #blockBytes: number;
  #size = 0;

  /** Starts with a copy of `content`. */
  constructor(content?: Uint8Array, blockBytes = BLOCK_BYTES) {
    this.#blockBytes = blockBytes;
    if (content) this.write(0, content);
  }

  get size(): number {
    return this.#size;
  }

  /** A copy of a range, cut at the end of the content; by default, of everything. */
  read(offset = 0, length = Infinity): Uint8Array {
    const result = new Uint8Array(Math.max(0, Math.min(length, this.#size - offset)));
    for (let done = 0; done < result.length;) {
      const start = (offset + done) % this.#blockBytes;
      const count = Math.min(this.#blockBytes - start, result.length - done);
      const block = this.#blocks.get(Math.floor((offset + done) / this.#blockBytes));
      if (block) result.set(block.subarray(start, start + count), done);
      done += count;
    }
    return result;
  }

  /** Like `read`, for a caller that will not change the bytes. Most ranges then need no copy. */
  lend(offset: number, length: number): Uint8Array {
    const block = this.#blocks.get(Math.floor(offset / this.#blockBytes));
    const start = offset % this.#blockBytes;
    const count = Math.min(length, this.#size - offset);
    if (!block || start + count > block.length || count < block.length * MIN_LENT_SHARE) {
      return this.read(offset, length);
    }
    lent.add(block);
    return block.subarray(start, start + count);
  }

  write(offset: number, data: Uint8Array): void {
    for (let done = 0; done < data.length;) {
      const start = (offset + done) % this.#blockBytes;
      const count = Math.min(this.#blockBytes - start, data.length - done);
      const block = this.#block(Math.floor((offset + done) / this.#blockBytes), start + count);
      block.set(data.subarray(done, done + count), start);
      done += count;
    }
    if (data.length > 0) this.#size = Math.max(this.#size, offset + data.length);
  }

  truncate(size: number): void {
    if (size < this.#size) {
      for (const [index, block] of this.#blocks) {
        const kept = size - index * this.#blockBytes;
        if (kept <= 0) this.#blocks.delete(index);
        else if (kept < block.length) this.#blocks.set(index, block.slice(0, kept));
      }
    }
    this.#size = size;
  }

  /** Block `index`, to write to, with room for `length` bytes. Doubling keeps small appends linear. */
  #block(index: number, length: number): Uint8Array {
    const old = this.#blocks.get(index);
    const room = old?.length ?? 0;
    if (old && room >= length && !lent.has(old)) return old;
    const block = new Uint8Array(
      room >= length ? room : Math.min(this.#blockBytes, Math.max(length, 2 * room)),
    );
    if (old) block.set(old);
    this.#blocks.set(index, block);
    return block;
  }
}
