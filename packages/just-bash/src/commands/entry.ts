import type { DirEntry, FileType } from "@routefs/core";
import type { FsStat, IFileSystem } from "just-bash";
import { Adapter } from "../adapter.js";
import { inBatches } from "./batches.js";
import { leadsNowhere, type Context } from "./command.js";

/** A name that a command was given, or found in a directory. */
export interface Entry {
  readonly name: string;
  /** The path as the command prints it. */
  readonly shown: string;
  /** The absolute path. */
  readonly path: string;
  /** For a link that was followed, the type of its target. */
  readonly type: FileType;
  readonly followed?: boolean;
  readonly depth: number;
  readonly parent?: Entry;
}

/** The type that a stat or a listing gives. */
export function typeOf(kind: Pick<FsStat, "isDirectory" | "isSymbolicLink">): FileType {
  return kind.isSymbolicLink ? "symlink" : kind.isDirectory ? "directory" : "file";
}

/** `name` within `directory`, which keeps the spelling that it has. */
export function join(directory: string, name: string): string {
  return directory === "" || directory.endsWith("/") ? directory + name : `${directory}/${name}`;
}

/** What a command-line argument names. As in POSIX, `link/` and `link/.` name the link's target. */
export async function operand(ctx: Context, shown: string, follow: boolean): Promise<Entry> {
  if (shown === "") throw new Error("ENOENT: an empty name");
  const path = ctx.fs.resolvePath(ctx.cwd, shown);
  const name = shown.split("/").findLast(Boolean) ?? "/";
  const entry = { name, shown, path, type: typeOf(await ctx.fs.lstat(path)), depth: 0 };
  if (!namesDirectory(shown)) return follow ? throughLink(ctx, entry) : entry;

  const target = await throughLink(ctx, entry);
  if (target.type !== "directory") throw new Error(`ENOTDIR: ${shown}`);
  return target;
}

/** Whether the spelling of a path says that it is a directory. */
export function namesDirectory(path: string): boolean {
  return /\/$|(^|\/)\.\.?$/.test(path);
}

/** A link as what it leads to. A broken link, like any other entry, stays as it is. */
export async function throughLink(ctx: Context, entry: Entry): Promise<Entry> {
  if (entry.type !== "symlink") return entry;
  try {
    return { ...entry, type: typeOf(await ctx.fs.stat(entry.path)), followed: true };
  } catch (error) {
    if (leadsNowhere(error)) return entry;
    throw error;
  }
}

/** A directory's entries. Their types come from the listing, since a stat may cost a read. */
export async function entriesOf(ctx: Context, parent: Entry): Promise<Entry[]> {
  const { fs } = ctx;
  const listing = await (fs instanceof Adapter ? fs.list(parent.path) : listOn(fs, parent.path));
  return listing.map(({ name, type }) => ({
    name,
    shown: join(parent.shown, name),
    path: join(parent.path, name),
    type,
    depth: parent.depth + 1,
    parent,
  }));
}

async function listOn(fs: IFileSystem, path: string): Promise<DirEntry[]> {
  const typed = await fs.readdirWithFileTypes?.(path);
  if (typed) return typed.map((item) => ({ name: item.name, type: typeOf(item) }));
  const names = await fs.readdir(path);
  return inBatches(names, async (name) => ({
    name,
    type: typeOf(await fs.lstat(join(path, name))),
  }));
}

/** An entry's attributes. */
export function statOf(ctx: Context, entry: Entry): Promise<FsStat> {
  return entry.followed ? ctx.fs.stat(entry.path) : ctx.fs.lstat(entry.path);
}

/** Whether a followed link leads to a directory that the walk is already in. */
export async function closesLoop(ctx: Context, entry: Entry): Promise<boolean> {
  if (entry.type !== "directory") return false;
  let linked = false;
  for (let step: Entry | undefined = entry; step?.parent; step = step.parent) {
    linked ||= step.followed === true;
  }
  if (!linked) return false;

  const real = await ctx.fs.realpath(entry.path);
  for (let above = entry.parent; above; above = above.parent) {
    if ((await ctx.fs.realpath(above.path)) === real) return true;
  }
  return false;
}
