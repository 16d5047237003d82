import { type CallOptions, FsError } from "@routefs/core";
import { cleanPath, hasCode, parentOf } from "@routefs/core/internal";
import { MAX_COMPARED_BYTES } from "../overlay/base.js";
import { digestOf } from "../overlay/content/digest.js";
import type { Redirect, Seen, StoredFile } from "../overlay/nodes.js";
import type { Overlay } from "../overlay/overlay.js";
import { bytesOf } from "../overlay/pieces.js";
import { getOriginal, type Row, rowsFrom } from "../overlay/rows.js";
import type { View } from "../overlay/view.js";
import type { Change, ReadShelf, Selection } from "./types.js";

/** The canonical paths that a selection names. A link chooses itself and what it leads to. */
export async function rootsOf({ fs, view }: Overlay, selection: Selection): Promise<string[]> {
  const { paths = ["/"] } = selection;
  if (!Array.isArray(paths))
    throw new FsError("EINVAL", String(paths), "paths must be an array of paths");
  const roots = new Set<string>();
  for (const path of paths.map(cleanPath)) {
    roots.add(path);
    // A staged path needs no word from the base, which may be out of reach.
    if (path === "/" || (await view.row(path))) continue;
    try {
      roots.add((await fs.inspect(path, selection)).path);
      roots.add(await fs.realpath(path, selection));
    } catch (error) {
      if (!hasCode(error, "ENOENT", "ENOTDIR", "ELOOP")) throw error;
    }
  }
  return [...roots];
}

/** The rows at and below `roots` at one moment, by path, and so parents first. */
export async function chosenRows(
  shelf: ReadShelf,
  roots: readonly string[],
): Promise<Map<string, Row>> {
  const rows = await shelf.read(async (view) => {
    const found: [string, Row][] = [];
    for (const root of roots) for (const entry of await rowsFrom(view, root)) found.push(entry);
    return found;
  });
  return new Map(rows.sort(byPath));
}

/** Orders entries by the path in their first place. */
export function byPath([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number {
  return a < b ? -1 : Number(a > b);
}

/** The changes among rows. A directory that comes or goes is left to its entries, if it has any. */
export async function changesIn(
  view: View,
  rows: ReadonlyMap<string, Row>,
  call: CallOptions,
): Promise<Change[]> {
  const parents = new Set<string>();
  for (const [path, { was, now }] of rows) if (was || now) parents.add(parentOf(path));
  const changes: Change[] = [];
  for (const [path, row] of rows) {
    if (!(await isChanged(view, path, row, call))) continue;
    if (row.was && row.now) changes.push({ path, kind: "modified" });
    else if (!parents.has(path)) changes.push({ path, kind: row.now ? "added" : "deleted" });
  }
  return changes;
}

/** Whether a row differs from what the base had in anything but its time. */
export async function isChanged(
  view: View,
  path: string,
  { was, now }: Row,
  call: CallOptions,
): Promise<boolean> {
  if (!was || !now || was.type !== now.type) return was?.type !== now?.type;
  if (now.type === "symlink") return now.target !== was.target;
  if ((now.mode ?? was.mode) !== was.mode) return true;
  return now.type === "file" && !(await holdsOriginal(view, path, was, now, call));
}

/** Whether a staged file has the content that the base had at its path. */
export async function holdsOriginal(
  view: View,
  path: string,
  was: Seen,
  now: StoredFile | Redirect,
  call: CallOptions,
): Promise<boolean> {
  if (!now.content && now.from === path) return true;
  if (sizeOf(now) !== was.size) return false;
  if (now.content && was.digest) return digestOf(now.content) === was.digest;
  const { base } = view;
  const isUnmoved = async (): Promise<boolean> =>
    (await base.see(path, call, "attributes"))?.seen.version === was.version;
  const original = was.digest ?? ((await isUnmoved()) && (await base.digest(path, call)));
  return !!original && original === (await digestOfFile(view, now, call));
}

/** The size of a staged file. */
export function sizeOf(file: StoredFile | Redirect): number {
  return file.content ? file.content.size : file.size;
}

/** The digest of a staged file. */
export async function digestOfFile(
  view: View,
  file: StoredFile | Redirect,
  call: CallOptions,
): Promise<string> {
  if (file.content) return digestOf(file.content);
  return view.base.digest(await view.redirects.sourceOf(file, call), call);
}

/** The content of a staged file, unless it is too large to compare. */
export async function comparable(
  view: View,
  path: string,
  file: StoredFile | Redirect,
  call: CallOptions,
): Promise<Uint8Array | undefined> {
  return sizeOf(file) > MAX_COMPARED_BYTES ? undefined : bytesOf(view, path, file, call);
}

/** The content that the base had when a path was first changed, if it was kept. */
export function originalOf(view: View, path: string): Promise<Uint8Array | undefined> {
  return view.shelf.read((shelf) => getOriginal(shelf, path));
}
