import { type CallOptions, type FileSystem, FsError } from "@routefs/core";
import type { ShelfView } from "../store/shelf.js";
import { type Draft, drafting } from "./draft.js";
import { type StoredFile, storedFile, versionOf } from "./nodes.js";
import { Outdated } from "./outdated.js";
import { type Overlay, overlayOf } from "./overlay.js";
import { inPieces } from "./pieces.js";
import { ancestorsOf, getRow } from "./rows.js";
import { type ByteRange, type FileVersion, type Snapshot, snapshot } from "./snapshot.js";
import { newDirectory } from "./structure.js";
import { upload } from "./upload.js";

/** A change that depends on the file which it replaces. */
export interface Conditional extends CallOptions {
  /** Gets the present version, if there is a file, inside the transaction. It refuses by throwing. */
  readonly check?: ((version: string | undefined) => void) | undefined;
}

/** How a file is stored. */
export interface PutOptions extends Conditional {
  /** Whether the missing directories above it are made, in the same transaction. */
  readonly parents?: boolean | undefined;
  readonly mode?: number | undefined;
}

/** What a write has stored. */
export interface Stored extends Pick<FileVersion, "size" | "version"> {
  readonly created: boolean;
}

/**
 * Whole files of any size, in bounded memory, for a workspace without a base. Every path is
 * canonical: no link is followed, so what a caller has judged is what is read or changed.
 */
export class Transfers {
  readonly #overlay: Overlay;

  /** `fs` is a workspace's own, with no layer on it. */
  constructor(fs: FileSystem) {
    this.#overlay = overlayOf(fs);
  }

  /** One version of a file, and the range that `choose` picks on seeing it. */
  open(path: string, choose?: (file: FileVersion) => ByteRange): Promise<Snapshot> {
    return snapshot(this.#overlay.shelf, path, choose);
  }

  /** Replaces or creates a file. Nothing shows until all has come, and a failure leaves nothing. */
  async put(path: string, bytes: AsyncIterable<Uint8Array>, options: PutOptions): Promise<Stored> {
    const { shelf, view } = this.#overlay;
    const { check, parents, mode } = options;
    // A write that is bound to fail does so before its bytes are read.
    await shelf.read((now) => checkedFile(now, path, check));
    const content = await upload(shelf, inPieces(bytes)).catch((error: unknown) => {
      if (!(error instanceof Outdated)) throw error;
      throw new FsError(
        "EAGAIN",
        path,
        "the workspace was restored meanwhile; send the file again",
      );
    });

    const store = async (draft: Draft): Promise<Stored> => {
      const above = parents ? ancestorsOf(path).slice(0, -1).toReversed() : [];
      for (const place of [path, ...above]) await draft.open(place, "attributes");
      return draft.apply("write", path, async (edit) => {
        for (const directory of above) {
          const row = await draft.claim(edit, directory);
          if (!row.now) await draft.replace(edit, directory, row, newDirectory());
          else if (row.now.type !== "directory") throw new FsError("ENOTDIR", directory);
        }
        const old = await checkedFile(edit, path, check);
        const file: StoredFile = {
          type: "file",
          mode: mode ?? old?.mode ?? 0o644,
          mtime: Date.now(),
          content: await content(edit),
          alias: old?.alias,
        };
        await draft.replace(edit, path, await draft.claim(edit, path), file);
        return { size: file.content.size, version: versionOf(file), created: !old };
      });
    };
    return drafting(shelf, view, path, options, store).catch(content.abandon);
  }

  /** Removes a file. */
  remove(path: string, options: Conditional): Promise<void> {
    const { shelf, view } = this.#overlay;
    return drafting(shelf, view, path, options, async (draft) => {
      await draft.apply("remove", path, async (edit) => {
        if (!(await checkedFile(edit, path, options.check))) throw new FsError("ENOENT", path);
        await draft.replace(edit, path, await draft.claim(edit, path), undefined);
      });
    });
  }
}

async function checkedFile(
  view: ShelfView,
  path: string,
  check: Conditional["check"],
): Promise<StoredFile | undefined> {
  const file = storedFile(path, (await getRow(view, path))?.now);
  check?.(file && versionOf(file));
  return file;
}
