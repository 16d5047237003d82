import { type FileSystem, FsError } from "@routefs/core";
import { fromDriver, type Driver } from "@routefs/core/driver";
import { withOneStepWrite } from "@routefs/core/internal";
import type { Journal } from "../review/types.js";
import type { Shelf } from "../store/shelf.js";
import { Base } from "./base.js";
import { directReads } from "./direct-reads.js";
import { directWrite } from "./direct-writes.js";
import { Structure } from "./structure.js";
import { View } from "./view.js";
import { Writing } from "./writing.js";

/** An overlay's files, with no link ever followed. */
export type OverlayDriver = Required<Omit<Driver, "close">>;

/** A shelf laid over a base: as files, and in the parts that a review works with. */
export interface Overlay {
  readonly fs: FileSystem;
  readonly driver: OverlayDriver;
  readonly shelf: Shelf;
  readonly journal: Journal;
  readonly base: Base;
  readonly view: View;
  readonly writing: Writing;
}

const overlays = new WeakMap<FileSystem, Overlay>();

/** Copy-on-write over a file system, or over none. It never changes or closes the base. */
export function overlay(shelf: Shelf, below: FileSystem | undefined, journal: Journal): Overlay {
  const base = new Base(below);
  const view = new View(shelf, base, journal);
  const writing = new Writing(shelf, view);
  const structure = new Structure(shelf, view, writing);
  const driver: OverlayDriver = {
    locate: (path, call) => view.locate(path, call),
    inspect: (path, type, call) => view.inspect(path, type, call),
    stat: (path, call) => view.stat(path, call),
    readdir: (path, call) => view.readdir(path, call),
    readlink: (path, call) => view.readlink(path, call),
    readFile: (path, call) => view.readRange(path, 0, Number.MAX_SAFE_INTEGER, call),
    readRange: (path, offset, length, call) => view.readRange(path, offset, length, call),
    writeFile: (path, data, call) => writing.writeFile(path, data, call),
    writeRange: (path, offset, data, call) => writing.writeRange(path, offset, data, call),
    truncate: (path, size, call) => writing.truncate(path, size, call),
    mkdir: (path, call) => structure.mkdir(path, call),
    symlink: (target, path, call) => structure.symlink(target, path, call),
    remove: (path, recursive, call) => structure.remove(path, recursive, call),
    rename: (from, to, call) => structure.rename(from, to, call),
    setAttributes: (path, changes, call) => structure.setAttributes(path, changes, call),
    invalidate: (path) => base.driver.invalidate(path),
  };
  // Over a base most files have no row, and the shortcuts would be a detour.
  const fs = fromDriver(below ? driver : withOneStepWrite(driver, directWrite(shelf, view)));
  if (!below) Object.assign(fs, directReads(shelf, fs));
  const made = { fs, driver, shelf, journal, base, view, writing };
  overlays.set(fs, made);
  return made;
}

/** The overlay whose files these are. */
export function overlayOf(fs: FileSystem): Overlay {
  const found = overlays.get(fs);
  if (found) return found;
  throw new FsError("EINVAL", "/", "this is not a workspace's own fs");
}
