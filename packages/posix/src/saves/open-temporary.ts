import type { CallOptions } from "@routefs/core";
import type { Handle } from "../entry.js";
import type { Drafts } from "./drafts.js";
import { OpenDraft } from "./open-draft.js";
import type { TemporaryFile, TemporaryFiles } from "./temporary-files.js";

/** One open of a temporary file. If it is renamed onto a route meanwhile, later writes are saves. */
export class OpenTemporary implements Handle {
  readonly #file: TemporaryFile;
  readonly #files: TemporaryFiles;
  readonly #drafts: Drafts;
  readonly #append: boolean;
  #onRoute: OpenDraft | undefined;

  constructor(file: TemporaryFile, files: TemporaryFiles, drafts: Drafts, append: boolean) {
    this.#file = file;
    this.#files = files;
    this.#drafts = drafts;
    this.#append = append;
  }

  get size(): number {
    return this.#file.draft.size;
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    return this.#file.draft.read(offset, length);
  }

  async write(offset: number, data: Uint8Array): Promise<void> {
    if (this.#file.landed) return this.#route().write(offset, data);
    const start = this.#append ? this.size : offset;
    this.#files.change(this.#file, start + data.length, (draft) => draft.write(start, data));
  }

  async truncate(size: number): Promise<void> {
    if (this.#file.landed) return this.#route().truncate(size);
    this.#files.change(this.#file, size, (draft) => draft.truncate(size));
  }

  async flush(call: CallOptions): Promise<void> {
    await this.#onRoute?.flush(call);
  }

  async release(call: CallOptions): Promise<void> {
    await this.#onRoute?.release(call);
  }

  #route(): OpenDraft {
    const { draft } = this.#file;
    const start = { content: draft, own: draft };
    return (this.#onRoute ??= new OpenDraft(this.#drafts, draft.path, start, this.#append));
  }
}
