import type { Shelf, ShelfEdit } from "../store/shelf.js";
import { type Content, EMPTY } from "./content/chunks.js";
import { dropChunks, writeContent } from "./content/write.js";
import { Outdated } from "./outdated.js";
import { newId } from "./rows.js";

/** An upload that has stored nothing for this long has lost its process. */
const ABANDONED_MS = 10 * 60 * 1000;

/** Content that waits for its row. */
export interface Upload {
  /** Gives it to the transaction that stores the row. */
  (edit: ShelfEdit): Promise<Content>;
  /** Frees it, unless a row has taken it, and fails with `error`. */
  abandon(this: void, error: unknown): Promise<never>;
}

/**
 * Stores content of any size in bounded memory, a transaction for each piece. The first piece waits
 * for the last transaction, so that a small file takes only that one.
 */
export async function upload(
  shelf: Shelf,
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<Upload> {
  const id = newId();
  const key = `p${id}`;
  let first: Uint8Array | undefined;
  let rest: Content | undefined;

  // A restore takes the mark away together with the chunks.
  const checkMark = async (edit: ShelfEdit): Promise<void> => {
    if (rest && !(await edit.get(key))) throw new Outdated();
  };

  async function abandon(error: unknown): Promise<never> {
    const drop = async (edit: ShelfEdit): Promise<void> => {
      if (!(await edit.get(key))) return;
      await dropChunks(edit, { id });
      await edit.delete(key);
    };
    // What cannot be freed now is swept later.
    if (rest) await Promise.allSettled([shelf.write(drop)]);
    throw error;
  }

  async function receive(): Promise<void> {
    for await (const piece of pieces) {
      if (!first) {
        first = piece;
        continue;
      }
      const before = rest ?? { id, size: first.length };
      rest = await shelf.write(async (edit) => {
        await (rest ? checkMark(edit) : sweepUploads(edit));
        await edit.put({ key, value: String(Date.now()) });
        return writeContent(edit, before, before.size, piece);
      });
    }
  }

  async function finish(edit: ShelfEdit): Promise<Content> {
    await checkMark(edit);
    if (rest) await edit.delete(key);
    return writeContent(edit, rest ?? EMPTY, 0, first ?? new Uint8Array());
  }

  await receive().catch(abandon);
  return Object.assign(finish, { abandon });
}

/** Deletes the chunks of uploads that were never finished. */
export async function sweepUploads(edit: ShelfEdit): Promise<void> {
  for (const { key, value } of await edit.scan("p")) {
    if (Number(value) > Date.now() - ABANDONED_MS) continue;
    await dropChunks(edit, { id: key.slice(1) });
    await edit.delete(key);
  }
}
