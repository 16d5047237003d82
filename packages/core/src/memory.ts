import { toBytes } from "./driver/bytes.js";
import { contentVersion } from "./driver/content-version.js";
import type { Driver, Located } from "./driver/driver.js";
import { fromDriver } from "./driver/from-driver.js";
import { cleanPath, joinPath, nameOf, parentOf, splitPath } from "./driver/path.js";
import { type Glance, type Shortcuts, withShortcuts } from "./driver/shortcuts.js";
import { SparseBytes } from "./driver/sparse-bytes.js";
import type { DirEntry, FileSystem, Stat } from "./file-system.js";
import { FsError } from "./fs-error.js";

/** The largest array that every supported runtime can allocate for `readFile`. */
const MAX_FILE_BYTES = 2 ** 31 - 1;

type Entry = { mode: number; mtime: number } & (
  | { readonly type: "file"; content: SparseBytes; version: string | undefined }
  | { readonly type: "directory"; readonly children: Map<string, Entry> }
  | { readonly type: "symlink"; readonly target: string }
);
type EntryOf<T extends Entry["type"]> = Extract<Entry, { type: T }>;

/** Ordinary files in memory. `files` gives the first ones by path; their directories are made. */
export function memory(files: Readonly<Record<string, string | Uint8Array>> = {}): FileSystem {
  const driver = new MemoryDriver();
  for (const [path, content] of Object.entries(files))
    driver.seed(cleanPath(path), toBytes(content));
  return withShortcuts(fromDriver(driver), driver.shortcuts);
}

class MemoryDriver implements Driver {
  readonly #root = newDirectory();
  #revision = 0;

  readonly shortcuts: Partial<Shortcuts> = {
    revision: () => this.#revision,
    list: (path) => {
      const directory = this.#find(path);
      return directory?.type === "directory" ? entriesOf(directory) : undefined;
    },
    glance: (path, names) => {
      const directory = this.#find(path);
      if (directory?.type !== "directory") return undefined;
      return names.map((name) => {
        const entry = directory.children.get(name);
        return entry && glanceAt(entry);
      });
    },
    borrow: (path, offset, length) => {
      const file = this.#find(path);
      if (file?.type !== "file") return undefined;
      return { data: file.content.lend(offset, length), file: glanceAt(file) };
    },
  };

  seed(path: string, content: Uint8Array): void {
    let directory = "/";
    for (const name of splitPath(parentOf(path))) {
      directory = joinPath(directory, name);
      if (!this.#find(directory)) this.#put(directory, newDirectory());
    }
    if (this.#find(path)) throw new FsError("EEXIST", path, "is given twice");
    this.#put(path, newFile(content));
  }

  locate: Driver["locate"] = async (path): Promise<Located> => {
    const found = this.#walk(path);
    return { path: found.path, type: found.entry.type };
  };

  inspect: Driver["inspect"] = async (path, type) => ({
    handled: false,
    writable: type !== "directory",
    removable: type !== undefined && path !== "/",
    known: type === undefined ? {} : attributesOf(this.#get(path)),
  });

  stat: Driver["stat"] = async (path) => {
    const entry = this.#get(path);
    return { type: entry.type, ...attributesOf(entry), version: versionOf(entry) };
  };

  readdir: Driver["readdir"] = async (path) => entriesOf(this.#getAs(path, "directory"));

  readlink: Driver["readlink"] = async (path) => this.#getAs(path, "symlink").target;

  readFile: Driver["readFile"] = async (path) => this.#getAs(path, "file").content.read();

  async readRange(path: string, offset: number, length: number): Promise<Uint8Array> {
    return this.#getAs(path, "file").content.read(offset, length);
  }

  async writeFile(path: string, data: Uint8Array): Promise<void> {
    if (!this.#find(path)) return this.#put(path, newFile(data));
    this.#edit(path, data.length).content = new SparseBytes(data);
  }

  async writeRange(path: string, offset: number | "end", data: Uint8Array): Promise<void> {
    const start = offset === "end" ? this.#getAs(path, "file").content.size : offset;
    if (data.length > 0) this.#edit(path, start + data.length).content.write(start, data);
  }

  async truncate(path: string, size: number): Promise<void> {
    this.#edit(path, size).content.truncate(size);
  }

  async mkdir(path: string): Promise<void> {
    this.#put(path, newDirectory());
  }

  async symlink(target: string, path: string): Promise<void> {
    this.#put(path, { type: "symlink", target, mode: 0o777, mtime: Date.now() });
  }

  async remove(path: string, recursive: boolean): Promise<void> {
    const entry = this.#get(path);
    if (entry.type === "directory" && entry.children.size > 0 && !recursive) {
      throw new FsError("ENOTEMPTY", path);
    }
    this.#put(path, undefined);
  }

  async rename(from: string, to: string): Promise<void> {
    this.#put(to, this.#get(from));
    this.#put(from, undefined);
  }

  setAttributes: Driver["setAttributes"] = async (path, { mode, mtime }) => {
    const entry = this.#get(path);
    entry.mode = mode ?? entry.mode;
    entry.mtime = mtime?.getTime() ?? entry.mtime;
    this.#revision++;
  };

  #walk(path: string): { path: string; entry: Entry } {
    let entry: Entry = this.#root;
    for (let start = 1; start < path.length;) {
      const slash = path.indexOf("/", start);
      const end = slash === -1 ? path.length : slash;
      const child: Entry | undefined =
        entry.type === "directory" ? entry.children.get(path.slice(start, end)) : undefined;
      if (!child) return { path: path.slice(0, start - 1) || "/", entry };
      entry = child;
      start = end + 1;
    }
    return { path, entry };
  }

  #find(path: string): Entry | undefined {
    const found = this.#walk(path);
    return found.path === path ? found.entry : undefined;
  }

  #get(path: string): Entry {
    const entry = this.#find(path);
    if (!entry) throw new FsError("ENOENT", path);
    return entry;
  }

  #getAs<T extends Entry["type"]>(path: string, type: T): EntryOf<T> {
    const entry = this.#get(path);
    if (entry.type !== type) throw new FsError(type === "file" ? "EISDIR" : "ENOTDIR", path);
    // The line above is the check that the compiler cannot apply to a type parameter.
    return entry as EntryOf<T>;
  }

  /** The file at `path`, marked as changed, once it is known that it may reach `size`. */
  #edit(path: string, size: number): EntryOf<"file"> {
    if (size > MAX_FILE_BYTES)
      throw new FsError("EFBIG", path, "a file in memory holds under 2 GiB");
    const file = this.#getAs(path, "file");
    file.version = undefined;
    file.mtime = Date.now();
    this.#revision++;
    return file;
  }

  #put(path: string, entry: Entry | undefined): void {
    const parent = this.#getAs(parentOf(path), "directory");
    if (entry) parent.children.set(nameOf(path), entry);
    else parent.children.delete(nameOf(path));
    parent.mtime = Date.now();
    this.#revision++;
  }
}

function newDirectory(): Entry {
  return { type: "directory", children: new Map(), mode: 0o755, mtime: Date.now() };
}

function newFile(data: Uint8Array): Entry {
  const content = new SparseBytes(data);
  return { type: "file", content, version: undefined, mode: 0o644, mtime: Date.now() };
}

function entriesOf({ children }: EntryOf<"directory">): DirEntry[] {
  const entries: DirEntry[] = [];
  children.forEach(({ type }, name) => entries.push({ name, type }));
  return entries;
}

function glanceAt(entry: Entry): Glance {
  let size = 0;
  if (entry.type === "file") size = entry.content.size;
  if (entry.type === "symlink") size = toBytes(entry.target).length;
  return { type: entry.type, size, mode: entry.mode, mtime: entry.mtime };
}

function attributesOf(entry: Entry): Pick<Stat, "size" | "mode" | "mtime"> {
  const { size, mode, mtime } = glanceAt(entry);
  return { size, mode, mtime: new Date(mtime) };
}

function versionOf(entry: Entry): string {
  if (entry.type === "file") return (entry.version ??= contentVersion(entry.content.read()));
  return entry.type === "symlink" ? contentVersion(toBytes(entry.target)) : "directory";
}
