import type { CallOptions, FileSystem } from "@routefs/core";
import type { Shelf } from "../store/shelf.js";

/** A path at which a workspace differs from the base as it first saw it. */
export interface Change {
  readonly path: string;
  readonly kind: "added" | "modified" | "deleted";
}

/** A change that was not, or could not be, applied. */
export interface Conflict {
  readonly path: string;
  /** What stands in the way, and what to do about it. */
  readonly reason: string;
}

/** A staged change to a path that has also changed elsewhere. */
export interface Divergence extends Conflict {
  /** The other workspace that changed the path; `undefined` when it is the base that moved. */
  readonly workspace: string | undefined;
  /** Whether the two changes merge without help. */
  readonly mergeable: boolean;
}

/** Chooses among the staged changes. */
export interface Selection extends CallOptions {
  /** Files, or directories with all that is below them. Default: everything. */
  readonly paths?: readonly string[] | undefined;
}

/** Options of `commit` and `merge`. */
export interface ApplyOptions extends Selection {
  /** Lets the incoming content win a conflict, and resends what may already have landed. */
  readonly force?: boolean | undefined;
}

/** What a commit or a merge did. */
export interface Outcome {
  readonly applied: string[];
  readonly conflicts: Conflict[];
}

/** Files staged over a base, and their review. */
export interface Staging {
  /** The base with the staged changes. Closing it closes neither the base nor the store. */
  readonly fs: FileSystem;
  /** Files, links and empty directories, by path. A rename is a deletion and an addition. */
  changes(options?: Selection): Promise<Change[]>;
  /** The changes as a patch that `git apply` takes. */
  diff(options?: Selection): Promise<string>;
  /** Drops staged changes, so that the base shows again. */
  discard(options?: Selection): Promise<void>;
  /** Applies changes to the base. What conflicts or is refused stays staged. Safe to run again. */
  commit(options?: ApplyOptions): Promise<Outcome>;
  /** The staged paths that have also changed in the base, or in another workspace on it. */
  conflicts(options?: Selection): Promise<Divergence[]>;
  /** Stages here what the fork of this name has changed since it was made. */
  merge(fork: string, options?: ApplyOptions): Promise<Outcome>;
}

/**
 * A durable map of what commits have sent. Restores leave it alone. Its keys hold in any workspace,
 * so forks share it with their origin, and a change that both hold is sent once.
 */
export interface Journal {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string): Promise<void>;
  delete(key: string): Promise<unknown>;
}

/** A shelf that is only read. Reads of different shelves are never nested. */
export type ReadShelf = Pick<Shelf, "read" | "recent">;

/** What a store lends to `staging`. */
export interface StagingOptions {
  readonly shelf: Shelf;
  readonly base: FileSystem | undefined;
  readonly journal: Journal;
  /** Runs `work` while no other commit on this journal runs, in any process. Holds no transaction. */
  exclusively<T>(work: () => Promise<T>): Promise<T>;
  /** The store's other workspaces on the same base. */
  others(): Promise<{ name: string; shelf: ReadShelf }[]>;
  /**
   * Lends a fork's files, and those that it and this workspace last had in common. `settled` says
   * that all of `theirs` has been taken in, so that it may serve as the next merge's ancestor.
   */
  withFork<T extends { settled: boolean }>(
    name: string,
    work: (shelves: { theirs: ReadShelf; ancestor: ReadShelf }) => Promise<T>,
  ): Promise<T>;
}
