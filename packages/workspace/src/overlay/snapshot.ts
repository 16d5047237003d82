import { FsError } from "@routefs/core";
import type { Shelf, ShelfView } from "../store/shelf.js";
import { PIECE_BYTES } from "./content/chunks.js";
import { chunksIn, readContent } from "./content/read.js";
import { storedFile, versionOf } from "./nodes.js";
import { getRow } from "./rows.js";

/** A file at one moment. */
export interface FileVersion {
  readonly size: number;
  readonly mode: number;
  readonly mtime: Date;
  readonly version: string;
}

/** Part of a file: from `start` up to, and without, `end`. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** A range of one version of a file. */
export interface Snapshot extends FileVersion {
  /** All of the range, if it is at most one piece. */
  readonly whole: Uint8Array | undefined;
  /** Never bytes of another version: it fails if the store has dropped some that are still to come. */
  pieces(): AsyncGenerator<Uint8Array>;
}

/**
 * Reads a stored file without holding a transaction for a slow reader. The first one notes the
 * blobs of the range, and a blob is named by its content, so later ones cannot mix versions.
 */
export function snapshot(
  shelf: Shelf,
  path: string,
  choose: (file: FileVersion) => ByteRange = ({ size }) => ({ start: 0, end: size }),
): Promise<Snapshot> {
  return shelf.read(async (view) => {
    const node = storedFile(path, (await getRow(view, path))?.now);
    if (!node) throw new FsError("ENOENT", path);
    const { content, mode } = node;
    const file = {
      size: content.size,
      mode,
      mtime: new Date(node.mtime),
      version: versionOf(node),
    };
    const { start, end } = choose(file);
    const first = await readContent(view, content, start, Math.min(PIECE_BYTES, end - start));
    const rest = start + first.length;
    const chunks = rest < end ? await chunksIn(view, content, rest, end) : [];
    const byKey = new Map(chunks.map((chunk) => [chunk.key, chunk]));
    // An append replaces the last chunk, and must not end a download.
    const last = chunks.at(-1)?.blob;
    const tail = last === undefined ? undefined : await view.blob(last);

    const asItWas = (now: ShelfView): ShelfView => ({
      ...now,
      get: async (key) => byKey.get(key),
      blob: async (id) => (id === last && tail ? tail : now.blob(id)),
    });

    async function* pieces(): AsyncGenerator<Uint8Array> {
      yield first;
      for (let at = rest; at < end; at += PIECE_BYTES) {
        const length = Math.min(PIECE_BYTES, end - at);
        yield await shelf
          .read((now) => readContent(asItWas(now), content, at, length))
          .catch((cause: unknown) => {
            const reason = "it was replaced, or the store failed, while it was read; read it again";
            throw new FsError("EAGAIN", path, reason, { cause });
          });
      }
    }
    return { ...file, whole: rest < end ? undefined : first, pieces };
  });
}
