/** Who is saving, and for how long they wait. A handler's context is one. */
export interface Call {
  readonly actor?: string | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** One try at creating something. */
export interface Attempt extends Call {
  /** A UUID v4 that is the same on every try. Send it as the id, or as an idempotency key. */
  readonly clientId: string;
  /** Whether an earlier try failed, and so may have landed unseen. */
  readonly isRetry: boolean;
}
