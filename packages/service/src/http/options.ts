import type { FsErrorCode } from "@routefs/core";
import type { Reply } from "./reply.js";

/** The part of `fetch` that a client needs. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** What a reply means. Times are in epoch milliseconds. A `reason` is cleaned of credentials. */
export type Verdict =
  /** The caller gets the reply, whatever its status. */
  | { readonly kind: "ok" }
  /** Turned away by a rate limit, with nothing done. */
  | {
      readonly kind: "limited";
      /** By default, what `Retry-After` says; without that, a pause that grows. */
      readonly resetAt?: number | undefined;
      /** When to try again, if that is before `resetAt`: for budgets that refill gradually. */
      readonly retryAt?: number | undefined;
    }
  /** Might work next time, and might have been carried out. */
  | { readonly kind: "transient"; readonly reason?: string | undefined }
  /** Would fail again. `reason` is the whole message, so it should say what to do. */
  | { readonly kind: "final"; readonly code: FsErrorCode; readonly reason: string };

/** What is left of a rate limit. */
export interface Budget {
  readonly remaining: number;
  readonly limit?: number | undefined;
  /** In epoch milliseconds. If given, nothing is sent until then once `remaining` is 0. */
  readonly resetAt?: number | undefined;
}

type QueryValue = string | number | boolean;
type HeaderValues = Readonly<Record<string, string>>;

/** Where a service is, how to be let in, and how to read its replies. */
export interface HttpClientOptions {
  /** The service's name, for messages. */
  readonly service: string;
  /** May have a path, which is put before every request's. */
  readonly baseUrl: string;
  /** Headers that hold secrets. A function is asked before each request, so it can renew a token. */
  readonly credentials?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined;
  /** Further texts to cut out of errors, such as a secret that is sent in a body. */
  readonly secrets?: readonly string[] | undefined;
  /** Other headers for every request. */
  readonly headers?: HeaderValues | undefined;
  /** Sees every reply but redirects. `undefined` leaves the verdict to the HTTP status. */
  readonly classify?: ((reply: Reply) => Verdict | undefined) | undefined;
  /** Reads what is left of the rate limit. Without it the usual headers are read, but hold nothing. */
  readonly budget?: ((reply: Reply) => Budget | undefined) | undefined;
  /** The most requests under way at once. By default 6. */
  readonly concurrency?: number | undefined;
  /** The time for one try. By default 15 s. */
  readonly timeoutMs?: number | undefined;
  /** The time for one call, with its waits and retries. By default 25 s, within a mount's 30 s. */
  readonly deadlineMs?: number | undefined;
  /** The pause before the first of two retries, which then doubles. By default 250 ms. */
  readonly backoffMs?: number | undefined;
  /** By default 128 MiB. */
  readonly maxReplyBytes?: number | undefined;
  /**
   * Room for replies with an ETag, which makes GET requests conditional, unless they say
   * `Cache-Control: no-store`. By default none.
   */
  readonly cacheBytes?: number | undefined;
  /** Stands in for the global `fetch`. */
  readonly fetch?: Fetch | undefined;
}

/** One call to a service. */
export interface HttpRequest {
  /** By default GET. */
  readonly method?: string | undefined;
  /** Below the base URL (build it with `apiPath`), or a whole URL on the same origin. */
  readonly path?: string | undefined;
  /** Parameters that are `undefined` are left out, and a list repeats its parameter. */
  readonly query?:
    | Readonly<Record<string, QueryValue | readonly QueryValue[] | undefined>>
    | undefined;
  readonly headers?: HeaderValues | undefined;
  /** A body to send as JSON. */
  readonly json?: unknown;
  /** A body to send as it is. */
  readonly body?: string | Uint8Array | undefined;
  /** Whether sending it twice does no harm. By default, true for GET and HEAD alone. */
  readonly repeatable?: boolean | undefined;
  /** Error statuses to return, such as 404. A rate limit or an HTML page still fails. */
  readonly allow?: readonly number[] | undefined;
  /** The time for this call, unless the client has a `deadlineMs` of its own. */
  readonly patienceMs?: number | undefined;
  /** Asks for the whole reply, even if one with an ETag is kept. */
  readonly unconditional?: boolean | undefined;
  /** Takes the place of the client's `classify`. */
  readonly classify?: HttpClientOptions["classify"];
  /** Names a rate limit of its own, such as "search". A limit holds back only its own requests. */
  readonly bucket?: string | undefined;
  readonly signal?: AbortSignal | undefined;
}
