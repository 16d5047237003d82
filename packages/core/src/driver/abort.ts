import { FsError } from "../fs-error.js";

const cheapListeners = new WeakMap<AbortSignal, (() => void)[]>();

/** The failure of a call on `path` whose signal has fired. */
export function abortError(signal: AbortSignal, path: string): FsError {
  const cause: unknown = signal.reason;
  if (cause instanceof FsError) return new FsError(cause.code, path, cause.reason, { cause });
  const timedOut = cause instanceof Error && cause.name === "TimeoutError";
  return new FsError(timedOut ? "ETIMEDOUT" : "ECANCELED", path, undefined, { cause });
}

/** Fails if `signal` has fired. For the moment before a change that its caller has given up on. */
export function checkNotAborted(signal: AbortSignal | undefined, path: string): void {
  if (signal?.aborted) throw abortError(signal, path);
}

/** Settles as `work` does, or fails when `signal` fires, even if the work takes no notice. */
export function untilAborted<T>(
  work: Promise<T>,
  signal: AbortSignal | undefined,
  path: string,
): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortError(signal, path));
    settleUnlessAborted(work, signal, resolve, reject, abort);
  });
}

/** Passes on the outcome of `work`, and calls `abort` if the signal fires before there is one. */
export function settleUnlessAborted<T>(
  work: Promise<T>,
  signal: AbortSignal,
  resolve: (value: T) => void,
  reject: (error: unknown) => void,
  abort: () => void,
): void {
  const listeners = cheapListeners.get(signal);
  if (signal.aborted) abort();
  else if (listeners) listeners.push(abort);
  else signal.addEventListener("abort", abort);
  const stop = (): void => {
    if (!listeners) return signal.removeEventListener("abort", abort);
    const index = listeners.lastIndexOf(abort);
    if (index >= 0) listeners.splice(index, 1);
  };
  work.then(
    (value) => {
      stop();
      resolve(value);
    },
    (error: unknown) => {
      stop();
      reject(error);
    },
  );
}

/** A controller for many calls in a row. An event listener costs more than a whole `stat`. */
export function reusableController(): AbortController {
  const controller = new AbortController();
  const listeners: (() => void)[] = [];
  cheapListeners.set(controller.signal, listeners);
  controller.signal.addEventListener("abort", () => {
    for (const listener of listeners.splice(0)) listener();
  });
  return controller;
}
