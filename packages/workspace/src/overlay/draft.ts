import { type CallOptions, FsError } from "@routefs/core";
import { parentOf } from "@routefs/core/internal";
import type { Shelf, ShelfEdit } from "../store/shelf.js";
import type { Sighting } from "./base.js";
import { dropChunks } from "./content/write.js";
import { contentOf, type Node } from "./nodes.js";
import { Outdated, retrying } from "./outdated.js";
import { ancestorsOf, getRow, putOriginal, putRow, type Row, touch } from "./rows.js";
import type { View } from "./view.js";

/** A path as a draft found it. */
export interface Place {
  readonly row: Row | undefined;
  /** What the base has there. Looked at only if there is no row. */
  readonly sighting: Sighting | undefined;
}

/** Makes a change to `path`, with a new draft for as long as one turns out to be outdated. */
export function drafting<T>(
  shelf: Shelf,
  view: View,
  path: string,
  call: CallOptions,
  work: (draft: Draft) => Promise<T>,
): Promise<T> {
  return retrying(path, () => work(new Draft(shelf, view, call)));
}

/**
 * One change in the making. The base may be slow, so all that the change needs from it is gathered
 * first; the transaction then checks that the shelf still fits what was gathered.
 */
export class Draft {
  readonly #shelf: Shelf;
  readonly #view: View;
  readonly #call: CallOptions;
  readonly #startedAt = Date.now();
  readonly #sightings = new Map<string, Sighting | undefined>();

  constructor(shelf: Shelf, view: View, call: CallOptions) {
    this.#shelf = shelf;
    this.#view = view;
    this.#call = call;
  }

  /**
   * Prepares to change a path. To `replace` a file is to act on it as it was last read; to `edit`
   * is to work on its present content; `attributes` reads no content.
   */
  async open(path: string, intent: "replace" | "edit" | "attributes"): Promise<Place> {
    const { base } = this.#view;
    const { recent } = this.#shelf;
    const row = await getRow(recent, path);
    for (const directory of row ? [] : ancestorsOf(path)) {
      if (this.#sightings.has(directory) || (await getRow(recent, directory))) break;
      this.#sightings.set(directory, await base.see(directory, this.#call));
    }

    const what = intent === "attributes" ? intent : "content";
    if (row) {
      const lacksOriginal = row.was?.type === "file" && row.was.digest === undefined;
      if (lacksOriginal && what === "content" && !contentOf(row.now))
        this.#sightings.set(path, await base.see(path, this.#call));
      return { row, sighting: undefined };
    }
    const present = await base.see(path, this.#call, what);
    const sighting = intent === "replace" ? base.asLastRead(path, present) : present;
    this.#sightings.set(path, sighting);
    return { row, sighting };
  }

  /** Runs the change as one logged transaction. */
  async apply<T>(action: string, path: string, work: (edit: ShelfEdit) => Promise<T>): Promise<T> {
    const { actor, signal } = this.#call;
    const result = await this.#shelf.write(async (edit) => {
      if (signal?.aborted) throw new FsError("ECANCELED", path);
      const done = await work(edit);
      edit.log({ action, path, actor, startedAt: this.#startedAt });
      return done;
    });
    for (const sighted of this.#sightings.keys()) this.#view.base.forgetRead(sighted);
    return result;
  }

  /** The row of an opened path; for a path without one, a row with what the base had. */
  async claim(edit: ShelfEdit, path: string): Promise<Row> {
    const row = await getRow(edit, path);
    const sighting = this.#sightings.get(path);
    if (row) {
      const fillsIn = !row.was?.digest && sighting?.seen.version === row.was?.version;
      if (!fillsIn || !sighting?.bytes) return row;
      await putOriginal(edit, path, sighting.bytes);
      return { ...row, was: sighting.seen };
    }
    if (!this.#sightings.has(path)) throw new Outdated();
    await this.#claimParent(edit, path);
    if (sighting?.bytes) await putOriginal(edit, path, sighting.bytes);
    return { was: sighting?.seen };
  }

  /** Puts a node at a claimed path, or deletes what is there, and frees the content that it had. */
  async replace(edit: ShelfEdit, path: string, row: Row, now: Node | undefined): Promise<void> {
    if (now && !row.now && (row.was || row.held)) await this.#claimParent(edit, path);
    await dropChunks(edit, contentOf(row.now));
    await putRow(edit, path, { was: row.was, now, held: row.held });
    if (now?.type !== row.now?.type) await touch(edit, parentOf(path));
  }

  async #claimParent(edit: ShelfEdit, child: string): Promise<void> {
    if (child === "/") return;
    const path = parentOf(child);
    const existing = await getRow(edit, path);
    if (existing?.now?.type === "directory") return;
    const row = existing ?? (await this.claim(edit, path));
    if (existing || row.was?.type !== "directory")
      throw new FsError("ENOENT", path, "this directory has been removed; make it again");
    await putRow(edit, path, { ...row, now: { type: "directory" } });
  }
}
