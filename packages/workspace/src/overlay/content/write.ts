import { randomUUID } from "node:crypto";
import type { ShelfEdit } from "../../store/shelf.js";
import {
  blobAt,
  CHUNK_BYTES,
  chunkKey,
  chunkPrefix,
  type Content,
  withoutEndZeros,
} from "./chunks.js";
import { toggle } from "./digest.js";

const PAGE = 1000;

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
  const prefix = chunkPrefix(content.id);
  let { sum } = content;
  for (;;) {
    const items = await edit.scan(prefix, { after: chunkKey(content.id, last), limit: PAGE });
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
  const key = chunkKey(id, index);
  await (blob === undefined ? edit.delete(key) : edit.put({ key, value: "", blob }));
  return { ...content, id, sum: toggle(toggle(content.sum, index, old), index, blob) };
}
