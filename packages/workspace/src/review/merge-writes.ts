import { parentOf } from "@routefs/core/internal";
import { Draft } from "../overlay/draft.js";
import { type Node, savesOf } from "../overlay/nodes.js";
import { Outdated } from "../overlay/outdated.js";
import type { Overlay } from "../overlay/overlay.js";
import { piecesOf } from "../overlay/pieces.js";
import { dropRow, getRow, newId, putOriginal, putRow, type Row, touch } from "../overlay/rows.js";
import { upload } from "../overlay/upload.js";
import type { View } from "../overlay/view.js";
import type { ShelfEdit } from "../store/shelf.js";
import { originalOf } from "./changes.js";
import type { ApplyOptions } from "./types.js";

/** Makes a node in the transaction that stores it. */
type NodeMaker = (edit: ShelfEdit) => Promise<Node | undefined>;

/** Stages what a merge has decided on. Each write is `Outdated` if its path has changed since. */
export class MergeWrites {
  readonly #overlay: Overlay;
  readonly #theirs: View;
  readonly #options: ApplyOptions;

  constructor(overlay: Overlay, theirs: View, options: ApplyOptions) {
    this.#overlay = overlay;
    this.#theirs = theirs;
    this.#options = options;
  }

  /** Prepares the fork's node for this shelf, which has chunks of its own. */
  async copyOf(
    path: string,
    theirs: Node | undefined,
    ours: Node | undefined,
    mode: number | undefined,
    merged: Uint8Array | undefined,
  ): Promise<NodeMaker> {
    const { shelf } = this.#overlay;
    const own = { mode: mode ?? 0o644, mtime: Date.now() };
    if (merged) {
      const [first = [], second = []] = [ours, theirs].map(savesOf);
      const saves = [...new Set([...first, ...second])];
      const content = await upload(shelf, [merged]);
      return async (edit) => ({
        type: "file",
        ...own,
        content: await content(edit),
        saves: saves.length > 0 ? [...saves, newId()] : undefined,
      });
    }
    if (theirs?.type !== "file" || !theirs.content)
      return async () => theirs && { ...theirs, mode: mode ?? 0o777 };
    const content = await upload(shelf, piecesOf(this.#theirs, path, theirs, this.#options));
    return async (edit) => ({ ...theirs, ...own, content: await content(edit) });
  }

  /** Stores a node, or a deletion. With `adopted`, it takes over what the fork saw in the base. */
  async put(
    path: string,
    expected: Row | undefined,
    node: NodeMaker | undefined,
    adopted: Row | undefined,
  ): Promise<void> {
    const { shelf, view } = this.#overlay;
    const draft = new Draft(shelf, view, this.#options);
    await draft.open(path, adopted ? "attributes" : "edit");
    const original = adopted && (await originalOf(this.#theirs, path));
    await draft.apply("merge", path, async (edit) => {
      if (!isSameNode((await getRow(edit, path))?.now, expected?.now)) throw new Outdated();
      const row = await draft.claim(edit, path);
      if (original) await putOriginal(edit, path, original);
      await draft.replace(edit, path, adopted ? { was: adopted.was } : row, await node?.(edit));
    });
  }

  /** The fork has gone back to what the base has. */
  async dropOwn(path: string, row: Row | undefined): Promise<void> {
    const { shelf, view } = this.#overlay;
    if (!row) return;
    await new Draft(shelf, view, this.#options).apply("merge", path, async (edit) => {
      if (!isSameNode((await getRow(edit, path))?.now, row.now)) throw new Outdated();
      if (row.was?.type === "directory")
        await putRow(edit, path, { was: row.was, now: { type: "directory" } });
      else await dropRow(edit, path, row);
      await touch(edit, parentOf(path));
    });
  }
}

/** A directory's time moves with each entry that the merge puts in it. */
function isSameNode(a: Node | undefined, b: Node | undefined): boolean {
  return a?.type === "directory" ? b?.type === a.type : JSON.stringify(a) === JSON.stringify(b);
}
