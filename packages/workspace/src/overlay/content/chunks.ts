import type { ShelfView } from "../../store/shelf.js";

/** Part of the store's format. */
export const CHUNK_BYTES: number = 64 * 1024;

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

/** The blob of the chunk at `index`, unless it is a hole. */
export async function blobAt(
  view: ShelfView,
  { head, id }: Content,
  index: number,
): Promise<string | undefined> {
  if (index === 0) return head;
  return id === undefined ? undefined : (await view.get(chunkKey(id, index)))?.blob;
}

/** What the keys of a content's chunks start with. */
export function chunkPrefix(id: string): string {
  return `c${id}/`;
}

/** The key of a chunk past the first. */
export function chunkKey(id: string, index: number): string {
  return chunkPrefix(id) + index.toString(16).padStart(10, "0");
}

/** A chunk as it is stored. */
export function withoutEndZeros(chunk: Uint8Array): Uint8Array {
  let end = chunk.length;
  while (end > 0 && chunk[end - 1] === 0) end--;
  return chunk.subarray(0, end);
}
