import { FsError } from "../fs-error.js";
import { toBytes } from "./bytes.js";

/** The longest name that Linux and macOS take, in UTF-8 bytes. */
export const MAX_NAME_BYTES = 255;
const MAX_PATH_LENGTH = 4096;

const NEEDS_CLEANING = /^[^/]|^$|\/\.{0,2}(?:\/|$)/;

/** `path` from the root, with no `.`, `..` or spare slash. `..` stops at the root. */
export function cleanPath(path: string): string {
  if (typeof path !== "string")
    throw new FsError("EINVAL", String(path), "a path must be a string");
  if (path.length > MAX_PATH_LENGTH) {
    const reason = `a path may have at most ${MAX_PATH_LENGTH} characters`;
    throw new FsError("ENAMETOOLONG", `${path.slice(0, 80)}…`, reason);
  }
  if (path.includes("\0")) throw new FsError("EINVAL", path, "a path cannot hold a NUL character");
  if (!NEEDS_CLEANING.test(path)) return path;

  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return `/${names.join("/")}`;
}

/** The names along a clean path; none for the root. */
export function splitPath(path: string): string[] {
  // Several times as fast as `split`, and every call on a route tree comes through here.
  const names: string[] = [];
  for (let start = 1; start < path.length;) {
    const slash = path.indexOf("/", start);
    const end = slash === -1 ? path.length : slash;
    names.push(path.slice(start, end));
    start = end + 1;
  }
  return names;
}

/** The path of `name` in the clean path `directory`. */
export function joinPath(directory: string, name: string): string {
  return directory === "/" ? `/${name}` : `${directory}/${name}`;
}

/** The directory that holds a clean path. The root is its own parent. */
export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

/** The last name of a clean path. */
export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Whether the clean `path` is `directory` or lies below it. */
export function isWithin(path: string, directory: string): boolean {
  if (directory === "/" || path === directory) return true;
  return path.startsWith(directory) && path[directory.length] === "/";
}

/** Whether a kernel would take `name` for its length. */
export function nameFits(name: string): boolean {
  // A UTF-16 unit is at most three bytes, so short names need no encoding.
  return name.length * 3 <= MAX_NAME_BYTES || toBytes(name).length <= MAX_NAME_BYTES;
}

/** Fails if a name along `path` is too long. */
export function checkName(path: string, name: string): void {
  if (nameFits(name)) return;
  throw new FsError("ENAMETOOLONG", path, `a name may have at most ${MAX_NAME_BYTES} bytes`);
}

/** The way from the clean path `directory` to the clean path `target`. */
export function relativePath(directory: string, target: string): string {
  const from = splitPath(directory);
  const to = splitPath(target);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).fill(".."), ...to.slice(shared)].join("/") || ".";
}
