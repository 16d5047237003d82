import { type FileType, FsError } from "@routefs/core";
import type { Content } from "./content/chunks.js";
import { digestOf } from "./content/digest.js";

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

/** The content of a node that is a stored file. */
export function contentOf(node: Node | undefined): Content | undefined {
  return node?.type === "file" ? node.content : undefined;
}

/** The node, if it is a file with its content on the shelf. */
export function ifStored(node: Node | undefined): StoredFile | undefined {
  return node?.type === "file" && node.content ? node : undefined;
}

/** The saves that led to a node, if it is a stored file behind handlers. */
export function savesOf(node: Node | undefined): readonly string[] | undefined {
  return ifStored(node)?.saves;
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
