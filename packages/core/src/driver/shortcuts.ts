import type { CallOptions, DirEntry, FileSystem, FileType, Inspection } from "../file-system.js";
import { untilAborted } from "./abort.js";
import { isCount } from "./reading.js";

/** What `inspect` knows of an ordinary entry. */
export interface Glance {
  readonly type: FileType;
  readonly size: number;
  readonly mode: number;
  /** In milliseconds. */
  readonly mtime: number;
}

/** A range of a file. The bytes may be the source's own: nobody changes them, now or later. */
export interface Loan {
  readonly data: Uint8Array;
  readonly file: Glance;
}

/** An answer, at once if the source is in memory. `undefined` is "ask the usual way". */
export type Quick<T> = T | undefined | Promise<T | undefined>;

/**
 * One-step answers to a mount's commonest questions. Paths are canonical. None calls a handler,
 * and none fails: whatever is amiss is for the `FileSystem`'s own calls to report.
 */
export interface Shortcuts {
  list(directory: string): Quick<DirEntry[]>;
  /** Of an entry that exists. The last name may be in any spelling. */
  inspect(path: string): Inspection | undefined;
  /** The ordinary entries of one directory that have these very names. */
  glance(directory: string, names: readonly string[]): Quick<(Glance | undefined)[]>;
  /** Of an ordinary file. */
  borrow(path: string, offset: number, length: number): Quick<Loan>;
  /** A number that rises with every change to any entry. */
  revision(): number | undefined;
}

/** By the very object, so that a layer or a wrapper can never be bypassed by mistake. */
const shortcuts = new WeakMap<FileSystem, Shortcuts>();

/** Offers shortcuts to whoever serves `fs` with no layer over it. */
export function withShortcuts(fs: FileSystem, offered: Partial<Shortcuts>): FileSystem {
  const { readdir, inspect, readFile } = fs;
  // Whoever replaces a method, as a test's spy does, expects it to be called.
  shortcuts.set(fs, {
    list: (directory) => (fs.readdir === readdir ? offered.list?.(directory) : undefined),
    inspect: (path) => (fs.inspect === inspect ? offered.inspect?.(path) : undefined),
    glance: (directory, names) =>
      fs.inspect === inspect ? offered.glance?.(directory, names) : undefined,
    borrow: (path, offset, length) =>
      fs.readFile === readFile && isCount(offset) && isCount(length)
        ? offered.borrow?.(path, offset, length)
        : undefined,
    revision: () =>
      fs.readdir === readdir && fs.inspect === inspect ? offered.revision?.() : undefined,
  });
  return fs;
}

/** The shortcuts that `fs` offers, if any. */
export function shortcutsOf(fs: FileSystem): Shortcuts | undefined {
  return shortcuts.get(fs);
}

/** A shortcut's answer about `path`, unless the call's signal fires first. */
export function shortcut<T>(quick: Quick<T>, path: string, { signal }: CallOptions): Quick<T> {
  return quick instanceof Promise ? untilAborted(quick, signal, path) : quick;
}
