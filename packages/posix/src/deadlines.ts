import { FsError, type CallOptions } from "@routefs/core";

/** Gives each piece of work a signal that fires when its time is up. */
export class Deadlines {
  readonly #running = new Map<AbortController, Promise<unknown>>();
  readonly #ms: number;
  readonly #actor: string | undefined;
  #ended: FsError | undefined;

  constructor(ms: number, actor: string | undefined) {
    this.#ms = ms;
    this.#actor = actor;
  }

  run<T>(work: (call: CallOptions) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    if (this.#ended) controller.abort(this.#ended);
    const timer = setTimeout(() => {
      const reason = `no answer within ${this.#ms / 1000} s; a change may still land, so look before you repeat it`;
      controller.abort(new FsError("ETIMEDOUT", "/", reason));
    }, this.#ms);
    const result = work({ signal: controller.signal, actor: this.#actor }).finally(() => {
      clearTimeout(timer);
      this.#running.delete(controller);
    });
    this.#running.set(controller, result);
    return result;
  }

  /** Settles once the work that is running now has. */
  async idle(): Promise<void> {
    await Promise.allSettled(this.#running.values());
  }

  /** Aborts all work, present and future. */
  end(): void {
    this.#ended = new FsError("ECANCELED", "/", "the mount ended before the handler answered");
    for (const controller of this.#running.keys()) controller.abort(this.#ended);
  }
}
