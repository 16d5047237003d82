/** One value on a shelf. */
export interface Item {
  readonly key: string;
  /** Text whose form is the overlay's business. */
  readonly value: string;
  /** The id of bytes that this item keeps alive, from `putBlob`. */
  readonly blob?: string | undefined;
}

/** Finds items by their keys. */
export interface Lookup {
  get(key: string): Promise<Item | undefined>;
}

/** A shelf at one moment. Valid only until the function that it was given to settles. */
export interface ShelfView extends Lookup {
  /** The items whose key starts with `prefix`, in the order of their keys' UTF-8 bytes. */
  scan(prefix: string, page?: { after?: string; limit?: number }): Promise<Item[]>;
  /** The bytes of a blob that an item of this view names. */
  blob(id: string): Promise<Uint8Array>;
}

/** A shelf in a transaction. Reads see its own writes. */
export interface ShelfEdit extends ShelfView {
  put(item: Item): Promise<void>;
  delete(key: string): Promise<void>;
  /** Stores bytes once, and gives their SHA-256 in hex. They last while some item names them. */
  putBlob(bytes: Uint8Array): Promise<string>;
  /** Adds a change to the audit log, with this transaction or not at all. */
  log(change: {
    action: string;
    path: string;
    actor?: string | undefined;
    startedAt: number;
  }): void;
}

/**
 * What a store holds for one workspace's files: a sorted map that can be checkpointed and forked at
 * no cost. It is the seam between a database and the overlay, which alone knows what the keys mean.
 * A function given to `read` or `write` awaits nothing but the shelf, since it holds a transaction.
 */
export interface Shelf {
  /**
   * Each item as it was when the latest read or write began, or later. It mostly takes no
   * transaction, and is for the further steps of a call that has just read.
   */
  readonly recent: Lookup;
  read<T>(work: (view: ShelfView) => Promise<T>): Promise<T>;
  /**
   * An item's value with its blob, in less time than a `read`. It finds only small blobs, and not
   * all that a fork has inherited, so `undefined` proves nothing.
   */
  glance(key: string): Promise<{ value: string; bytes: Uint8Array } | undefined>;
  /** All of it lands, for every process, or none of it does. Writers take turns. */
  write<T>(work: (edit: ShelfEdit) => Promise<T>): Promise<T>;
}
