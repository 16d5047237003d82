import {
  FsError,
  type CallOptions,
  type FileSystem,
  type Stat,
  type WriteOptions,
} from "@routefs/core";
import { driverOf, type Driver } from "@routefs/core/driver";
import { isWithin, messageOf, nameOf, parentOf } from "@routefs/core/internal";

const EMPTY = new Uint8Array();

/** What stands between a script and the content of the tree. */
export interface Reads {
  /** Throws if the directory may not be listed. */
  permit(alias: "list", path: string): Promise<void>;
  read(path: string): Promise<Uint8Array>;
}

/** What makes the changes of a script. */
export interface Changes {
  /** Throws if a write would be refused whatever its content. Gives the version to write over. */
  checkWrite(path: string): Promise<string | undefined>;
  write(path: string, data: Uint8Array, version: string | undefined): Promise<void>;
  /** Creates the file if it is missing. */
  append(path: string, data: Uint8Array): Promise<void>;
  mkdir(path: string): Promise<void>;
  symlink(target: string, path: string): Promise<void>;
  setAttributes(path: string, changes: { mode?: number; mtime?: Date }): Promise<void>;
  remove(path: string, recursive: boolean): Promise<void>;
  rename(from: string, to: string): Promise<void>;
}

/**
 * The tree as one script has it. `cmd > f` empties the file before it writes, and a yes to that
 * followed by a no, or by a limit, would leave it blank. So an emptied file waits here for its
 * content, or for the script's end. Behind handlers, the save rules have done the same already.
 *
 * `createShell` holds an emptying too, but cannot stand in: the shell may be the caller's own, or a
 * process that gets killed, and a new file must wait as well, or one save would ask twice.
 */
export class ScriptDriver implements Driver {
  readonly #fs: FileSystem;
  readonly #io: CallOptions;
  readonly #reads: Reads;
  readonly #changes: Changes;
  readonly #source: Required<Driver>;
  /** The version that each emptied file had; `undefined` for a new one. */
  readonly #emptied = new Map<string, string | undefined>();

  constructor(fs: FileSystem, io: CallOptions, reads: Reads, changes: Changes) {
    this.#fs = fs;
    this.#io = io;
    this.#source = driverOf(fs);
    this.#reads = reads;
    this.#changes = changes;
  }

  locate: Driver["locate"] = async (path) =>
    this.#emptied.has(path) ? { path, type: "file" } : this.#source.locate(path, this.#io);

  inspect: Driver["inspect"] = async (path, type) =>
    this.#emptied.has(path)
      ? { handled: false, writable: true, removable: true, known: await this.stat(path) }
      : this.#source.inspect(path, type, this.#io);

  stat = async (path: string): Promise<Stat> => {
    const isNew = this.#emptied.has(path) && this.#emptied.get(path) === undefined;
    if (isNew) return { type: "file", size: 0, mode: 0o644, mtime: new Date(), version: "" };
    const stat = await this.#source.stat(path, this.#io);
    return this.#emptied.has(path) ? { ...stat, size: 0, version: "" } : stat;
  };

  readdir: Driver["readdir"] = async (path) => {
    await this.#reads.permit("list", path);
    const entries = await this.#source.readdir(path, this.#io);
    for (const [file, version] of this.#emptied) {
      if (version === undefined && parentOf(file) === path)
        entries.push({ name: nameOf(file), type: "file" });
    }
    return entries;
  };

  readFile = async (path: string): Promise<Uint8Array> =>
    this.#emptied.has(path) ? EMPTY : this.#reads.read(path);

  readlink = (path: string): Promise<string> => this.#source.readlink(path, this.#io);

  writeFile = async (path: string, data: Uint8Array, how?: WriteOptions): Promise<void> => {
    if (this.#emptied.has(path)) return data.length > 0 ? this.#save(path, data) : undefined;
    const version = await this.#changes.checkWrite(path);
    if (how?.exclusive && version !== undefined) throw new FsError("EEXIST", path);
    const found = data.length === 0 && (await this.#fs.inspect(path, this.#io));
    const waits = found && found.writable && (!found.handled || found.ordinary);
    if (waits) this.#emptied.set(path, version);
    else await this.#changes.write(path, data, version);
  };

  writeRange: Required<Driver>["writeRange"] = async (path, offset, data) => {
    // With this code, the caller rewrites the whole file instead.
    if (offset !== "end") throw new FsError("ENOTSUP", path);
    if (this.#emptied.get(path) !== undefined) return this.writeFile(path, data);
    if (data.length === 0) {
      if ((await this.#changes.checkWrite(path)) === undefined) this.#emptied.set(path, undefined);
      return;
    }
    // A new file is appended to as well, since someone else may have made it meanwhile.
    this.#emptied.delete(path);
    await this.#changes.append(path, data);
  };

  mkdir = (path: string): Promise<void> => this.#changes.mkdir(path);

  symlink = (target: string, path: string): Promise<void> => this.#changes.symlink(target, path);

  setAttributes: Required<Driver>["setAttributes"] = async (path, changes) => {
    await this.#saveWithin(path);
    await this.#changes.setAttributes(path, changes);
  };

  remove = async (path: string, recursive: boolean): Promise<void> => {
    const isNew = this.#emptied.get(path) === undefined;
    if (this.#emptied.delete(path) && isNew) return;
    await this.#saveWithin(path);
    await this.#changes.remove(path, recursive);
  };

  rename = async (from: string, to: string): Promise<void> => {
    await this.#saveWithin(from);
    await this.#changes.rename(from, to);
    this.#emptied.delete(to);
  };

  /** Saves the files that the script has left empty. Gives the reason for each that it could not. */
  async finish(): Promise<string[]> {
    const refusals: string[] = [];
    for (const path of this.#emptied.keys()) {
      await this.#save(path, EMPTY).catch((error) => refusals.push(messageOf(error)));
    }
    return refusals;
  }

  /** In place of `finish`, for a script that was stopped. Gives a line for each file that it spares. */
  abandon(): string[] {
    const spared = [...this.#emptied].filter(([, version]) => version !== undefined);
    this.#emptied.clear();
    return spared.map(([path]) => `bash: ${path}: left as it was, because the script was stopped`);
  }

  async #saveWithin(root: string): Promise<void> {
    for (const path of this.#emptied.keys())
      if (isWithin(path, root)) await this.#save(path, EMPTY);
  }

  #save(path: string, data: Uint8Array): Promise<void> {
    const version = this.#emptied.get(path);
    this.#emptied.delete(path);
    return this.#changes.write(path, data, version);
  }
}
