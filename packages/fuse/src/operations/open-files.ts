import { constants } from "node:os";
import type { OpenFile } from "@routefs/posix";
import { Refusal } from "../wire/protocol.js";

/** The files that the kernel holds open. A handle is the number of the request that opened it. */
export class OpenFiles {
  readonly #files = new Map<number, OpenFile>();
  readonly #writers = new Set<number>();

  get hasWriters(): boolean {
    return this.#writers.size > 0;
  }

  add(handle: number, file: OpenFile, writes: boolean): void {
    this.#files.set(handle, file);
    if (writes) this.#writers.add(handle);
  }

  get(handle: number): OpenFile {
    const file = this.#files.get(handle);
    if (!file) throw new Refusal(constants.errno.EBADF);
    return file;
  }

  writes(handle: number): boolean {
    return this.#writers.has(handle);
  }

  async releaseIfOpen(handle: number): Promise<void> {
    const file = this.#files.get(handle);
    this.#files.delete(handle);
    this.#writers.delete(handle);
    await file?.release();
  }
}
