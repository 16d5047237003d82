import type { FileSystem } from "../file-system.js";

/** What a `FileSystem` under test can do beyond reading. A flag that is left out is off. */
export interface Capabilities {
  /** Its `create` function makes the links that it is given. `symlink` makes this needless. */
  readonly links?: boolean | undefined;
  /** Changes the content of existing files. */
  readonly write?: boolean | undefined;
  /** Makes new files in existing directories. */
  readonly create?: boolean | undefined;
  /** Removes files and links; together with `mkdir`, directories too. */
  readonly remove?: boolean | undefined;
  readonly mkdir?: boolean | undefined;
  readonly rename?: boolean | undefined;
  readonly symlink?: boolean | undefined;
  /** Sets modes and times. */
  readonly attributes?: boolean | undefined;
}

/** One promise of the contract, and its proof. */
export interface Clause {
  readonly name: string;
  readonly needs?: readonly (keyof Capabilities)[];
  /** Files to start with, beside `FILES`. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Links to start with: the target for each path. */
  readonly links?: Readonly<Record<string, string>>;
  /** `another` makes a second `FileSystem` from the same seed. */
  check(fs: FileSystem, another: () => Promise<FileSystem>): Promise<void>;
}

/** The files that every clause starts with. */
export const FILES: Readonly<Record<string, string>> = {
  "/a.txt": "alpha",
  "/dir/b.txt": "bravo",
  "/dir/sub/c.txt": "charlie",
};

/** Bytes of every value, which are not UTF-8 and do not repeat at any power of two. */
export function noise(length: number): Uint8Array {
  return new Uint8Array(length).map((_, index) => index + Math.floor(index / 257));
}
