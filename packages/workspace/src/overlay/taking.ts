import { type CallOptions, type FileType, FsError } from "@routefs/core";
import { joinPath, parentOf } from "@routefs/core/internal";
import type { ShelfEdit } from "../store/shelf.js";
import { digestOf } from "./content/digest.js";
import type { Draft, Place } from "./draft.js";
import type { Node, Seen } from "./nodes.js";
import { Outdated } from "./outdated.js";
import { refusal } from "./refusals.js";
import { getRow, putRow, type Row, rowsFrom, touch } from "./rows.js";
import type { View } from "./view.js";

/** An entry that is about to be moved or removed. */
interface Taken {
  readonly place: Place;
  /** The entry as a node, with the content left where it is. */
  readonly node: Node;
  /** The base's copy of an entry that is staged as new, as after a restore from before its commit. */
  readonly twin: Seen | undefined;
}

/** Takes entries from where they are: the half that a removal and a move have in common. */
export class Taking {
  readonly #view: View;

  constructor(view: View) {
    this.#view = view;
  }

  /**
   * Opens an entry and all below it, parents first. Noting each name and version is what lets a
   * commit spare a file that appears or changes later.
   */
  async gather(
    draft: Draft,
    root: string,
    rootType: FileType,
    handled: boolean,
    call: CallOptions,
  ): Promise<Map<string, Taken>> {
    const taken = new Map<string, Taken>();
    const visit = async (path: string, type: FileType): Promise<void> => {
      const place = await draft.open(path, path === root ? "replace" : "attributes");
      if (!place.row && !place.sighting && path !== root) return;
      // A record's fixed files go with it. Elsewhere, what must stay keeps its directory in place.
      if (path !== root && !handled) await this.checkRemovable(path, type, call);
      const node = await this.nodeOf(path, place, call);
      const twin = place.row && !place.row.was ? await this.#twinOf(path, node, call) : undefined;
      taken.set(path, { place, node, twin });
      if (type !== "directory") return;
      for (const entry of await this.#view.readdir(path, call))
        await visit(joinPath(path, entry.name), entry.type);
    };
    await visit(root, rootType);
    return taken;
  }

  /** Deletes what was gathered, and gives the rows that it had. Their chunks are the caller's. */
  async vacate(
    edit: ShelfEdit,
    draft: Draft,
    root: string,
    taken: ReadonlyMap<string, Taken>,
  ): Promise<Map<string, Row>> {
    for (const [path, { now }] of await rowsFrom(edit, root))
      if (now && !taken.has(path)) throw new Outdated();
    const rows = new Map<string, Row>();
    for (const [path, { place, node }] of taken) {
      const claimed = await draft.claim(edit, path);
      if (!claimed.now && (place.row || (await getRow(edit, path)))) throw new Outdated();
      const row = { ...claimed, now: claimed.now ?? node };
      if (row.now.type === "directory") await putRow(edit, path, row);
      rows.set(path, row);
    }
    for (const [path, { was, held }] of rows)
      await putRow(edit, path, { was: was ?? taken.get(path)?.twin, held });
    await touch(edit, parentOf(root));
    return rows;
  }

  async #twinOf(path: string, node: Node, call: CallOptions): Promise<Seen | undefined> {
    const seen = (await this.#view.base.see(path, call))?.seen;
    if (seen?.type !== node.type) return undefined;
    if (node.type === "directory") return seen;
    if (node.type === "symlink") return seen.target === node.target ? seen : undefined;
    const isSame = node.content
      ? seen.digest === digestOf(node.content)
      : seen.version === node.version;
    return isSame ? seen : undefined;
  }

  async nodeOf(path: string, { row, sighting }: Place, call: CallOptions): Promise<Node> {
    if (row?.now) return row.now;
    if (!sighting) throw new FsError("ENOENT", path);
    const { type, mode, size, version, target = "" } = sighting.seen;
    const { known } = await this.#view.base.driver.inspect(path, type, call);
    const mtime = known.mtime?.getTime() ?? Date.now();
    if (type === "directory") return { type, mtime, changedAt: mtime };
    if (type === "symlink") return { type, mode, mtime, target };
    return { type, mode, mtime, from: path, size, version };
  }

  async checkRemovable(
    path: string,
    type: FileType,
    call: CallOptions,
  ): Promise<{ handled: boolean }> {
    const offer = await this.#view.inspect(path, type, call);
    if (offer.removable) return offer;
    throw await refusal(this.#view.base, path, "the base cannot remove this entry", call);
  }

  async checkEmpty(path: string, handled: boolean, call: CallOptions): Promise<void> {
    for (const { name, type } of await this.#view.readdir(path, call)) {
      const child = joinPath(path, name);
      if (!handled || (await this.#view.inspect(child, type, call)).removable)
        throw new FsError("ENOTEMPTY", path);
      if (type === "directory") await this.checkEmpty(child, handled, call);
    }
  }
}
