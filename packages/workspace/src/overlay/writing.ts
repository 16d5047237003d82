import { type CallOptions, FsError } from "@routefs/core";
import type { DriverWrite } from "@routefs/core/driver";
import { checkWholeFileSize } from "@routefs/core/internal";
import type { Shelf, ShelfEdit } from "../store/shelf.js";
import { type Content, EMPTY } from "./content/chunks.js";
import { digestOf } from "./content/digest.js";
import { resizeContent, writeContent } from "./content/write.js";
import { drafting, type Place } from "./draft.js";
import { ifStored, type StoredFile, versionOf } from "./nodes.js";
import { Outdated } from "./outdated.js";
import { refusal } from "./refusals.js";
import { getRow, newId, putRow, type Row } from "./rows.js";
import { upload } from "./upload.js";
import type { View } from "./view.js";

/** The size of a staged file, holes included. */
const MAX_FILE_BYTES = 2 ** 40;

/** Stages changes to the content of files. */
export class Writing {
  readonly #shelf: Shelf;
  readonly #view: View;

  constructor(shelf: Shelf, view: View) {
    this.#shelf = shelf;
    this.#view = view;
  }

  writeFile(path: string, data: Uint8Array, call: DriverWrite): Promise<void> {
    return this.#replace("write", path, data, call);
  }

  async writeRange(
    path: string,
    offset: number | "end",
    data: Uint8Array,
    call: CallOptions,
  ): Promise<void> {
    if (data.length === 0) return;
    const startIn = (size: number): number => (offset === "end" ? size : offset);
    await this.#edit("write", path, call, {
      sizeFrom: (size) => Math.max(size, startIn(size) + data.length),
      change: (edit, content) => writeContent(edit, content, startIn(content.size), data),
    });
  }

  truncate(path: string, size: number, call: CallOptions): Promise<void> {
    if (size === 0) return this.#replace("truncate", path, new Uint8Array(), call);
    return this.#edit("truncate", path, call, {
      sizeFrom: () => size,
      change: (edit, content) => resizeContent(edit, content, size),
    });
  }

  /** Brings a file's content onto the shelf, so that it no longer depends on the base. */
  copyUp(path: string, call: CallOptions): Promise<void> {
    return this.#edit("copy", path, call, undefined);
  }

  /**
   * Prepares the content of an opened file. The function that it gives makes the file a stored one
   * in the transaction, and leaves it to the caller to store its row.
   */
  async load(
    path: string,
    { row, sighting }: Place,
    call: CallOptions,
  ): Promise<(edit: ShelfEdit, claimed: Row) => Promise<Row & { now: StoredFile }>> {
    const node = row?.now;
    if ((row ? node?.type : sighting?.seen.type) !== "file") throw new FsError("ENOENT", path);
    const { base } = this.#view;
    const redirect = node?.type === "file" && !node.content ? node : undefined;
    const source = redirect
      ? await this.#view.redirects.sourceOf(redirect, call)
      : sighting && path;
    const stat = source === undefined ? undefined : await base.driver.stat(source, call);
    // A second read could bring a colleague's change in as if it were this workspace's.
    const read = sighting?.bytes && [sighting.bytes];
    const copy = source && (await upload(this.#shelf, read ?? base.pieces(source, call)));

    return async (edit, claimed) => {
      const { was, now } = claimed;
      if (now?.type === "file" && now.content) return { ...claimed, now };
      if (!copy || !stat || JSON.stringify(now) !== JSON.stringify(node)) throw new Outdated();
      const content = await copy(edit);
      const alias = { digest: digestOf(content), version: sighting?.seen.version ?? stat.version };
      const { mode, mtime } = redirect ?? { mode: stat.mode, mtime: stat.mtime.getTime() };
      const isOriginal = was?.type === "file" && was.version === alias.version;
      return {
        ...claimed,
        was: isOriginal ? { ...was, digest: was.digest ?? alias.digest } : was,
        now: { type: "file", mode, mtime, content, alias },
      };
    };
  }

  #replace(
    action: string,
    path: string,
    data: Uint8Array,
    call: Omit<DriverWrite, "exists">,
  ): Promise<void> {
    return drafting(this.#shelf, this.#view, path, call, async (draft) => {
      const place = await draft.open(path, call.ifVersion === undefined ? "replace" : "edit");
      const handled = await this.#checkWritable(path, place, call);
      if (handled) checkWholeFileSize(path, data.length);

      await draft.apply(action, path, async (edit) => {
        const row = await draft.claim(edit, path);
        const { was, now } = row;
        if (now && now.type !== "file") throw new FsError("EISDIR", path);
        // Another process may have written since this one checked.
        if (call.exclusive && now) throw new FsError("EEXIST", path);
        if (call.ifVersion !== undefined) {
          const isRemoved = !now && !!(place.row ?? (await getRow(edit, path)));
          const isStale = now?.content ? versionOf(now) !== call.ifVersion : isRemoved;
          if (isStale) throw new FsError("ECONFLICT", path);
        }
        const keepsMode = was?.type === "file" && (handled || !place.row);
        const mode = now?.mode ?? (keepsMode ? was.mode : undefined);
        const content = await writeContent(edit, EMPTY, 0, data);
        await draft.replace(edit, path, row, rewritten(row, content, mode, handled));
      });
    });
  }

  #edit(
    action: string,
    path: string,
    call: CallOptions,
    patch:
      | {
          sizeFrom(size: number): number;
          change(edit: ShelfEdit, content: Content): Promise<Content>;
        }
      | undefined,
  ): Promise<void> {
    return drafting(this.#shelf, this.#view, path, call, async (draft) => {
      const place = await draft.open(path, "edit");
      const handled = !!patch && (await this.#checkWritable(path, place, call));
      const load = await this.load(path, place, call);

      await draft.apply(action, path, async (edit) => {
        const row = await load(edit, await draft.claim(edit, path));
        if (!patch) return putRow(edit, path, row);
        const size = patch.sizeFrom(row.now.content.size);
        if (handled) checkWholeFileSize(path, size);
        if (size > MAX_FILE_BYTES)
          throw new FsError("EFBIG", path, "a file in a workspace holds at most 1 TiB");
        const content = await patch.change(edit, row.now.content);
        const saves = handled ? [...(row.now.saves ?? []), newId()] : undefined;
        await putRow(edit, path, {
          ...row,
          now: { ...row.now, content, saves, mtime: Date.now() },
        });
      });
    });
  }

  /** Refuses a file that the base would not take, and says whether handlers stand behind it. */
  async #checkWritable(path: string, place: Place, call: CallOptions): Promise<boolean> {
    const stored = ifStored(place.row?.now);
    if (stored) return !!stored.saves;
    const { handled, writable } = await this.#view.offer(path, call);
    if (writable || (!handled && place.row?.was?.type === "directory")) return handled;
    const problem =
      (place.row?.was ?? place.sighting)
        ? "this file is read-only in the base"
        : "the base can create no file of this name";
    throw await refusal(this.#view.base, path, problem, call);
  }
}

/** The file that a row has once all its content has been replaced. */
export function rewritten(
  { was, now }: Row,
  content: Content,
  mode: number = 0o644,
  handled: boolean = false,
): StoredFile {
  const stored = ifStored(now);
  const original = was?.digest && was.version && { digest: was.digest, version: was.version };
  return {
    type: "file",
    mode,
    mtime: Date.now(),
    content,
    alias: stored?.alias ?? (original || undefined),
    saves: handled ? [...(stored?.saves ?? []), newId()] : undefined,
  };
}
