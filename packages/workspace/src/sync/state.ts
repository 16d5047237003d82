import { createHash, randomUUID } from "node:crypto";
import { FsError } from "@routefs/core";
import type { Seen } from "../overlay/nodes.js";
import type { Item, Shelf, ShelfEdit } from "../store/shelf.js";
import { type Entry, entryOf, sameContent, sameEntry } from "./side.js";

// The state lies on the workspace's shelf, so that a restore, a fork or an export takes the files
// and what is known of them together. Its keys are part of the store's format:
//
//   s#<peer>         { version, run }; <peer> is 32 hex digits of the SHA-256 of its URL
//   s<peer><path>    the Entry that both sides last agreed on, with a text's content as its blob
//   t<peer><path>    an Intent, likewise, until the write that it announces is known to have landed

const VERSION = 1;

/** A write that is about to be made. */
export interface Intent {
  readonly direction: "push" | "pull";
  /** What the changing side will hold. */
  readonly written?: Entry | undefined;
  /** What the two sides then agree on. After a merge, it is what was merged in. */
  readonly agreed?: Entry | undefined;
}

/** What a workspace and one peer last agreed on: the ancestor of their three-way merge. */
export class SyncState {
  readonly agreed: Map<string, Entry> = new Map();
  readonly intents: Map<string, Intent> = new Map();
  readonly #shelf: Shelf;
  readonly #peer: string;
  /** Unset in a dry run, which stores nothing. */
  readonly #header: string | undefined;

  constructor(shelf: Shelf, url: string, dryRun: boolean) {
    this.#shelf = shelf;
    this.#peer = createHash("sha256").update(url).digest("hex").slice(0, 32);
    this.#header = dryRun ? undefined : JSON.stringify({ version: VERSION, run: randomUUID() });
  }

  /** Reads the state, and marks it as this run's. */
  load(): Promise<void> {
    const key = `s#${this.#peer}`;
    const pathOf = (item: Item): string => item.key.slice(1 + this.#peer.length);
    return this.#shelf.write(async (edit) => {
      const header = await edit.get(key);
      if (header && JSON.parse(header.value).version !== VERSION)
        throw new FsError("ENOTSUP", "/", "a newer routefs made the last sync; upgrade this one");
      for (const item of await edit.scan(`s${this.#peer}`))
        this.agreed.set(pathOf(item), JSON.parse(item.value));
      for (const item of await edit.scan(`t${this.#peer}`))
        this.intents.set(pathOf(item), JSON.parse(item.value));
      if (this.#header) await edit.put({ key, value: this.#header });
    });
  }

  /** The content that was agreed on, if it is a text. */
  textAt(path: string): Promise<Uint8Array | undefined> {
    return this.#shelf.read(async (view) => {
      const blob = (await view.get(`s${this.#peer}${path}`))?.blob;
      return blob === undefined ? undefined : view.blob(blob);
    });
  }

  /** Announces a write, so that a later run can tell it from somebody else's. */
  async intend(path: string, intent: Intent, text?: Uint8Array): Promise<void> {
    await this.#write(async (edit) => {
      const blob = text && (await edit.putBlob(text));
      await edit.put({ key: `t${this.#peer}${path}`, value: JSON.stringify(intent), blob });
    });
    this.intents.set(path, intent);
  }

  /** Notes that the write which was announced has landed. */
  landed(path: string): Promise<void> {
    return this.#agree(path, this.intents.get(path)?.agreed, async (edit) => {
      return (await edit.get(`t${this.#peer}${path}`))?.blob;
    });
  }

  /** Takes back an announcement, so that an equal write of somebody else's cannot pass for it. */
  async withdraw(path: string): Promise<void> {
    await this.#write((edit) => edit.delete(`t${this.#peer}${path}`));
    this.intents.delete(path);
  }

  /** Notes an agreement that took no write of content. `text` is asked only for new content. */
  async record(
    path: string,
    entry: Entry | undefined,
    text?: () => Promise<Uint8Array | undefined>,
  ): Promise<void> {
    const isKept = sameContent(entry, this.agreed.get(path));
    const bytes = isKept || !this.#header ? undefined : await text?.();
    await this.#agree(path, entry, async (edit) =>
      isKept ? (await edit.get(`s${this.#peer}${path}`))?.blob : bytes && edit.putBlob(bytes),
    );
  }

  async #agree(
    path: string,
    entry: Entry | undefined,
    blobIn: (edit: ShelfEdit) => Promise<string | undefined>,
  ): Promise<void> {
    const key = `s${this.#peer}${path}`;
    await this.#write(async (edit) => {
      if (entry) await edit.put({ key, value: JSON.stringify(entry), blob: await blobIn(edit) });
      else await edit.delete(key);
      await edit.delete(`t${this.#peer}${path}`);
    });
    this.intents.delete(path);
    if (entry) this.agreed.set(path, entry);
    else this.agreed.delete(path);
  }

  async #write(work: (edit: ShelfEdit) => Promise<void>): Promise<void> {
    if (!this.#header) return;
    await this.#shelf.write(async (edit) => {
      if ((await edit.get(`s#${this.#peer}`))?.value !== this.#header)
        throw new FsError("EAGAIN", "/", "the workspace was restored meanwhile; sync again");
      await work(edit);
    });
  }
}

/**
 * Forgets what was agreed on for paths that go back to what the base had. Otherwise discarding a
 * pulled file would count as deleting it, and the next push would take it from everybody.
 */
export async function forgetSynced(
  edit: ShelfEdit,
  rows: Iterable<readonly [path: string, row: { readonly was?: Seen | undefined }]>,
): Promise<void> {
  const peers = (await edit.scan("s#")).map(({ key }) => key.slice(2));
  for (const [path, { was }] of rows) {
    const original = was && entryOf(was, was.digest ?? was.target);
    for (const peer of peers) {
      const item = await edit.get(`s${peer}${path}`);
      if (item && !sameEntry(JSON.parse(item.value), original)) await edit.delete(item.key);
      await edit.delete(`t${peer}${path}`);
    }
  }
}
