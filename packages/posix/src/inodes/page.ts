/** How many inodes one page holds. */
export const PAGE_ROWS = 1024;

/**
 * The fields of consecutive inodes, as columns. A million objects would cost the garbage collector
 * several times their own size in headroom; typed arrays lie outside its heap.
 */
export class Page {
  /** How many rows have been given out and not removed. */
  live = 0;
  /** The name as the client spelt it. */
  readonly name: string[] = [];
  /** The canonical name, for the few rows where it is another. */
  readonly canonical: Map<number, string> = new Map();
  /** 0 for the root, and once the entry is gone. */
  readonly parent: Uint32Array = new Uint32Array(PAGE_ROWS);
  /** The next inode in the same bucket of the table's index, or 0. */
  readonly next: Uint32Array = new Uint32Array(PAGE_ROWS);
  readonly cookie: Uint32Array = new Uint32Array(PAGE_ROWS);
  readonly type: Uint8Array = new Uint8Array(PAGE_ROWS);
  readonly backing: Uint8Array = new Uint8Array(PAGE_ROWS);
  readonly timed: Uint8Array = new Uint8Array(PAGE_ROWS);
  readonly onlyListed: Uint8Array = new Uint8Array(PAGE_ROWS);
  readonly mode: Uint16Array = new Uint16Array(PAGE_ROWS);
  readonly fingerprint: Int32Array = new Int32Array(PAGE_ROWS);
  readonly mtime: Float64Array = new Float64Array(PAGE_ROWS);
  readonly ctime: Float64Array = new Float64Array(PAGE_ROWS);
  readonly toldListing: Int32Array = new Int32Array(PAGE_ROWS);
  readonly toldMiss: Uint8Array = new Uint8Array(PAGE_ROWS);
  readonly toldAt: Float64Array = new Float64Array(PAGE_ROWS);
}
