import { createHash } from "node:crypto";
import * as disk from "node:fs";
import { join } from "node:path";

const NAMES = ["a", "b", "c~", ".d.swp", "ü x"];
const MODES = [0o700, 0o750, 0o755, 0o777];
const FLAGS = ["r", "r+", "r+", "w", "w+", "wx", "a", "a+"];
const OFFSETS = [0, 1, 7, 4095, 4096, 4097, 70_000];
const SLOTS = [0, 1, 2, 3];
/** What an NFS client calls a file that was removed while it is open. */
const SILLY = /^\.nfs[\da-f]+$/;

/** Applies the operations that `seed` stands for in a new `folder`, and tells what each one gave. */
export function play(folder: string, seed: number, steps: number): string[] {
  disk.mkdirSync(folder);
  process.chdir(folder);
  const player = new Player(seed);
  try {
    const story = Array.from({ length: steps }, () => player.step());
    player.closeAll();
    return [...story, ...walk(".").map((path) => `${path}: ${describeWhole(path)}`)];
  } finally {
    player.closeAll();
    process.chdir("/");
  }
}

class Player {
  readonly #open = new Map<number, number>();
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  step(): string {
    const [path, other, slot] = [this.#path(), this.#path(), this.#pick(SLOTS)];
    const [offset, length] = [this.#pick(OFFSETS), this.#pick(OFFSETS)];
    const [mode, flags] = [this.#pick(MODES), this.#pick(FLAGS)];
    const data = Buffer.alloc(length, `${this.#state} `);
    const held = (use: (fd: number) => unknown) => () => {
      const fd = this.#open.get(slot);
      return fd === undefined ? "not open" : use(fd);
    };

    const [name, operation] = this.#pick(
      Object.entries({
        [`write ${path} ${length}`]: () => disk.writeFileSync(path, data),
        [`append ${path} ${length}`]: () => disk.appendFileSync(path, data),
        [`read ${path}`]: () => digest(disk.readFileSync(path)),
        [`truncate ${path} ${length}`]: () => disk.truncateSync(path, length),
        [`chmod ${path} ${mode}`]: () => disk.chmodSync(path, mode),
        [`lstat ${path}`]: () => describe(disk.lstatSync(path)),
        [`stat ${path}`]: () => describe(disk.statSync(path)),
        [`list ${path}`]: () => names(path),
        [`mkdir ${path} ${mode}`]: () => disk.mkdirSync(path, mode),
        [`mkdir ${other}`]: () => disk.mkdirSync(other),
        [`rmdir ${path}`]: () => disk.rmdirSync(this.#settled(path)),
        [`unlink ${path}`]: () => disk.unlinkSync(path),
        [`unlink ${other} `]: () => disk.unlinkSync(other),
        [`rename ${path} ${other}`]: () => disk.renameSync(path, this.#settled(other)),
        [`rename ${other} ${path}`]: () => disk.renameSync(other, this.#settled(path)),
        [`symlink ${other} ${path}`]: () => disk.symlinkSync(other, path),
        [`readlink ${path}`]: () => disk.readlinkSync(path),
        [`open ${slot} ${path} ${flags}`]: () => this.#hold(slot, path, flags),
        [`open ${slot} ${other} r+`]: () => this.#hold(slot, other, "r+"),
        [`close ${slot}`]: () => this.#close(slot),
        [`pwrite ${slot} ${offset} ${length}`]: held((fd) =>
          disk.writeSync(fd, data, 0, length, offset),
        ),
        [`pread ${slot} ${offset} ${length}`]: held((fd) =>
          digest(data.subarray(0, disk.readSync(fd, data, 0, length, offset))),
        ),
        [`ftruncate ${slot} ${length}`]: held((fd) => disk.ftruncateSync(fd, length)),
        [`fchmod ${slot} ${mode}`]: held((fd) => disk.fchmodSync(fd, mode)),
        [`fstat ${slot}`]: held((fd) => describe(disk.fstatSync(fd))),
        [`fsync ${slot}`]: held(disk.fsyncSync),
      }),
    );
    try {
      return `${name}: ${String(operation() ?? "done")}`;
    } catch (error) {
      if (error instanceof Error && "syscall" in error && "code" in error) {
        return `${name}: ${String(error.code)}`;
      }
      throw error;
    }
  }

  closeAll(): void {
    for (const slot of SLOTS) this.#close(slot);
  }

  /** Holds files only: a removed directory is stale on a mount, and merely empty on a disk. */
  #hold(slot: number, path: string, flags: string): void {
    this.#close(slot);
    const fd = disk.openSync(path, flags);
    if (disk.fstatSync(fd).isFile()) this.#open.set(slot, fd);
    else disk.closeSync(fd);
  }

  #close(slot: number): void {
    const fd = this.#open.get(slot);
    this.#open.delete(slot);
    if (fd !== undefined) disk.closeSync(fd);
  }

  /** A directory that looks empty is so on NFS only once its removed files are closed and gone. */
  #settled(path: string): string {
    if (disk.existsSync(path) && disk.lstatSync(path).isDirectory() && names(path).length === 0) {
      this.closeAll();
      while (disk.readdirSync(path).length > 0);
    }
    return path;
  }

  #path(): string {
    return join(...Array.from({ length: this.#pick([1, 1, 1, 2, 2, 3]) }, () => this.#pick(NAMES)));
  }

  #pick<T>(choices: readonly T[]): T {
    this.#state = (Math.imul(this.#state, 1_664_525) + 1_013_904_223) >>> 0;
    // The index is below the length.
    return choices[Math.floor((this.#state / 2 ** 32) * choices.length)] as T;
  }
}

function names(directory: string): string[] {
  return disk
    .readdirSync(directory)
    .filter((name) => !SILLY.test(name))
    .sort();
}

function walk(directory: string): string[] {
  return names(directory)
    .map((name) => join(directory, name))
    .flatMap((path) => (disk.lstatSync(path).isDirectory() ? [path, ...walk(path)] : [path]));
}

function describe(stats: disk.Stats): string {
  return `mode ${stats.mode.toString(8)}${stats.isDirectory() ? "" : ` size ${stats.size}`}`;
}

function describeWhole(path: string): string {
  const stats = disk.lstatSync(path);
  if (stats.isSymbolicLink()) return `link to ${disk.readlinkSync(path)}`;
  return stats.isFile() ? `${describe(stats)} ${digest(disk.readFileSync(path))}` : describe(stats);
}

function digest(bytes: Uint8Array): string {
  return `${bytes.length} bytes ${createHash("sha1").update(bytes).digest("hex").slice(0, 8)}`;
}
