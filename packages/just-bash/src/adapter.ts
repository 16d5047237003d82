import { host } from "#host";
import { FsError, type DirEntry, type FileType } from "@routefs/core";
import {
  cleanPath,
  hasCode,
  isWithin,
  joinPath,
  nameOf,
  parentOf,
  sameBytes,
} from "@routefs/core/internal";
import type { Files, FileStat } from "@routefs/posix/internal/files";
import type { ByteString, FileContent, FsStat, IFileSystem, RmOptions } from "just-bash";
import { decode, encode, type Encoding } from "./encoding.js";
import { noteCaller } from "./globbing.js";

type Kind = Pick<FsStat, "isFile" | "isDirectory" | "isSymbolicLink">;

/** just-bash's `IFileSystem`, translated to posix's `Files`. It knows no rule about saves. */
export class Adapter implements IFileSystem {
  readonly #files: Files;
  readonly #source: string;

  /**
   * `source` tells these files from those of the same name in another part of a `MountableFs`.
   * @internal
   */
  constructor(files: Files, source = "routefs") {
    this.#files = files;
    this.#source = source;
  }

  readFile(path: string, encoding?: Encoding): Promise<string> {
    return this.readFileBuffer(path).then((bytes) => decode(bytes, encoding));
  }

  readFileBytes(path: string): Promise<ByteString> {
    // A ByteString is a string with one character for each byte, under a type of its own.
    return this.readFile(path, "binary") as Promise<unknown> as Promise<ByteString>;
  }

  readFileBuffer(path: string): Promise<Uint8Array> {
    return this.#lookAt(path, (located) => this.#files.read(located));
  }

  exists(path: string): Promise<boolean> {
    return this.look(async () => (await this.#typeAt(await this.locate(path))) !== undefined);
  }

  stat(path: string): Promise<FsStat> {
    return this.look(async () => this.#describe(await this.locate(path), "stat"));
  }

  lstat(path: string): Promise<FsStat> {
    return this.look(async () => this.#describe(await this.locate(path), "lstat"));
  }

  /**
   * A directory's entries, by name.
   * @internal
   */
  async list(path: string): Promise<DirEntry[]> {
    const entries = await this.#lookAt(path, (located) => this.#files.list(located));
    return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  async readdir(path: string): Promise<string[]> {
    return (await this.list(path)).map(({ name }) => name);
  }

  async readdirWithFileTypes(path: string): Promise<(Kind & { name: string })[]> {
    const caller = noteCaller();
    const entries = await this.list(path);
    const linksAreDirectories = entries.some(({ type }) => type === "symlink") && caller.isGlob();
    const link = { ...kindOf("symlink"), isDirectory: linksAreDirectories };
    return entries.map(({ name, type }) => ({
      name,
      ...(type === "symlink" ? link : kindOf(type)),
    }));
  }

  readlink(path: string): Promise<string> {
    return this.look(async () => this.#files.readlink(await this.locate(path)));
  }

  realpath(path: string): Promise<string> {
    return this.look(async () => this.#files.realpath(await this.locate(path)));
  }

  resolvePath(base: string, path: string): string {
    return resolveByName(base, path);
  }

  /** A tree may be endless, and just-bash expands globs by listing. */
  getAllPaths(): string[] {
    return [];
  }

  writeFile(path: string, content: FileContent, encoding?: Encoding): Promise<void> {
    return this.change(async () =>
      this.#files.write(await this.locate(path), encode(content, encoding)),
    );
  }

  appendFile(path: string, content: FileContent, encoding?: Encoding): Promise<void> {
    return this.change(async () =>
      this.#files.append(await this.locate(path), encode(content, encoding)),
    );
  }

  createExclusive(path: string, options: { mode: number; directory?: boolean }): Promise<void> {
    const type = options.directory ? "directory" : "file";
    return this.change(async () => this.#files.create(await this.locate(path), type, options.mode));
  }

  mkdir(asked: string, { recursive = false } = {}): Promise<void> {
    return this.change(async () => {
      const path = await this.locate(asked);
      return recursive ? this.#makeDirectories(path) : this.#files.create(path, "directory");
    });
  }

  rm(path: string, { recursive = false, force = false }: RmOptions = {}): Promise<void> {
    return this.change(async () =>
      this.#files.remove(await this.locate(path), recursive).catch((error: unknown) => {
        if (!force || !hasCode(error, "ENOENT")) throw error;
      }),
    );
  }

  cp(source: string, target: string, { recursive = false } = {}): Promise<void> {
    return this.change(async () => {
      const [from, to] = [await this.locate(source), await this.locate(target)];
      if (recursive) await this.#copy(from, to);
      else await this.#files.write(to, await this.#files.read(from));
    });
  }

  mv(source: string, target: string): Promise<void> {
    return this.change(async () => {
      const [from, to] = [await this.locate(source), await this.locate(target)];
      try {
        await this.#files.rename(from, to);
      } catch (error) {
        if (!hasCode(error, "EXDEV")) throw error;
        await this.#copy(from, to);
        await this.#files.remove(from, true);
      }
    });
  }

  symlink(target: string, path: string): Promise<void> {
    return this.change(async () => this.#files.symlink(target, await this.locate(path)));
  }

  link(_existing: string, path: string): Promise<void> {
    const reason = "there are no hard links here; use `ln -s` or `cp`";
    return this.change(() => Promise.reject(new FsError("ENOTSUP", path, reason)));
  }

  chmod(path: string, mode: number): Promise<void> {
    return this.change(async () =>
      this.#files.setAttributes(await this.locate(path), { mode: mode & 0o7777 }),
    );
  }

  utimes(path: string, _atime: Date, mtime: Date): Promise<void> {
    return this.change(async () => this.#files.setAttributes(await this.locate(path), { mtime }));
  }

  /**
   * The clean path that `path` stands for.
   * @internal
   */
  protected locate(path: string): string | Promise<string> {
    return cleanPath(path);
  }

  /**
   * Every call that changes nothing passes here, once.
   * @internal
   */
  protected look<T>(work: () => Promise<T>): Promise<T> {
    return host.trusted(work);
  }

  /**
   * Every change passes here, once.
   * @internal
   */
  protected change(work: () => Promise<void>): Promise<void> {
    return host.trusted(async () => work());
  }

  /** For the calls that a walk makes by the thousand: inside a script, each promise is dear. */
  #lookAt<T>(path: string, work: (located: string) => Promise<T>): Promise<T> {
    return this.look(() => {
      const located = this.locate(path);
      return typeof located === "string" ? work(located) : located.then(work);
    });
  }

  /** Without an identity, `cp` and `mv` refuse to replace a file. */
  async #describe(path: string, how: "stat" | "lstat"): Promise<FsStat> {
    const stat = await this.#files[how](path);
    const canonical =
      stat.type === "symlink"
        ? joinPath(await this.#files.realpath(parentOf(path)), nameOf(path))
        : await this.#files.realpath(path);
    return { ...statOf(stat), identity: this.#source + canonical };
  }

  async #typeAt(path: string): Promise<FileType | undefined> {
    try {
      return (await this.#files.stat(path)).type;
    } catch (error) {
      if (hasCode(error, "ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG")) return undefined;
      throw error;
    }
  }

  async #makeDirectories(path: string): Promise<void> {
    if ((await this.#typeAt(path)) === "directory") return;
    await this.#makeDirectories(parentOf(path));
    await this.#files.create(path, "directory");
  }

  /** Copies as `cp -R` does: a link stays a link. */
  async #copy(from: string, to: string): Promise<void> {
    const files = this.#files;
    const { type, mode } = await files.lstat(from);
    if (type === "symlink") return files.symlink(await files.readlink(from), to);
    if (type === "file") {
      const data = await files.read(from);
      // A layer may have made a read-only file already, as `documents` does for each document.
      // The bytes decide, and not `standsFor`: nothing that differs may be passed over in silence.
      const isMade = !(mode & 0o222) && (await this.#typeAt(to)) === "file";
      if (isMade && sameBytes(await files.read(to), data)) return;
      await files.write(to, data);
      if (mode & 0o111) await files.setAttributes(to, { mode });
      return;
    }
    if (isWithin(to, from)) throw new FsError("EINVAL", to, `is inside ${from}, its own source`);
    const entries = await files.list(from);
    if ((await this.#typeAt(to)) !== "directory") await files.create(to, "directory");
    for (const { name } of entries) await this.#copy(joinPath(from, name), joinPath(to, name));
  }
}

/** An absolute path, in which each `..` has dropped the name before it. */
export function resolveByName(base: string, path: string): string {
  // Not `cleanPath`: a path that is too long must fail the call that uses it, not the script.
  const names: string[] = [];
  for (const name of (path.startsWith("/") ? path : `${base}/${path}`).split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return `/${names.join("/")}`;
}

/** An entry's attributes, in just-bash's form. */
export function statOf({ type, size, mode, mtime }: FileStat): FsStat {
  return { ...kindOf(type), size, mode, mtime };
}

function kindOf(type: FileType): Kind {
  return {
    isFile: type === "file",
    isDirectory: type === "directory",
    isSymbolicLink: type === "symlink",
  };
}
