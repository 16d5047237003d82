import { plainBytes, putBlob, readBlob, sweepBlobs } from "./blobs.js";
import type { Transaction } from "./database.js";
import { ItemMemo } from "./item-memo.js";
import { glanceAtItem, scanItems, viewpointOf } from "./items.js";
import { logChange, type LoggedChange } from "./log.js";
import type { Scope } from "./scope.js";
import type { Lookup, Shelf, ShelfEdit, ShelfView } from "./shelf.js";

/** A memo, which holds for as long as the database has this stamp. */
interface Kept {
  readonly stamp: string | undefined;
  readonly memo: ItemMemo;
}

/** The shelf that a pin sees. Only that of the workspace's own head may be written. */
export class PinnedShelf implements Shelf {
  readonly #scope: Scope;
  readonly #pin: number;
  #kept: Kept | undefined;
  /** Transactions are numbered as they begin, since in PostgreSQL they end in any order. */
  #begun = 0;
  #newestKept = 0;

  readonly recent: Lookup = {
    get: (key) => this.#kept?.memo.recall(key) ?? this.read((view) => view.get(key)),
  };

  constructor(scope: Scope, pin: number = scope.id) {
    this.#scope = scope;
    this.#pin = pin;
  }

  read<T>(work: (view: ShelfView) => Promise<T>): Promise<T> {
    const number = ++this.#begun;
    return this.#scope.db.read((tx) => {
      const use = (memo: ItemMemo): Promise<T> => {
        this.#keep(number, { stamp: tx.stamp, memo });
        return work(viewOf(tx, memo));
      };
      const kept = this.#keptFor(tx);
      return kept ? use(kept) : this.#newMemo(tx).then(use);
    });
  }

  glance(key: string): ReturnType<Shelf["glance"]> {
    return glanceAtItem(this.#scope.db, this.#pin, key);
  }

  async write<T>(work: (edit: ShelfEdit) => Promise<T>): Promise<T> {
    const { result, number, kept } = await this.#scope.db.write(async (tx) => {
      const number = ++this.#begun;
      const memo = this.#keptFor(tx) ?? (await this.#newMemo(tx));
      // The memo now runs ahead of the database, and is right again only after the commit.
      this.#kept = undefined;
      const changes: LoggedChange[] = [];
      const { get, scan, blob } = viewOf(tx, memo);
      const result = await work({
        get,
        scan,
        blob,
        put: (item) => memo.put(tx, item),
        delete: (key) => memo.delete(tx, key),
        putBlob: (bytes) => putBlob(tx, bytes),
        log: (change) => void changes.push(change),
      });
      for (const change of changes) await logChange(tx, this.#scope, change);
      await sweepBlobs(tx);
      return { result, number, kept: { stamp: tx.nextStamp, memo } };
    }, this.#scope.family);
    this.#keep(number, kept);
    return result;
  }

  #keep(number: number, kept: Kept): void {
    if (number < this.#newestKept) return;
    this.#newestKept = number;
    this.#kept = kept;
  }

  #keptFor({ stamp }: Transaction): ItemMemo | undefined {
    return stamp !== undefined && stamp === this.#kept?.stamp ? this.#kept.memo : undefined;
  }

  async #newMemo(tx: Transaction): Promise<ItemMemo> {
    const at = await viewpointOf(tx, this.#pin);
    if (!at) throw this.#scope.removed();
    return new ItemMemo(at);
  }
}

function viewOf(tx: Transaction, memo: ItemMemo): ShelfView {
  return {
    get: (key) => memo.get(tx, key),
    scan: (prefix, page) => scanItems(tx, memo.at, prefix, page),
    blob: (id) => readBlob(tx, id).then(plainBytes),
  };
}
