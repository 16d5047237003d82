import type { CallOptions, FileType } from "@routefs/core";

/** An entry that has been looked up. */
export interface Place {
  /** Canonical. */
  readonly path: string;
  /** Whether the save rules apply. They cover temporary files and the log, too. */
  readonly handled: boolean;
}

/** An entry as clients should see it now, unsaved changes included. */
export interface Entry extends Place {
  readonly type: FileType;
  readonly size: number;
  readonly mode: number;
  /** In milliseconds, if the source knows it. */
  readonly mtime: number | undefined;
  /** Differs whenever the content does. May be empty if `mtime` and `size` tell that. */
  readonly version: string;
}

/** What a client is told of an entry, beside its place and type. */
export type Facts = Omit<Entry, "path" | "type">;

/** A file under the save rules. */
export function handledFile(
  path: string,
  content: { readonly size: number; readonly version: string },
  mode = 0o644,
  mtime?: number,
): Entry {
  const { size, version } = content;
  return { path, handled: true, type: "file", size, mode, mtime, version };
}

/** The content behind one open file. */
export interface Handle {
  readonly size: number;
  read(offset: number, length: number, call: CallOptions): Promise<Uint8Array>;
  write(offset: number, data: Uint8Array, call: CallOptions): Promise<void>;
  truncate(size: number, call: CallOptions): Promise<void>;
  flush(call: CallOptions): Promise<void>;
  release(call: CallOptions): Promise<void>;
}
