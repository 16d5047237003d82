import { failure } from "./failure.js";

const TIMEOUT_MS = 20_000;
const MAX_REPLY_BYTES = 128 * 2 ** 20;

/** The part of `fetch` that a service needs. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** Where a service is and how to be let in. */
export interface EndpointOptions {
  /** The service's name, for messages. */
  readonly service: string;
  readonly url: string;
  /** The value of the `Authorization` header. */
  readonly authorization: string;
  readonly fetch?: Fetch | undefined;
  readonly timeoutMs?: number | undefined;
}

/** An answer of any status but a redirect. */
export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  /** The parsed body, or `undefined` if it is not JSON. */
  readonly json: unknown;
}

/** One JSON endpoint, and the only holder of its credential. */
export class Endpoint {
  /** Names the endpoint in messages. The path and query may hold a proxy's secret, so it has neither. */
  readonly label: string;
  readonly #options: EndpointOptions;
  readonly #running = new Set<AbortController>();

  constructor(options: EndpointOptions) {
    const url = URL.canParse(options.url) ? new URL(options.url) : undefined;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
      throw new Error(
        `The ${options.service} API URL must start with https:// or http:// and hold no user name or password`,
      );
    }
    this.label = `${options.service} at ${url.origin}`;
    this.#options = options;
  }

  /** Sends `body` as JSON. Redirects are refused, so the credential reaches no other origin. */
  async post(body: unknown, signal?: AbortSignal): Promise<Reply> {
    signal?.throwIfAborted();
    const { timeoutMs = TIMEOUT_MS } = this.#options;
    const request = new AbortController();
    const cancel = (): void => request.abort(failure("ECANCELED", "the request was cancelled"));
    const timer = setTimeout(() => {
      const reason = `${this.label} gave no answer within ${timeoutMs / 1000} s; try again`;
      request.abort(failure("ETIMEDOUT", reason));
    }, timeoutMs);
    signal?.addEventListener("abort", cancel);
    this.#running.add(request);
    try {
      return await this.#exchange(body, request.signal);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
      this.#running.delete(request);
    }
  }

  /** Text from the other side, made fit for a message: one short line without the credential. */
  quote(text: string): string {
    const { authorization } = this.#options;
    const secret = authorization.slice(authorization.lastIndexOf(" ") + 1);
    return text
      .replaceAll(secret, "[redacted]")
      .replaceAll(/[\s\p{Cc}]+/gu, " ")
      .trim()
      .slice(0, 300);
  }

  /** Ends the requests that are under way. */
  cancelAll(): void {
    for (const request of this.#running) request.abort(failure("ECANCELED", "closed"));
  }

  async #exchange(body: unknown, signal: AbortSignal): Promise<Reply> {
    const { url, authorization, fetch = globalThis.fetch } = this.#options;
    // The original error is left out as a `cause`, since it may quote the request's headers.
    const unreachable = (error: unknown): never => {
      signal.throwIfAborted();
      const why = this.quote(innermostMessage(error));
      throw failure(
        "EIO",
        `cannot reach ${this.label} (${why}); check the network and the API URL`,
      );
    };
    const send = async (): Promise<Response> =>
      fetch(url, {
        method: "POST",
        headers: { authorization, "content-type": "application/json" },
        body: JSON.stringify(body),
        redirect: "manual",
        signal,
      });

    const response = await send().catch(unreachable);
    const text = await readBounded(response).catch(unreachable);
    const { status, headers } = response;
    if (status >= 300 && status < 400) {
      throw failure(
        "EIO",
        `${this.label} answered with a redirect (HTTP ${status}), which is never followed; give the final address as the API URL`,
      );
    }
    if (text === undefined) {
      throw failure("EIO", `${this.label} sent more than ${MAX_REPLY_BYTES / 2 ** 20} MiB at once`);
    }
    return { status, headers, json: parseJson(text) };
  }
}

async function readBounded(response: Response): Promise<string | undefined> {
  const decoder = new TextDecoder();
  let text = "";
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) return undefined;
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Node's `fetch` says only "fetch failed", and keeps the reason in `cause`. */
function innermostMessage(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const inner = error.cause instanceof Error ? error.cause : error;
  return inner.message || ("code" in inner ? String(inner.code) : error.message);
}
