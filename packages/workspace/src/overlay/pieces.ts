import type { CallOptions } from "@routefs/core";
import { PIECE_BYTES } from "./content/chunks.js";
import { digestOf } from "./content/digest.js";
import { readContent } from "./content/read.js";
import { contentOf, type Redirect, type StoredFile } from "./nodes.js";
import { Outdated } from "./outdated.js";
import { getRow } from "./rows.js";
import type { View } from "./view.js";

/** A staged file's content, a piece at a time. It is `Outdated` if the path stops holding that content. */
export async function* piecesOf(
  { shelf, base, redirects }: View,
  path: string,
  file: StoredFile | Redirect,
  call: CallOptions,
): AsyncGenerator<Uint8Array> {
  if (!file.content) return yield* base.pieces(await redirects.sourceOf(file, call), call);
  const digest = digestOf(file.content);
  for (let offset = 0; offset < file.content.size; offset += PIECE_BYTES) {
    yield await shelf.read(async (view) => {
      const content = contentOf((await getRow(view, path))?.now);
      if (!content || digestOf(content) !== digest) throw new Outdated();
      return readContent(view, content, offset, PIECE_BYTES);
    });
  }
}

/** A staged file's whole content. */
export async function bytesOf(
  view: View,
  path: string,
  file: StoredFile | Redirect,
  call: CallOptions,
): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for await (const piece of piecesOf(view, path, file, call)) pieces.push(piece);
  return new Uint8Array(Buffer.concat(pieces));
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
