import { type CallOptions, type DirEntry, type FileType, FsError, type Stat } from "@routefs/core";
import type { Driver, Located } from "@routefs/core/driver";
import { isWithin, joinPath, nameOf, parentOf, splitPath } from "@routefs/core/internal";
import type { Journal, ReadShelf } from "../review/types.js";
import { attributesOf, directoryAttributes } from "./attributes.js";
import type { Base } from "./base.js";
import { readContent } from "./content/read.js";
import { type Directory, type Node, savesOf } from "./nodes.js";
import { Redirects } from "./redirects.js";
import { getRow, type Row, rowsIn } from "./rows.js";

type Offer = Awaited<ReturnType<Driver["inspect"]>>;

/** The largest array that every supported runtime can allocate. */
const MAX_READ_BYTES = 2 ** 31 - 1;

/**
 * Reads a shelf laid over a base. `locate`, with which every call starts, asks the database, so
 * another process's change shows at once. What follows it may use the rows that it saw.
 */
export class View {
  readonly shelf: ReadShelf;
  readonly base: Base;
  readonly redirects: Redirects;

  constructor(shelf: ReadShelf, base: Base, journal: Journal) {
    this.shelf = shelf;
    this.base = base;
    this.redirects = new Redirects(base, journal);
  }

  row(path: string): Promise<Row | undefined> {
    return this.shelf.read((view) => getRow(view, path));
  }

  async locate(path: string, call: CallOptions): Promise<Located> {
    // The deepest staged entry along the path, and whether a deletion lies below it.
    const { at, node, isDeleted } = await this.shelf.read(async (view) => {
      let deleted = false;
      for (let place = path; ; place = parentOf(place)) {
        const row = await getRow(view, place);
        if (row?.now || place === "/") return { at: place, node: row?.now, isDeleted: deleted };
        deleted ||= !!row;
      }
    });
    if (node && (isDeleted || at === path || node.type !== "directory"))
      return { path: at, type: node.type };

    const found = await this.base.driver.locate(path, call);
    if (!isWithin(found.path, at) || (found.path === at && found.type !== "directory"))
      return { path: at, type: "directory" };
    if (found.path === path) return found;

    // The base may spell a name in another way, and rows go by its spelling.
    const rest = splitPath(path).slice(splitPath(found.path).length);
    if (found.missing !== undefined) rest[0] = found.missing;
    const respelled = rest.reduce(joinPath, found.path);
    if (respelled === path) return found;
    const staged = await this.locate(respelled, call);
    return { ...staged, missing: staged.missing ?? splitPath(respelled)[depthOf(staged.path)] };
  }

  /** What is at exactly this path, with no link followed. */
  async typeAt(path: string, call: CallOptions): Promise<FileType | undefined> {
    const found = await this.locate(path, call);
    return found.path === path ? found.type : undefined;
  }

  async inspect(path: string, type: FileType | undefined, call: CallOptions): Promise<Offer> {
    const row = await getRow(this.shelf.recent, path);
    if (type && !row) return this.base.driver.inspect(path, type, call);
    const node = row?.now;
    if (!node) return { ...(await this.offer(path, call)), removable: false, known: {} };
    if (node.type === "directory") return this.#inspectDirectory(path, node, call);
    const known = await attributesOf(node, this.redirects, "cheap", call);
    const handled = !!savesOf(node);
    const removable = !handled || !row?.was || (await this.offer(path, call)).removable;
    return { handled, writable: true, removable, known };
  }

  /** What the base would take at a path, whatever is staged there. */
  async offer(path: string, call: CallOptions): Promise<Offer> {
    const { driver } = this.base;
    const found = await driver.locate(path, call);
    if (found.path === path) return driver.inspect(path, found.type, call);
    if (found.path === parentOf(path) && found.type === "directory")
      return driver.inspect(path, undefined, call);
    return { handled: false, writable: true, removable: false, known: {} };
  }

  async stat(path: string, call: CallOptions): Promise<Stat> {
    const node = present(path, await getRow(this.shelf.recent, path));
    if (!node) return this.base.driver.stat(path, call);
    if (node.type !== "directory")
      return { type: node.type, ...(await attributesOf(node, this.redirects, "exact", call)) };
    const below =
      (await this.base.typeAt(path, call)) === "directory"
        ? await this.base.driver.stat(path, call)
        : undefined;
    const version = below?.version ?? "directory";
    return { type: "directory", ...directoryAttributes(node, below), version };
  }

  async readdir(path: string, call: CallOptions): Promise<DirEntry[]> {
    const [own, rows] = await this.shelf.read(
      async (view) => [await getRow(view, path), await rowsIn(view, path)] as const,
    );
    if (!present(path, own)) return this.base.driver.readdir(path, call);
    const inBase = (await this.base.typeAt(path, call)) === "directory";
    const below = inBase ? await this.base.driver.readdir(path, call) : [];
    const entries = below.filter(({ name }) => !rows.has(joinPath(path, name)));
    for (const [child, { now }] of rows)
      if (now) entries.push({ name: nameOf(child), type: now.type });
    return entries;
  }

  async readlink(path: string, call: CallOptions): Promise<string> {
    const node = present(path, await getRow(this.shelf.recent, path));
    if (!node) return this.base.driver.readlink(path, call);
    if (node.type !== "symlink") throw new FsError("EINVAL", path, "is no link");
    return node.target;
  }

  async readRange(
    path: string,
    offset: number,
    length: number,
    call: CallOptions,
  ): Promise<Uint8Array> {
    const found = await this.shelf.read(async (view) => {
      const node = present(path, await getRow(view, path));
      if (node && node.type !== "file") throw new FsError("EISDIR", path);
      if (!node?.content) return node;
      if (Math.min(length, node.content.size - offset) > MAX_READ_BYTES)
        throw new FsError("EFBIG", path, "is too large to read at once; give offset and length");
      return readContent(view, node.content, offset, length);
    });
    if (found instanceof Uint8Array) return found;
    if (!found) return this.base.read(path, offset, length, call);
    const source = await this.redirects.sourceOf(found, call);
    return this.base.driver.readRange(source, offset, length, call);
  }

  async #inspectDirectory(path: string, node: Directory, call: CallOptions): Promise<Offer> {
    const below =
      (await this.base.typeAt(path, call)) === "directory"
        ? await this.base.driver.inspect(path, "directory", call)
        : { handled: false, writable: false, removable: true, known: undefined };
    return { ...below, known: directoryAttributes(node, below.known) };
  }
}

/** The node of a row, or `undefined` if there is no row and the base answers. */
function present(path: string, row: Row | undefined): Node | undefined {
  if (row && !row.now) throw new FsError("ENOENT", path);
  return row?.now;
}

function depthOf(path: string): number {
  return splitPath(path).length;
}
