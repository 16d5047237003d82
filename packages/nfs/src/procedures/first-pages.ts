import { BoundedMap } from "@routefs/core/internal";
import type { Volume } from "@routefs/posix";
import { REMEMBERED_LISTING_BYTES } from "../limits.js";
import type { XdrWriter } from "../xdr.js";

/**
 * The first pages of listings, as they were sent, for as long as the volume vouches that nothing
 * has changed. A later page is never kept, as it may come of a listing that was begun earlier.
 */
export class FirstPages {
  readonly #pages = new BoundedMap<string, { revision: number; bytes: Uint8Array }>(
    REMEMBERED_LISTING_BYTES,
  );
  readonly #volume: Volume;

  constructor(volume: Volume) {
    this.#volume = volume;
  }

  /** Ends `reply` with the page that `key` names: the kept one, or the one that `write` writes. */
  async send(key: string, reply: XdrWriter, write: () => Promise<void>): Promise<void> {
    const revision = this.#volume.revision();
    if (revision === undefined) return write();
    const kept = this.#pages.get(key);
    if (kept?.revision === revision) return reply.finalFixed(kept.bytes);

    const start = reply.length;
    await write();
    const bytes = reply.since(start);
    this.#pages.set(key, { revision, bytes }, bytes.buffer.byteLength);
  }
}
