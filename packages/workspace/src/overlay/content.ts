import { hash, randomUUID } from "node:crypto";
import type { Item, ShelfEdit, ShelfView } from "../store/shelf.js";

/** Part of the store's format. */
const CHUNK_BYTES = 64 * 1024;
const PAGE = 1000;

/** How much of a large file is moved at a time. A whole number of chunks. */
export const PIECE_BYTES: number = 32 * CHUNK_BYTES;

/**
 * A file's bytes on a shelf. A chunk is stored without the zeros at its end, and not at all if it
 * has nothing else, so holes are free and equal bytes have one form, however they were written.
 */
export interface Content {
  readonly size: number;
  /** The blob of the first chunk, which the file's own row keeps alive. */
  readonly head?: string | undefined;
  /** Names the items of the other chunks. */
  readonly id?: string | undefined;
  /** The XOR of the other chunks' hashes, which a write updates without reading the rest. */
  readonly sum?: string | undefined;
}

/** The content of an empty file. */
export const EMPTY: Content = { size: 0 };

/** Equal for equal bytes. */
export function digestOf({ size, head = "", sum = "0" }: Content): string {
  return `${size}-${head.slice(0, 32)}-${sum}`;
}

/** Works out `digestOf` for bytes that are not stored. Each piece but the last is whole chunks. */
export class Digest {
  #content = EMPTY;

  add(piece: Uint8Array): this {
    for (let start = 0; start < piece.length; start += CHUNK_BYTES) {
      const chunk = piece.subarray(start, start + CHUNK_BYTES);
      const stored = withoutEndZeros(chunk);
      const blob = stored.length > 0 ? sha256(stored) : undefined;
      const { size, head, sum } = this.#content;
      this.#content =
        size === 0
          ? { size: chunk.length, head: blob }
          : { size: size + chunk.length, head, sum: toggle(sum, size / CHUNK_BYTES, blob) };
    }
    return this;
  }

  get value(): string {
    return digestOf(this.#content);
  }
}

/** The digest of bytes in memory. */
export function digestOfBytes(bytes: Uint8Array): string {
  return new Digest().add(bytes).value;
}

/** A range of the bytes; by default, all. */
export async function readContent(
  view: ShelfView,
  content: Content,
  offset = 0,
  length = content.size,
): Promise<Uint8Array> {
  const end = Math.min(content.size, offset + length);
  if (offset === 0 && end > 0 && end <= CHUNK_BYTES && content.head !== undefined)
    return withSize(await view.blob(content.head), end);
  const bytes = new Uint8Array(Math.max(0, end - offset));
  for (let at = offset; at < end; at += CHUNK_BYTES - (at % CHUNK_BYTES)) {
    const blob = await blobAt(view, content, Math.floor(at / CHUNK_BYTES));
    if (blob === undefined) continue;
    const skip = at % CHUNK_BYTES;
    bytes.set((await view.blob(blob)).subarray(skip, skip + end - at), at - offset);
  }
  return bytes;
}

/** All the bytes, given those of the `head`, unless there are more chunks. */
export function contentFromHead(
  content: Content | undefined,
  head: Uint8Array,
): Uint8Array | undefined {
  return content && content.size <= CHUNK_BYTES ? withSize(head, content.size) : undefined;
}

/** The items of the chunks that a range needs, which starts past the first chunk. */
export async function chunksIn(
  view: ShelfView,
  { id }: Content,
  start: number,
  end: number,
): Promise<Item[]> {
  if (id === undefined) return [];
  const [first, last] = [Math.floor(start / CHUNK_BYTES), Math.floor((end - 1) / CHUNK_BYTES)];
  const items = await view.scan(`c${id}/`, {
    after: keyOf(id, first - 1),
    limit: last - first + 1,
  });
  return items.filter(({ key }) => key <= keyOf(id, last));
}

/** Bytes as they arrive, regrouped into pieces of `PIECE_BYTES` and a shorter last one. */
export async function* inPieces(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let held: Uint8Array[] = [];
  let size = 0;
  for await (const bytes of source) {
    held.push(bytes);
    size += bytes.length;
    if (size < PIECE_BYTES) continue;
    let all = Buffer.concat(held);
    for (; all.length >= PIECE_BYTES; all = all.subarray(PIECE_BYTES))
      yield all.subarray(0, PIECE_BYTES);
    [held, size] = [[all], all.length];
  }
  if (size > 0) yield Buffer.concat(held);
}

/** Overwrites a range. The caller stores the result in the same transaction. */
export async function writeContent(
  edit: ShelfEdit,
  before: Content,
  offset: number,
  data: Uint8Array,
): Promise<Content> {
  let content = before;
  const end = offset + data.length;
  for (let at = offset; at < end; at += CHUNK_BYTES - (at % CHUNK_BYTES)) {
    const [index, skip] = [Math.floor(at / CHUNK_BYTES), at % CHUNK_BYTES];
    let chunk = data.subarray(at - offset, at - offset + CHUNK_BYTES - skip);
    const old = at - skip < before.size ? await blobAt(edit, before, index) : undefined;
    if (skip > 0 || (old !== undefined && chunk.length < CHUNK_BYTES)) {
      const rest = old === undefined ? new Uint8Array() : await edit.blob(old);
      const patched = new Uint8Array(Math.max(rest.length, skip + chunk.length));
      patched.set(rest);
      patched.set(chunk, skip);
      chunk = patched;
    }
    content = await replaceChunk(edit, content, index, old, chunk);
  }
  const { head, id, sum } = content;
  return { size: Math.max(before.size, end), head, id, sum };
}

/** Cuts the bytes, or extends them with zeros. */
export async function resizeContent(
  edit: ShelfEdit,
  before: Content,
  size: number,
): Promise<Content> {
  if (size >= before.size) return { ...before, size };
  const last = Math.floor(size / CHUNK_BYTES);
  let content = { ...before, size, sum: await dropChunks(edit, before, last) };
  const old = await blobAt(edit, before, last);
  if (old !== undefined) {
    const kept = (await edit.blob(old)).subarray(0, size % CHUNK_BYTES);
    content = { ...content, ...(await replaceChunk(edit, content, last, old, kept)) };
  }
  return content;
}

/** Deletes the chunks after the one at `last`, and gives the sum of those that remain. */
export async function dropChunks(
  edit: ShelfEdit,
  content: Pick<Content, "id" | "sum"> | undefined,
  last = 0,
): Promise<string | undefined> {
  if (content?.id === undefined) return content?.sum;
  const prefix = `c${content.id}/`;
  let { sum } = content;
  for (;;) {
    const items = await edit.scan(prefix, { after: keyOf(content.id, last), limit: PAGE });
    for (const { key, blob } of items) {
      sum = toggle(sum, Number.parseInt(key.slice(prefix.length), 16), blob);
      await edit.delete(key);
    }
    if (items.length < PAGE) return sum;
  }
}

async function replaceChunk(
  edit: ShelfEdit,
  content: Content,
  index: number,
  old: string | undefined,
  chunk: Uint8Array,
): Promise<Content> {
  const stored = withoutEndZeros(chunk);
  const blob = stored.length > 0 ? await edit.putBlob(stored) : undefined;
  if (index === 0) return { size: content.size, head: blob, id: content.id, sum: content.sum };
  if (blob === old) return content;
  const id = content.id ?? randomUUID();
  const key = keyOf(id, index);
  await (blob === undefined ? edit.delete(key) : edit.put({ key, value: "", blob }));
  return { ...content, id, sum: toggle(toggle(content.sum, index, old), index, blob) };
}

async function blobAt(
  view: ShelfView,
  { head, id }: Content,
  index: number,
): Promise<string | undefined> {
  if (index === 0) return head;
  return id === undefined ? undefined : (await view.get(keyOf(id, index)))?.blob;
}

function keyOf(id: string, index: number): string {
  return `c${id}/${index.toString(16).padStart(10, "0")}`;
}

/** Adds a chunk to a sum, or takes it out again. */
function toggle(
  sum: string | undefined,
  index: number,
  blob: string | undefined,
): string | undefined {
  if (blob === undefined) return sum;
  const term = sha256(`${index} ${blob}`).slice(0, 32);
  return (BigInt(`0x${sum ?? 0}`) ^ BigInt(`0x${term}`)).toString(16);
}

function sha256(data: string | Uint8Array): string {
  return hash("sha256", data);
}

/** The first `size` bytes, with zeros past the end. Copying them costs as much as a statement. */
function withSize(chunk: Uint8Array, size: number): Uint8Array {
  if (chunk.length === size && chunk.buffer.byteLength === size) return chunk;
  const bytes = new Uint8Array(size);
  bytes.set(chunk.subarray(0, size));
  return bytes;
}

function withoutEndZeros(chunk: Uint8Array): Uint8Array {
  let end = chunk.length;
  while (end > 0 && chunk[end - 1] === 0) end--;
  return chunk.subarray(0, end);
}
