import { type CallOptions, FsError } from "@routefs/core";
import { joinPath, parentOf, unlessMissing } from "@routefs/core/internal";
import { digestOf } from "../overlay/content/digest.js";
import { Draft } from "../overlay/draft.js";
import type { Node } from "../overlay/nodes.js";
import type { Overlay } from "../overlay/overlay.js";
import { piecesOf } from "../overlay/pieces.js";
import { getRow } from "../overlay/rows.js";
import { upload } from "../overlay/upload.js";
import { digestOfFile } from "../review/changes.js";
import type { ShelfEdit } from "../store/shelf.js";
import { type Entry, entryOf, FIRST_MODE, type Parcel, sameContent, type Side } from "./side.js";

/** A workspace of this process as a side: its base's ordinary files with the staged changes. */
export class LocalSide implements Side {
  readonly fs: Overlay["fs"];
  readonly checkpoint: Side["checkpoint"];
  /** What the listing passed over: handlers take whole files, and need not list all that exists. */
  readonly leftOut: Set<string> = new Set();
  readonly #overlay: Overlay;
  readonly #call: CallOptions;

  constructor(overlay: Overlay, checkpoint: Side["checkpoint"], call: CallOptions) {
    this.fs = overlay.fs;
    this.checkpoint = checkpoint;
    this.#overlay = overlay;
    this.#call = call;
  }

  async list(): Promise<Map<string, Entry>> {
    const entries = new Map<string, Entry>();
    const directories = ["/"];
    for (const directory of directories) {
      for (const { name } of await this.fs.readdir(directory, this.#call)) {
        const path = joinPath(directory, name);
        const entry = await this.look(path);
        if (entry === "hidden") this.leftOut.add(path);
        else if (entry) entries.set(path, entry);
        if (entries.get(path)?.type === "directory") directories.push(path);
      }
    }
    return entries;
  }

  async look(path: string): Promise<Entry | "hidden" | undefined> {
    const { view } = this.#overlay;
    const call = this.#call;
    const now = (await view.row(path))?.now;
    if (now?.type === "file" && now.content) {
      const { content } = now;
      return now.saves ? "hidden" : entryOf({ ...now, size: content.size }, digestOf(content));
    }

    const type = await view.typeAt(path, call);
    if (!type) return undefined;
    const { handled, ordinary } = await view.inspect(path, type, call);
    if (handled && !ordinary) return "hidden";
    const stat = await unlessMissing(view.stat(path, call));
    if (stat?.type === "symlink") return entryOf(stat, await view.readlink(path, call));
    if (stat?.type !== "file") return stat && entryOf(stat);
    const digest =
      now?.type === "file" ? digestOfFile(view, now, call) : view.base.digest(path, call);
    return entryOf(stat, await digest);
  }

  async *pieces(path: string): AsyncGenerator<Uint8Array> {
    const { view } = this.#overlay;
    const now = (await view.row(path))?.now;
    if (now?.type === "file") yield* piecesOf(view, path, now, this.#call);
    else yield* view.base.pieces(path, this.#call);
  }

  async put(path: string, parcel: Parcel, expected: Entry | undefined): Promise<void> {
    const { handled, ordinary, writable } = await this.fs.inspect(path, this.#call);
    if (!writable || (handled && !ordinary))
      throw new FsError("EACCES", path, `the base takes no such file in ${parentOf(path)}`);
    const replace = await this.#prepare("write", path, expected);
    const pieces = typeof parcel.content === "function" ? parcel.content() : [parcel.content];
    const content = await upload(this.#overlay.shelf, pieces);
    await replace(async (edit, mode) => ({
      type: "file",
      mode: parcel.mode ?? mode ?? FIRST_MODE.file,
      mtime: Date.now(),
      content: await content(edit),
    })).catch(content.abandon);
  }

  async remove(path: string, expected: Entry): Promise<void> {
    if (expected.type === "directory") {
      if (!holds(await this.look(path), expected)) throw new FsError("ECONFLICT", path);
      return this.fs.remove(path, this.#call);
    }
    if (!(await this.fs.inspect(path, this.#call)).removable)
      throw new FsError("EACCES", path, "the base does not let it be removed");
    const replace = await this.#prepare("remove", path, expected);
    await replace(async () => undefined);
  }

  /** Checks a path, and gives the function that replaces it unless it has changed since. */
  async #prepare(
    action: string,
    path: string,
    expected: Entry | undefined,
  ): Promise<(make: NodeMaker) => Promise<void>> {
    const { shelf, view } = this.#overlay;
    const draft = new Draft(shelf, view, this.#call);
    const place = await draft.open(path, "edit");
    if (!holds(await this.look(path), expected)) throw new FsError("ECONFLICT", path);
    return (make) =>
      draft.apply(action, path, async (edit) => {
        if (JSON.stringify(await getRow(edit, path)) !== JSON.stringify(place.row))
          throw new FsError("ECONFLICT", path);
        const row = await draft.claim(edit, path);
        await draft.replace(edit, path, row, await make(edit, row.now?.mode ?? expected?.mode));
      });
  }
}

type NodeMaker = (edit: ShelfEdit, presentMode: number | undefined) => Promise<Node | undefined>;

function holds(found: Entry | "hidden" | undefined, expected: Entry | undefined): boolean {
  return found !== "hidden" && sameContent(found, expected);
}
