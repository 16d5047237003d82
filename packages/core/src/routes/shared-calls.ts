import { abortError, settleUnlessAborted } from "../driver/abort.js";

interface Flight<T> {
  readonly result: Promise<T>;
  readonly controller: AbortController;
  waiting: number;
}

/** Lets equal calls that overlap in time share one piece of work. */
export class SharedCalls<T> {
  readonly #flights = new Map<string, Flight<T>>();

  /** Joins the work under `key`, or starts it. Its controller aborts when every caller has. */
  join(
    key: string,
    path: string,
    signal: AbortSignal | undefined,
    work: (controller: AbortController) => Promise<T>,
  ): Promise<T> {
    if (signal?.aborted) return Promise.reject(abortError(signal, path));
    const flight = this.#flights.get(key) ?? this.#start(key, work);
    flight.waiting++;
    if (!signal) return flight.result;

    return new Promise((resolve, reject) => {
      const leave = (): void => {
        // Work that someone gave up on may be hung. Were it joined, retries would keep it alive.
        this.#close(key, flight);
        if (--flight.waiting === 0) flight.controller.abort(signal.reason);
        reject(abortError(signal, path));
      };
      settleUnlessAborted(flight.result, signal, resolve, reject, leave);
    });
  }

  #start(key: string, work: (controller: AbortController) => Promise<T>): Flight<T> {
    const controller = new AbortController();
    const flight = { result: work(controller), controller, waiting: 0 };
    const close = (): void => this.#close(key, flight);
    flight.result.then(close, close);
    this.#flights.set(key, flight);
    return flight;
  }

  #close(key: string, flight: Flight<T>): void {
    if (this.#flights.get(key) === flight) this.#flights.delete(key);
  }
}
