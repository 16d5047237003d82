import { randomUUID } from "node:crypto";
import { type FileType, FsError } from "@routefs/core";
import { nameOf, parentOf } from "@routefs/core/internal";
import type { Item, Lookup, Shelf, ShelfEdit, ShelfView } from "../store/shelf.js";
import { type Content, contentFromHead, digestOf, dropChunks } from "./content.js";

// An overlay's keys, which are part of the store's format:
//
//   r, n<directory>//<name>   the row of the root, and of any other path
//   o<path>                   the content that the base had there when it was first changed
//   c<id>/<index>             a chunk of a file, past its first
//   p<id>                     marks chunks that no row names yet
//   s…, t…                    the state of the last sync: see ../sync/state.ts
//
// The doubled slash lets one scan find a directory's own entries, and another its whole subtree.

/** What the base had at a path. */
export interface Seen {
  readonly type: FileType;
  readonly size: number;
  readonly mode: number;
  /** The base's own. Empty if only the content is known. */
  readonly version: string;
  /** A file's `digestOf`, if it was read. */
  readonly digest?: string | undefined;
  readonly target?: string | undefined;
  /** Set if handlers stand behind it. */
  readonly handled?: true | undefined;
}

/** A file whose content is on the shelf. */
export interface StoredFile {
  readonly type: "file";
  readonly mode: number;
  readonly mtime: number;
  readonly content: Content;
  /** The base's version of the content with this digest, which the file has while it holds that. */
  readonly alias?: { readonly digest: string; readonly version: string } | undefined;
  /** Only behind handlers: an id for each save that led here, by which commits know what they sent. */
  readonly saves?: readonly string[] | undefined;
}

/** A file that was moved with its directory, or given a mode or time. The base holds its content. */
export interface Redirect {
  readonly type: "file";
  readonly mode: number;
  readonly mtime: number;
  readonly content?: undefined;
  readonly from: string;
  readonly size: number;
  readonly version: string;
}

/** A staged link. */
export interface Link {
  readonly type: "symlink";
  readonly mode: number;
  readonly mtime: number;
  readonly target: string;
}

/** A directory, which also shows the base's entries that have no row. Unset attributes are the base's. */
export interface Directory {
  readonly type: "directory";
  readonly mode?: number | undefined;
  readonly mtime?: number | undefined;
  /** When `mtime` was set, to tell whether the base's directory has changed since. */
  readonly changedAt?: number | undefined;
}

/** What a workspace has at a path. */
export type Node = StoredFile | Redirect | Link | Directory;

/** One path that a workspace has touched. Each directory above it has a row too. */
export interface Row {
  /** `undefined` if the base had nothing here. */
  readonly was?: Seen | undefined;
  /** `undefined` if it is deleted. */
  readonly now?: Node | undefined;
  /** Keeps a row that has neither, as a running commit may be about to give the base an entry here. */
  readonly held?: true | undefined;
}

const PAGE = 2000;

/** One change asks for the same few rows many times, and a shelf gives the same items again. */
const parsed = new WeakMap<Item, Row>();

/** An id that no other workspace or store has. */
export function newId(): string {
  const uuid = randomUUID();
  return uuid.slice(0, 8) + uuid.slice(24);
}

function keyOf(path: string): string {
  return path === "/" ? "r" : `${prefixOf(parentOf(path))}/${nameOf(path)}`;
}

function prefixOf(directory: string): string {
  return directory === "/" ? "n/" : `n${directory}/`;
}

function rowOf(item: Item | undefined): Row | undefined {
  if (item && !parsed.has(item)) parsed.set(item, JSON.parse(item.value));
  return item && parsed.get(item);
}

function parse({ key, value }: Item): [path: string, row: Row] {
  return [key.slice(1).replace("//", "/"), JSON.parse(value)];
}

/** The row of a path. */
export function getRow(items: Lookup, path: string): Promise<Row | undefined> {
  return items.get(keyOf(path)).then(rowOf);
}

/** The bytes of a small stored file, if the shelf finds them at a glance. */
export async function glanceAtFile(shelf: Shelf, path: string): Promise<Uint8Array | undefined> {
  const found = await shelf.glance(keyOf(path));
  if (!found) return undefined;
  const { now }: Row = JSON.parse(found.value);
  return contentFromHead(contentOf(now), found.bytes);
}

/** The rows of a directory's own entries. */
export async function rowsIn(view: ShelfView, path: string): Promise<Map<string, Row>> {
  return new Map((await view.scan(`${prefixOf(path)}/`)).map(parse));
}

/** Whether any entry of a directory has a row. */
export async function hasRowsIn(view: ShelfView, path: string): Promise<boolean> {
  return (await view.scan(`${prefixOf(path)}/`, { limit: 1 })).length > 0;
}

/** The rows at and below a path. */
export async function rowsFrom(view: ShelfView, path: string): Promise<Map<string, Row>> {
  const own = await getRow(view, path);
  const rows = new Map<string, Row>(own && [[path, own]]);
  if (own?.was?.type !== "directory" && own?.now?.type !== "directory" && !own?.held) return rows;
  for (let after = ""; ;) {
    const items = await view.scan(prefixOf(path), { after, limit: PAGE });
    for (const item of items) rows.set(...parse(item));
    if (items.length < PAGE) return rows;
    after = items.at(-1)?.key ?? after;
  }
}

/** Stores a row, or drops it if it says nothing. The chunks of what it replaces are left alone. */
export function putRow(edit: ShelfEdit, path: string, row: Row): Promise<void> {
  if (!row.was && !row.now && !row.held) return edit.delete(keyOf(path));
  const blob = contentOf(row.now)?.head;
  return edit.put({ key: keyOf(path), value: JSON.stringify(row), blob });
}

/** Forgets a row with all that it holds, so that the base shows again. */
export async function dropRow(edit: ShelfEdit, path: string, row: Row): Promise<void> {
  await dropChunks(edit, contentOf(row.now));
  if (row.was?.type === "file") await putOriginal(edit, path, undefined);
  await edit.delete(keyOf(path));
}

/** The content that the base had at a path, if it was kept. */
export async function getOriginal(view: ShelfView, path: string): Promise<Uint8Array | undefined> {
  const item = await view.get(`o${path}`);
  return item?.blob === undefined ? undefined : view.blob(item.blob);
}

/** Keeps the content that the base had at a path, or forgets it. */
export async function putOriginal(
  edit: ShelfEdit,
  path: string,
  bytes: Uint8Array | undefined,
): Promise<void> {
  if (!bytes) return edit.delete(`o${path}`);
  await edit.put({ key: `o${path}`, value: "", blob: await edit.putBlob(bytes) });
}

/** The directories above a path, the nearest first. */
export function ancestorsOf(path: string): string[] {
  const found: string[] = [];
  for (let at = path; at !== "/";) found.push((at = parentOf(at)));
  return found;
}

/** Moves the time of a directory whose entries have changed. */
export async function touch(edit: ShelfEdit, path: string): Promise<void> {
  const row = await getRow(edit, path);
  if (row?.now?.type !== "directory") return;
  // NFS clients keep a listing while the time is the same, so changes within one millisecond
  // each get their own, up to a second ahead of the clock.
  const [now, last] = [Date.now(), row.now.mtime ?? 0];
  const mtime = last >= now && last < now + 1000 ? last + 1 : now;
  await putRow(edit, path, { ...row, now: { ...row.now, mtime, changedAt: mtime } });
}

/** The content of a node that is a stored file. */
export function contentOf(node: Node | undefined): Content | undefined {
  return node?.type === "file" ? node.content : undefined;
}

/** A node that must be a file with its content on the shelf, or nothing. */
export function storedFile(path: string, node: Node | undefined): StoredFile | undefined {
  if (!node || (node.type === "file" && node.content)) return node;
  if (node.type === "directory") throw new FsError("EISDIR", path);
  throw new FsError("ESTALE", path, "is not a stored file; look at it again");
}

/** The `Stat.version` of a stored file. */
export function versionOf({ content, alias }: StoredFile): string {
  const digest = digestOf(content);
  return alias?.digest === digest ? alias.version : digest;
}
