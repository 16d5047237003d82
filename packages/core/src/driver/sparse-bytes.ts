const BLOCK = 64 * 1024;

/** A file's content in memory. A write costs its own length, wherever it lands; gaps cost nothing. */
export class SparseBytes {
  /** By block number. What lies past the end of a block's array, or in no block, is zeros. */
  readonly #blocks = new Map<number, Uint8Array>();
  #size = 0;

  /** Starts with a copy of `content`. */
  constructor(content?: Uint8Array) {
    if (content) this.write(0, content);
  }

  get size(): number {
    return this.#size;
  }

  /** A copy of a range, cut at the end of the content; by default, of everything. */
  read(offset = 0, length = Infinity): Uint8Array {
    const result = new Uint8Array(Math.max(0, Math.min(length, this.#size - offset)));
    for (let done = 0; done < result.length;) {
      const start = (offset + done) % BLOCK;
      const count = Math.min(BLOCK - start, result.length - done);
      const block = this.#blocks.get(Math.floor((offset + done) / BLOCK));
      if (block) result.set(block.subarray(start, start + count), done);
      done += count;
    }
    return result;
  }

  write(offset: number, data: Uint8Array): void {
    for (let done = 0; done < data.length;) {
      const start = (offset + done) % BLOCK;
      const count = Math.min(BLOCK - start, data.length - done);
      const block = this.#block(Math.floor((offset + done) / BLOCK), start + count);
      block.set(data.subarray(done, done + count), start);
      done += count;
    }
    if (data.length > 0) this.#size = Math.max(this.#size, offset + data.length);
  }

  truncate(size: number): void {
    if (size < this.#size) {
      for (const [index, block] of this.#blocks) {
        if (index * BLOCK >= size) this.#blocks.delete(index);
        else block.fill(0, size - index * BLOCK);
      }
    }
    this.#size = size;
  }

  /** Block `index`, with room for `length` bytes. Doubling keeps small appends linear. */
  #block(index: number, length: number): Uint8Array {
    const old = this.#blocks.get(index);
    if (old && old.length >= length) return old;
    const block = new Uint8Array(Math.min(BLOCK, Math.max(length, 2 * (old?.length ?? 0))));
    if (old) block.set(old);
    this.#blocks.set(index, block);
    return block;
  }
}
