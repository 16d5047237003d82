import { unlessAborted } from "./abort.js";

/** Hands out turns in the order of asking. One who gives up waiting holds nobody up. */
export class Queue {
  #last: Promise<unknown> = Promise.resolve();

  take<T>(work: () => Promise<T>, signal: AbortSignal): Promise<T> {
    const earlier = this.#last;
    const result = unlessAborted(() => earlier, signal).then(work);
    this.#last = Promise.allSettled([earlier, result]).then(() => {});
    return result;
  }
}
