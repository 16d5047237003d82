import { constants } from "node:fs";
import { FsError } from "@routefs/core";
import { hasCode } from "@routefs/core/internal";
import type { HostStats } from "./disk-thread.js";
import { typeOf, type Folder } from "./folder.js";

/** So that a burst of calls cannot use up the process's descriptors. */
const MAX_OPEN = 64;
/** The most that one call moves, so that a large file does not hold up the disk thread. */
export const CHUNK_BYTES = 1024 * 1024;
/** The largest array that every supported runtime can allocate. */
const MAX_READ_BYTES = 2 ** 31 - 1;

/** A regular file on the host, while it is open. */
export class OpenFile {
  constructor(
    readonly folder: Folder,
    readonly path: string,
    readonly fd: number,
    readonly stats: HostStats,
  ) {}

  /** The content in pieces, up to the size that the file had when it was opened. */
  async *chunks(offset: number, length: number, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
    const end = Math.min(offset + length, Number(this.stats.size));
    for (let at = offset; at < end; at += CHUNK_BYTES) {
      signal?.throwIfAborted();
      const wanted = Math.min(CHUNK_BYTES, end - at);
      const chunk = await this.folder.on(this.path, "read", this.fd, at, wanted);
      yield chunk;
      if (chunk.length < wanted) return;
    }
  }

  async read(offset: number, length: number, signal?: AbortSignal): Promise<Uint8Array> {
    const size = Math.max(0, Math.min(length, Number(this.stats.size) - offset));
    if (size > MAX_READ_BYTES) {
      throw new FsError(
        "EFBIG",
        this.path,
        "one read takes under 2 GiB; give an offset and a length",
      );
    }
    const bytes = new Uint8Array(size);
    let done = 0;
    for await (const chunk of this.chunks(offset, size, signal)) {
      bytes.set(chunk, done);
      done += chunk.length;
    }
    return bytes.subarray(0, done);
  }

  /** An `offset` of `null` writes at the file's own position. */
  async write(offset: number | null, data: Uint8Array): Promise<void> {
    for (let done = 0; done < data.length;) {
      // A view would take its whole buffer along to the thread.
      const chunk = new Uint8Array(data.subarray(done, done + CHUNK_BYTES));
      const at = offset === null ? null : offset + done;
      done += await this.folder.on(this.path, "write", this.fd, chunk, 0, chunk.length, at);
    }
  }
}

/** How to open a file. */
export interface Opening {
  readonly flags: number;
  /** For a file that is created. */
  readonly mode?: number;
  /**
   * Lets the owner write to a read-only file, as NFS servers do. A mount's client has checked the
   * mode at `open`, and git creates its objects read-only and then writes them.
   */
  readonly asOwner?: boolean;
}

/** Opens a folder's regular files, a bounded number at a time. */
export class OpenFiles {
  readonly #folder: Folder;
  readonly #queue = new Set<() => void>();
  #count = 0;

  constructor(folder: Folder) {
    this.#folder = folder;
  }

  /** Runs `work` on the open file, and closes it. `work` must not open another. */
  async use<T>(path: string, opening: Opening, work: (file: OpenFile) => Promise<T>): Promise<T> {
    if (this.#count++ >= MAX_OPEN) await new Promise<void>((resolve) => this.#queue.add(resolve));
    try {
      const fd = await this.#open(path, opening);
      try {
        const stats = await this.#folder.on(path, "fstat", fd);
        if (typeOf(stats) !== "file") throw new FsError("ENOENT", path);
        return await work(new OpenFile(this.#folder, path, fd, stats));
      } finally {
        await this.#folder.on(path, "close", fd);
      }
    } finally {
      this.#count--;
      const [next] = this.#queue;
      if (next && this.#queue.delete(next)) next();
    }
  }

  async #open(path: string, { flags, mode = 0o666, asOwner }: Opening): Promise<number> {
    // Should a link or a pipe have taken the file's place, neither follow it nor wait on it.
    const open = (): Promise<number> =>
      this.#folder.at(path, "open", flags | constants.O_NOFOLLOW | constants.O_NONBLOCK, mode);
    try {
      return await open();
    } catch (error) {
      if (!asOwner || !hasCode(error, "EACCES")) throw error;
      const stats = await this.#folder.at(path, "lstat");
      if (Number(stats.uid) !== process.geteuid?.()) throw error;
      const before = Number(stats.mode) & 0o7777;
      await this.#folder.at(path, "chmod", before | constants.S_IWUSR);
      return open().finally(() => this.#folder.at(path, "chmod", before));
    }
  }
}
