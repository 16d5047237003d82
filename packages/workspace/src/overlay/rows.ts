import { randomUUID } from "node:crypto";
import { nameOf, parentOf } from "@routefs/core/internal";
import type { Item, Lookup, Shelf, ShelfEdit, ShelfView } from "../store/shelf.js";
import { contentFromHead } from "./content/read.js";
import { dropChunks } from "./content/write.js";
import { contentOf, type Node, type Seen } from "./nodes.js";

// An overlay's keys, which like its rows and their nodes are part of the store's format:
//
//   r, n<directory>//<name>   the row of the root, and of any other path
//   o<path>                   the content that the base had there when it was first changed
//   c<id>/<index>             a chunk of a file, past its first
//   p<id>                     marks chunks that no row names yet
//   s…, t…                    the state of the last sync: see ../sync/state.ts
//
// The doubled slash lets one scan find a directory's own entries, and another its whole subtree.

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
