import type { CallOptions } from "@routefs/core";
import { parentOf, toBytes } from "@routefs/core/internal";
import { digestOf } from "../overlay/content/digest.js";
import { contentOf, type Node, type Seen } from "../overlay/nodes.js";
import type { Overlay } from "../overlay/overlay.js";
import {
  dropRow,
  getRow,
  putOriginal,
  putRow,
  type Row,
  rowsFrom,
  touch,
} from "../overlay/rows.js";
import type { ShelfEdit } from "../store/shelf.js";

/**
 * Records on the shelf what a commit has done to the base. A path that was edited meanwhile stays
 * staged, now as a change to what was committed.
 */
export class Settlement {
  readonly #overlay: Overlay;
  readonly #actor: string | undefined;
  readonly #pending = new Set<string>();

  constructor(overlay: Overlay, { actor }: CallOptions) {
    this.#overlay = overlay;
    this.#actor = actor;
  }

  /** Notes a removal that depends on another: a directory's on its entries', a fixed file's on its record's. */
  postpone(path: string): void {
    this.#pending.add(path);
  }

  /** Whether a postponed removal has not happened. */
  isPending(path: string): boolean {
    return this.#pending.has(path);
  }

  /** The base no longer has the entry that `applied` saw. */
  removed(path: string, applied: Row): Promise<void> {
    return this.#record(path, applied, async (edit) => {
      for (const [gone, row] of await rowsFrom(edit, path)) {
        this.#pending.delete(gone);
        if (row.was?.type === "file") await putOriginal(edit, gone, undefined);
        await putRow(edit, gone, { now: row.now, held: row.now && row.held });
      }
    });
  }

  /** The base has the node of `applied`, or a merge of it. */
  written(path: string, applied: Row, bytes?: Uint8Array): Promise<void> {
    return this.#record(path, applied, async (edit, row) => {
      if (!applied.now) return;
      if (applied.now.type === "directory") {
        // A new directory's mode is set in a later step.
        const mode = applied.was ? (applied.now.mode ?? applied.was.mode) : 0o755;
        const was = { type: "directory", size: 0, mode, version: "" } as const;
        return putRow(edit, path, { was, now: row.now });
      }
      if (JSON.stringify(row.now) === JSON.stringify(applied.now)) {
        await dropRow(edit, path, row);
        return touch(edit, parentOf(path));
      }
      if (contentOf(applied.now)) await putOriginal(edit, path, bytes);
      await putRow(edit, path, { was: seenAs(applied.now, applied.was), now: row.now });
    });
  }

  #record(
    path: string,
    applied: Row,
    work: (edit: ShelfEdit, row: Row) => Promise<void>,
  ): Promise<void> {
    const startedAt = Date.now();
    this.#overlay.base.forgetRead(path);
    return this.#overlay.shelf.write(async (edit) => {
      const row = await getRow(edit, path);
      if (row) await work(edit, row);
      if (applied.was || applied.now)
        edit.log({ action: "commit", path, actor: this.#actor, startedAt });
    });
  }
}

function seenAs(node: Exclude<Node, { type: "directory" }>, was: Seen | undefined): Seen {
  const { type, mode } = node;
  if (node.type === "symlink")
    return { type, mode, size: toBytes(node.target).length, version: "", target: node.target };
  if (!node.content) return { ...was, type, mode, size: node.size, version: node.version };
  const handled = node.saves && true;
  return {
    type,
    mode,
    size: node.content.size,
    version: "",
    digest: digestOf(node.content),
    handled,
  };
}
