import { FsError } from "../fs-error.js";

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
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
