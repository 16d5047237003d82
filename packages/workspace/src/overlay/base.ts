import { type CallOptions, type FileSystem, type FileType, FsError } from "@routefs/core";
import { type Driver, driverOf, fromDriver } from "@routefs/core/driver";
import { BoundedMap, unlessMissing } from "@routefs/core/internal";
import { PIECE_BYTES } from "./content/chunks.js";
import { Digest, digestOfBytes } from "./content/digest.js";
import type { Seen } from "./nodes.js";

/** The largest file that is kept as it was first seen, and so can be merged and shown in a diff. */
export const MAX_COMPARED_BYTES: number = 8 * 1024 * 1024;

const MAX_REMEMBERED_FILE_BYTES = 1024 * 1024;
const MAX_REMEMBERED_BYTES = 32 * 1024 * 1024;

/** What the base has at a path, with a file's content if that was read. */
export interface Sighting {
  readonly seen: Seen;
  readonly bytes?: Uint8Array | undefined;
}

/** What a workspace lies over. */
export class Base {
  readonly driver: Required<Driver>;
  /** The files last read through the workspace: what an edit of one of them starts from. */
  readonly #lastRead = new BoundedMap<string, Uint8Array>(MAX_REMEMBERED_BYTES);

  constructor(fs: FileSystem | undefined) {
    this.driver = driverOf(fs ?? fromDriver(nothing));
  }

  /** What is at exactly this path, with no link followed. */
  async typeAt(path: string, call: CallOptions): Promise<FileType | undefined> {
    const found = await this.driver.locate(path, call);
    return found.path === path ? found.type : undefined;
  }

  /** What is at a path. A small file is read, unless `what` says otherwise. */
  async see(
    path: string,
    call: CallOptions,
    what: "content" | "attributes" = "content",
  ): Promise<Sighting | undefined> {
    const type = await this.typeAt(path, call);
    const stat = type && (await unlessMissing(this.driver.stat(path, call)));
    if (!stat) return undefined;
    const { size, mode, version } = stat;
    const handled = (await this.driver.inspect(path, type, call)).handled || undefined;
    const seen = { type: stat.type, size, mode, version, handled };
    if (type === "symlink")
      return { seen: { ...seen, target: await this.driver.readlink(path, call) } };
    if (type !== "file" || what === "attributes" || size > MAX_COMPARED_BYTES) return { seen };
    // Read after the version: if the file changes in between, a write with that version fails.
    const bytes = await this.driver.readFile(path, call);
    return { seen: { ...seen, size: bytes.length, digest: digestOfBytes(bytes) }, bytes };
  }

  /** What is at a path at this moment, past any cache. */
  seeAfresh(path: string, call: CallOptions): Promise<Sighting | undefined> {
    this.driver.invalidate(path);
    return this.see(path, call);
  }

  /** What someone who now replaces a file takes it to be: as they last read it, if they did. */
  asLastRead(path: string, present: Sighting | undefined): Sighting | undefined {
    const bytes = this.#lastRead.get(path);
    if (!bytes || present?.seen.type !== "file") return present;
    const digest = digestOfBytes(bytes);
    if (digest === present.seen.digest) return present;
    return { seen: { ...present.seen, size: bytes.length, version: "", digest }, bytes };
  }

  /** Ends `asLastRead` for a path. */
  forgetRead(path: string): void {
    this.#lastRead.delete(path);
  }

  /** Reads a range for a user of the workspace. */
  async read(path: string, offset: number, length: number, call: CallOptions): Promise<Uint8Array> {
    if (offset > 0) return this.driver.readRange(path, offset, length, call);
    const enough = Math.max(length, MAX_REMEMBERED_FILE_BYTES + 1);
    const bytes = await this.driver.readRange(path, 0, enough, call);
    if (bytes.length > MAX_REMEMBERED_FILE_BYTES) {
      this.forgetRead(path);
      return bytes.subarray(0, length);
    }
    this.#lastRead.set(path, bytes, bytes.length + 2 * path.length + 256);
    return new Uint8Array(bytes.subarray(0, length));
  }

  /** A file's content, a piece at a time. */
  async *pieces(path: string, call: CallOptions): AsyncGenerator<Uint8Array> {
    for (let offset = 0; ; offset += PIECE_BYTES) {
      if (call.signal?.aborted) throw new FsError("ECANCELED", path);
      const piece = await this.driver.readRange(path, offset, PIECE_BYTES, call);
      if (piece.length > 0) yield piece;
      if (piece.length < PIECE_BYTES) return;
    }
  }

  /** The digest of a file of any size. */
  async digest(path: string, call: CallOptions): Promise<string> {
    const digest = new Digest();
    for await (const piece of this.pieces(path, call)) digest.add(piece);
    return digest.value;
  }
}

const missing = async (path: string): Promise<never> => {
  throw new FsError("ENOENT", path);
};

const emptyRoot = (): { size: number; mode: number; mtime: Date } => ({
  size: 0,
  mode: 0o755,
  mtime: new Date(0),
});

/** The base of a workspace that has none: an empty directory that would take anything. */
const nothing: Driver = {
  locate: async () => ({ path: "/", type: "directory" }),
  inspect: async (_path, type) => ({
    handled: false,
    writable: type === undefined,
    removable: false,
    known: type ? emptyRoot() : {},
  }),
  stat: async () => ({ type: "directory", ...emptyRoot(), version: "directory" }),
  readdir: async () => [],
  readFile: missing,
  readlink: missing,
};
