import { FsError } from "@routefs/core";

/** The calls that are running on a database, so that closing it can wait for them. */
export class Calls {
  readonly #location: string;
  #running = 0;
  #onIdle: (() => void) | undefined;
  #closed: Promise<void> | undefined;

  constructor(location: string) {
    this.#location = location;
  }

  async admit<T>(call: () => Promise<T>): Promise<T> {
    if (this.#closed)
      throw new FsError("EIO", this.#location, "the store is closed; open it again");
    this.#running++;
    try {
      return await call();
    } finally {
      if (--this.#running === 0) this.#onIdle?.();
    }
  }

  /** Admits no more calls, and runs `release` once, after the last. */
  close(release: () => Promise<void>): Promise<void> {
    return (this.#closed ??= this.#idle().then(release));
  }

  async #idle(): Promise<void> {
    if (this.#running > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
  }
}
