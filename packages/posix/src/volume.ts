import type { FileType, FsError } from "@routefs/core";

/** The inode number of the root directory. */
export const ROOT = 1;

/** What a kernel is told about an inode. */
export interface Attributes {
  /** The inode number. It is never reused, and lasts until the entry is removed or unlisted. */
  readonly id: number;
  readonly type: FileType;
  readonly size: number;
  /** Permission bits only. */
  readonly mode: number;
  /** Milliseconds since 1970. */
  readonly mtime: number;
  /** Milliseconds since 1970. Moves forward with every change that is seen, and only then. */
  readonly ctime: number;
  /** Whether the content comes from handlers, and so may be other than what was just written. */
  readonly handled: boolean;
}

/** One name of a directory listing. */
export interface ListedEntry {
  readonly id: number;
  readonly name: string;
  readonly type: FileType;
  /** Given to `readdir`, continues after this entry, however the directory has changed. */
  readonly cookie: number;
}

/** What `setattr` can change. Owners and access times are not kept: accept and drop them. */
export interface Changes {
  readonly size?: number | undefined;
  readonly mode?: number | undefined;
  readonly mtime?: number | undefined;
}

/** How a file is opened. */
export interface OpenFlags {
  readonly write?: boolean | undefined;
  readonly truncate?: boolean | undefined;
  readonly append?: boolean | undefined;
}

/** A file that a client holds open, on a transport that tells of opening and closing. */
export interface OpenFile {
  /** If so, the kernel must not cache pages or trust the size: each open has its own content. */
  readonly handled: boolean;
  /** Gives fewer bytes than asked only at the end of the file. They must not be changed. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** The caller may reuse `data` once this has settled. */
  write(offset: number, data: Uint8Array): Promise<void>;
  truncate(size: number): Promise<void>;
  /** For every `close` and `fsync`. Saves if there is something to save, and throws a refusal. */
  flush(): Promise<void>;
  /** For the last `close`. Never throws. */
  release(): Promise<void>;
}

/** Settings of the save rules. */
export interface SaveOptions {
  /** Refuse every change with `EROFS`. */
  readonly readOnly?: boolean | undefined;
  /** How long an emptied file waits for its content where no `close` is seen. Default: 30 000. */
  readonly quietMs?: number | undefined;
  /** How long one call may take before its handler's signal fires. Default: 30 000. */
  readonly deadlineMs?: number | undefined;
  /** Who is asking, for logs and locks. */
  readonly actor?: string | undefined;
  /** Hears of everything that goes to `/.routefs/errors.log`. */
  readonly onError?: ((error: FsError) => void) | undefined;
}

/** Stores bytes that could not be saved to `path`, and says where they are. */
export type Keep = (path: string, content: Uint8Array) => Promise<string>;

/** Options of `createVolume`. */
export interface VolumeOptions extends SaveOptions {
  readonly keep: Keep;
  /** Set for clients that keep listings and misses until a directory's times move, as NFS's do. */
  readonly clientCachesDirectories?: boolean | undefined;
}

/**
 * A `FileSystem` as a kernel wants it: inodes, offsets and paged listings, under the save rules.
 *
 * Calls may run concurrently. Each ends by the deadline, and fails only with an `FsError`.
 * `ESTALE` means that the inode's entry is truly gone. No call follows a link.
 */
export interface Volume {
  readonly readOnly: boolean;

  /** Also takes `.` and `..`. Reads a handler-backed file, to learn its size. */
  lookup(directory: number, name: string): Promise<Attributes>;
  getattr(id: number): Promise<Attributes>;
  /** The attributes if they cost no read and no listing. Never throws. */
  peek(id: number): Promise<Attributes | undefined>;
  /** Like `peekAll` for one entry, but only if the source need not be waited for. */
  recall(id: number): Attributes | undefined;
  /** `peek` for the entries of a listing: a few at a time, under one deadline, with no old time. */
  peekAll(ids: readonly number[]): Promise<(Attributes | undefined)[]>;
  /** Up to `limit` entries after `cookie`; 0 starts afresh, with `.` and `..`. */
  readdir(
    directory: number,
    cookie: number,
    limit: number,
  ): Promise<{ entries: ListedEntry[]; end: boolean }>;
  /**
   * While this stays the same, so do all listings and attributes. No value comes back once it has
   * gone. `undefined` if the source cannot tell, as most cannot, or a change is under way.
   */
  revision(): number | undefined;
  readlink(id: number): Promise<string>;

  /** Without `exclusive`, an existing file is returned as it is. */
  create(
    directory: number,
    name: string,
    options: { readonly mode?: number | undefined; readonly exclusive?: boolean | undefined },
  ): Promise<Attributes>;
  mkdir(directory: number, name: string, mode?: number): Promise<Attributes>;
  symlink(directory: number, name: string, target: string): Promise<Attributes>;
  unlink(directory: number, name: string): Promise<void>;
  rmdir(directory: number, name: string): Promise<void>;
  /** With `noReplace`, fails with `EEXIST` if the new name is taken. */
  rename(
    fromDirectory: number,
    fromName: string,
    toDirectory: number,
    toName: string,
    options?: { readonly noReplace?: boolean | undefined },
  ): Promise<void>;
  /** For a size that is set through an open file, use `OpenFile.truncate`. */
  setattr(id: number, changes: Changes): Promise<Attributes>;

  /** For transports that tell of opening and closing. Follow `create` with it. */
  open(id: number, flags: OpenFlags): Promise<OpenFile>;

  /**
   * For transports that do not. The bytes and the attributes are of one and the same content.
   * The bytes must not be changed.
   */
  read(
    id: number,
    offset: number,
    length: number,
  ): Promise<{ data: Uint8Array; attributes: Attributes }>;
  /**
   * A `stable` write is saved before it returns; others wait for `commit`. Both return the
   * attributes of the writer's own content. Reply with those and not with a fresh `getattr`, or
   * the client takes its cached pages for the service's text. The caller may reuse `data` after.
   */
  write(id: number, offset: number, data: Uint8Array, stable: boolean): Promise<Attributes>;
  commit(id: number): Promise<Attributes>;

  /**
   * Finishes pending saves or keeps their bytes, in bounded time. Pass `clientsGone` only when no
   * program can still have a file open: only then is an emptied file known to be meant as empty.
   * Closing twice is harmless. The `FileSystem` stays open.
   */
  close(options?: { readonly clientsGone?: boolean | undefined }): Promise<void>;
}
