import type { CallOptions } from "@routefs/core";
import type { Handle } from "../entry.js";
import { Draft } from "./draft.js";
import type { Drafts } from "./drafts.js";

/** What an open file reads until it writes. */
export interface Content {
  readonly size: number;
  read(offset: number, length: number): Uint8Array;
}

/** What an open begins with: what the file holds, or a draft to take over. */
export interface Start {
  readonly content: Content;
  readonly own?: Draft;
  /** The file is being created by someone else, and the source does not have it yet. */
  readonly unborn?: boolean;
}

/**
 * One open of a handler-backed file. It has a draft of its own, so that two writers never mix, and
 * keeps it after a save, so that it goes on from its own bytes and not from the service's text.
 */
export class OpenDraft implements Handle {
  readonly #drafts: Drafts;
  readonly #path: string;
  readonly #append: boolean;
  readonly #unborn: boolean;
  #content: Content;
  #draft: Draft | undefined;
  /** Where this writer's unsaved bytes start, as long as it has done nothing but append. */
  #appendFrom: number | undefined;
  #unlinked = false;
  #onRelease: (() => void) | undefined;

  constructor(drafts: Drafts, path: string, start: Start, append: boolean) {
    this.#drafts = drafts;
    this.#path = path;
    this.#append = append;
    this.#unborn = start.unborn ?? false;
    this.#content = start.content;
    this.#draft = start.own;
  }

  get size(): number {
    return this.#content.size;
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    return this.#content.read(offset, length);
  }

  write(offset: number, data: Uint8Array): Promise<void> {
    if (data.length === 0) return Promise.resolve();
    return this.#change((draft, fresh) => {
      if (this.#append && fresh) this.#appendFrom = draft.size;
      // The kernel works out the end of the file from a size that may be a second old.
      draft.write(this.#append ? draft.size : offset, data);
    });
  }

  truncate(size: number): Promise<void> {
    return this.#change((draft) => {
      this.#appendFrom = undefined;
      draft.truncate(size);
    });
  }

  /** A shell closes a copy of the descriptor before the command writes, so a blank draft waits. */
  flush(call: CallOptions): Promise<void> {
    return this.#save(call, (draft) => !draft.blank);
  }

  async release(call: CallOptions): Promise<void> {
    if (this.#draft) this.#draft.closed = true;
    await this.#save(call, () => true).finally(this.#onRelease);
  }

  /** Calls `listener` once the file is closed for good. */
  onRelease(listener: () => void): void {
    this.#onRelease = listener;
  }

  /** The file was deleted: as on a disk, what this writer goes on to write is nobody's. */
  unlink(): void {
    this.#unlinked = true;
  }

  #change(edit: (draft: Draft, fresh: boolean) => void): Promise<void> {
    return this.#drafts.turns.take(this.#path, async () => {
      const fresh = !this.#draft;
      const draft = (this.#draft ??= new Draft(this.#path, this.#content.read(0, Infinity)));
      if (fresh) draft.amends = !this.#unborn;
      this.#content = draft;
      edit(draft, fresh);
      if (!this.#unlinked) this.#drafts.add(draft);
    });
  }

  #save(call: CallOptions, ready: (draft: Draft) => boolean): Promise<void> {
    return this.#drafts.turns.take(this.#path, async () => {
      const draft = this.#draft;
      const pending = draft && this.#drafts.isPending(draft);
      if (!pending && draft?.damage) throw draft.damage;
      if (!pending || !ready(draft)) return;
      await this.#drafts.save(draft, call, this.#appendFrom);
      if (this.#append) this.#appendFrom = draft.size;
    });
  }
}
