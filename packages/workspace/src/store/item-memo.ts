/// <reference lib="es2024.string" />
import { BoundedMap } from "@routefs/core/internal";
import type { Transaction } from "./database.js";
import { deleteItem, getItem, putItem, type Viewpoint } from "./items.js";
import type { Item } from "./shelf.js";

const MEMO_BYTES = 256 * 1024;

/** The items of one viewpoint, of which it keeps the latest that were read or written. */
export class ItemMemo {
  readonly at: Viewpoint;
  readonly #items = new BoundedMap<string, Promise<Item | undefined>>(MEMO_BYTES);

  constructor(at: Viewpoint) {
    this.at = at;
  }

  /** What `get` would give, if that needs no statement. */
  recall(key: string): Promise<Item | undefined> | undefined {
    return this.#items.get(asStored(key));
  }

  get(tx: Transaction, key: string): Promise<Item | undefined> {
    return this.recall(key) ?? this.#fetch(tx, key);
  }

  put(tx: Transaction, item: Item): Promise<void> {
    this.#keep(item.key, item);
    return putItem(tx, this.at, item);
  }

  delete(tx: Transaction, key: string): Promise<void> {
    this.#keep(key, undefined);
    return deleteItem(tx, this.at, key);
  }

  async #fetch(tx: Transaction, key: string): Promise<Item | undefined> {
    const item = await getItem(tx, this.at, key);
    // A write that was made in the meantime is the newer.
    if (!this.recall(key)) this.#keep(key, item);
    return item;
  }

  #keep(key: string, item: Item | undefined): void {
    const weight = 100 + key.length + (item?.value.length ?? 0);
    this.#items.set(asStored(key), Promise.resolve(item), weight);
  }
}

/** UTF-8 has no lone surrogates, so keys that differ only in those are one key to the database. */
function asStored(key: string): string {
  return key.toWellFormed();
}
