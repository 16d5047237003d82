import type { Item, ShelfView } from "../../store/shelf.js";
import { blobAt, CHUNK_BYTES, chunkKey, chunkPrefix, type Content } from "./chunks.js";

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
  const items = await view.scan(chunkPrefix(id), {
    after: chunkKey(id, first - 1),
    limit: last - first + 1,
  });
  return items.filter(({ key }) => key <= chunkKey(id, last));
}

/** The first `size` bytes, with zeros past the end. Copying them costs as much as a statement. */
function withSize(chunk: Uint8Array, size: number): Uint8Array {
  if (chunk.length === size && chunk.buffer.byteLength === size) return chunk;
  const bytes = new Uint8Array(size);
  bytes.set(chunk.subarray(0, size));
  return bytes;
}
