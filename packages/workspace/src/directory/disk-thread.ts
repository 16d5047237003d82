import type { BigIntStats } from "node:fs";
import { Worker } from "node:worker_threads";
import type { DirEntry } from "@routefs/core";

const IDLE_MS = 5000;
/** A message costs more than most calls do. With more in one, the two threads would take turns. */
const CALLS_PER_MESSAGE = 8;

/** The fields of `BigIntStats`; its methods do not cross threads. */
export type HostStats = Pick<
  BigIntStats,
  | "dev"
  | "ino"
  | "mode"
  | "uid"
  | "gid"
  | "size"
  | "atimeMs"
  | "mtimeMs"
  | "mtimeNs"
  | "ctimeMs"
  | "ctimeNs"
>;

/** What it takes to show an entry. */
export type BriefStats = Pick<HostStats, "mode" | "size" | "mtimeNs">;

/** The calls that the thread makes: `node:fs`'s synchronous ones, but for those in `SCRIPT`. */
export interface DiskCalls {
  lstat(path: string): HostStats;
  lstatEach(directory: string, names: readonly string[]): (BriefStats | undefined)[];
  fstat(fd: number): HostStats;
  realpath(path: string): string;
  /** Leaves out sockets, pipes and devices. */
  readdir(path: string): DirEntry[];
  /** Gives fewer bytes only at the end of the file. */
  read(fd: number, offset: number, length: number): Uint8Array;
  /** Opens a regular file, reads a range and closes it. */
  readPiece(path: string, offset: number, length: number): { data: Uint8Array; stats: BriefStats };
  write(fd: number, data: Uint8Array, from: number, length: number, offset: number | null): number;
  access(path: string, mode: number): void;
  chmod(path: string, mode: number): void;
  close(fd: number): void;
  fchmod(fd: number, mode: number): void;
  fchown(fd: number, uid: number, gid: number): void;
  fsync(fd: number): void;
  ftruncate(fd: number, size: number): void;
  link(from: string, to: string): void;
  lutimes(path: string, atime: Date, mtime: Date): void;
  mkdir(path: string): void;
  open(path: string, flags: number, mode: number): number;
  readlink(path: string): string;
  rename(from: string, to: string): void;
  rm(path: string, options: { recursive: true }): void;
  rmdir(path: string): void;
  symlink(target: string, path: string): void;
  unlink(path: string): void;
}

/** One call, and the host paths that must have no link along them when it is made. */
export interface DiskRequest {
  readonly name: keyof DiskCalls;
  readonly args: readonly unknown[];
  readonly linkFree: readonly string[];
}

/** A call's result, or its error code. Host messages stay behind, since they name host paths. */
export interface DiskReply {
  readonly value?: unknown;
  readonly code?: string;
}

// Inline, because loading a module file would itself wait for libuv's pool.
const SCRIPT = `
const fs = require("node:fs");
const { parentPort } = require("node:worker_threads");
const typeOf = (entry) =>
  entry.isFile() ? "file" : entry.isDirectory() ? "directory" : entry.isSymbolicLink() && "symlink";
const brief = (stats) => stats && { mode: stats.mode, size: stats.size, mtimeNs: stats.mtimeNs };
const calls = {
  lstat: (path) => fs.lstatSync(path, { bigint: true }),
  lstatEach: (directory, names) =>
    names.map((name) =>
      brief(fs.lstatSync(directory + "/" + name, { bigint: true, throwIfNoEntry: false }))),
  fstat: (fd) => fs.fstatSync(fd, { bigint: true }),
  realpath: fs.realpathSync.native,
  readdir: (path) =>
    fs.readdirSync(path, { withFileTypes: true })
      .map((entry) => ({ name: entry.name, type: typeOf(entry) }))
      .filter((entry) => entry.type),
  read(fd, offset, length) {
    const bytes = new Uint8Array(length);
    for (let done = 0, count; done < length; done += count) {
      count = fs.readSync(fd, bytes, done, length - done, offset + done);
      if (count === 0) return bytes.slice(0, done);
    }
    return bytes;
  },
  readPiece(path, offset, length) {
    const fd = fs.openSync(path, fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK);
    try {
      const stats = calls.fstat(fd);
      if (!stats.isFile()) throw { code: "ENOENT" };
      const count = Math.max(0, Math.min(length, Number(stats.size) - offset));
      return { data: calls.read(fd, offset, count), stats: brief(stats) };
    } finally {
      fs.closeSync(fd);
    }
  },
};
function answer({ name, args, linkFree }) {
  try {
    if (linkFree.some((path) => calls.realpath(path) !== path)) throw { code: "ENOENT" };
    return { value: (calls[name] ?? fs[name + "Sync"])(...args) };
  } catch (error) {
    return { code: error.code ?? "EIO" };
  }
}
parentPort.on("message", (requests) => {
  const replies = requests.map(answer);
  const bytesRead = replies.flatMap(({ value }) => (value?.data ?? value)?.buffer ?? []);
  parentPort.postMessage(replies, bytesRead);
});`;

/**
 * Makes disk calls one at a time on a thread of its own, which lives only while there is work.
 *
 * libuv's pool will not do. Four calls on a mount of this folder fill it, and would wait for ever
 * for a fifth. And only with calls in single file can no rename swap a link into a path between
 * the check for links and the call.
 */
export class DiskThread {
  readonly #waiting = new Set<(reply: DiskReply) => void>();
  #unsent: DiskRequest[] = [];
  #worker: Worker | undefined;
  #idle: NodeJS.Timeout | undefined;
  #last: Promise<unknown> | undefined;

  send(request: DiskRequest): Promise<DiskReply> {
    this.#unsent.push(request);
    if (this.#waiting.size === 0 || this.#unsent.length === CALLS_PER_MESSAGE) this.#post();
    else if (this.#unsent.length === 1) process.nextTick(this.#post);
    const reply = new Promise<DiskReply>((resolve) => this.#waiting.add(resolve));
    this.#last = reply;
    return reply;
  }

  /** Ends the thread once it has no work. A later call starts it again. */
  async stop(): Promise<void> {
    while (this.#waiting.size > 0) await this.#last;
    const worker = this.#worker;
    this.#worker = undefined;
    clearTimeout(this.#idle);
    await worker?.terminate();
  }

  readonly #post = (): void => {
    if (this.#unsent.length === 0) return;
    const worker = (this.#worker ??= this.#start());
    worker.postMessage(this.#unsent.splice(0));
    worker.ref();
  };

  #start(): Worker {
    const worker = new Worker(SCRIPT, { eval: true, execArgv: [], trackUnmanagedFds: false });
    this.#idle = setTimeout(() => void this.stop(), IDLE_MS).unref();
    worker.on("message", (replies: DiskReply[]) => {
      for (const reply of replies) this.#answerOldest(reply);
      if (this.#waiting.size > 0) return;
      worker.unref();
      this.#idle?.refresh();
    });
    worker.on("error", (error: NodeJS.ErrnoException) => {
      this.#worker = undefined;
      this.#unsent = [];
      while (this.#waiting.size > 0) this.#answerOldest({ code: error.code ?? "EIO" });
    });
    return worker;
  }

  #answerOldest(reply: DiskReply): void {
    const [resolve] = this.#waiting;
    if (!resolve) return;
    this.#waiting.delete(resolve);
    resolve(reply);
  }
}
