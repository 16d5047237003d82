import { once } from "node:events";
import type { FsErrorCode } from "@routefs/core";
import type { HttpClientOptions, HttpRequest } from "./options.js";
import { gist, type Reply } from "./reply.js";
import { NoReply, Transport } from "./transport.js";

const TIMEOUT_MS = 15_000;

/** A try that failed, where another might not. */
export interface Setback {
  readonly code: FsErrorCode;
  readonly what: string;
  readonly advice: string;
  /** Whether the service may have got the request. */
  readonly sent: boolean;
  readonly retryAt?: number | undefined;
}

/** Makes single tries at a service, and puts into words how one went. */
export class Sender {
  readonly #label: string;
  readonly #timeoutMs: number;
  readonly #transport: Transport;

  constructor(label: string, options: HttpClientOptions) {
    this.#label = label;
    this.#timeoutMs = options.timeoutMs ?? TIMEOUT_MS;
    this.#transport = new Transport(options);
  }

  /** One try, in bounded time. Any reply counts, whatever its status. */
  async send(url: URL, request: HttpRequest, signal: AbortSignal): Promise<Reply | Setback> {
    signal.throwIfAborted();
    const started = Date.now();
    const control = new AbortController();
    const stop = (): void => control.abort();
    const timer = setTimeout(stop, this.#timeoutMs);
    signal.addEventListener("abort", stop);
    try {
      // Raced, because a hung renewal of the credentials does not hear the signal.
      const stopped = once(control.signal, "abort").then(() => {
        throw new NoReply("stopped");
      });
      return await Promise.race([this.#transport.send(url, request, control.signal), stopped]);
    } catch (error) {
      if (!(error instanceof NoReply)) throw error;
      if (signal.reason?.code === "ECANCELED") {
        return { code: "ECANCELED", what: "cancelled", advice: "try again", sent: true };
      }
      if (control.signal.aborted) {
        const what = this.silence(Math.min(this.#timeoutMs, Date.now() - started));
        return { code: "ETIMEDOUT", what, advice: "try again", sent: true };
      }
      const what = `cannot reach ${this.#label} (${this.quote(error.message)})`;
      return { code: "EIO", what, advice: error.advice, sent: error.sent };
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", stop);
    }
  }

  /** The start of a text from the other side, without credentials. */
  quote(text: string, length = 300): string {
    return this.#transport.redact(text).slice(0, length);
  }

  describe(reply: Reply, reason = gist(reply)): string {
    const said = this.quote(reason);
    return `${this.#label} answered HTTP ${reply.status}${said && ` (${said})`}`;
  }

  silence(ms: number): string {
    return `${this.#label} gave no answer within ${ms / 1000} s`;
  }
}
