import { FsError } from "@routefs/core";
import { failure } from "../failure.js";
import { Lru } from "../lru.js";
import type { HttpClientOptions, HttpRequest } from "./options.js";
import { Reply } from "./reply.js";
import { onOrigin } from "./url.js";

const MAX_REDIRECTS = 5;
const MAX_REPLY_BYTES = 128 * 2 ** 20;
const MAX_SECRETS = 64;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** Failures that come before the first byte of a request is sent. */
const NEVER_SENT = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT/;

/** The codes for a certificate whose issuer Node does not know, as a company's own is. */
const UNTRUSTED = /SELF_SIGNED_CERT|^UNABLE_TO_(VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT)/;

/** A try that ended without an answer. */
export class NoReply extends Error {
  /** Whether the service may have got the request. */
  readonly sent: boolean;
  readonly advice: string;

  /** `code` is Node's, if it gave one. */
  constructor(why: string, code = "") {
    super(why);
    const isUntrusted = UNTRUSTED.test(code);
    this.sent = !isUntrusted && !NEVER_SENT.test(code);
    this.advice = isUntrusted
      ? "if you trust its issuer, name that certificate's file in NODE_EXTRA_CA_CERTS"
      : "check the network and the API URL";
  }
}

/** Whether a request only reads, going by its method. */
export function isRead({ method = "GET" }: HttpRequest): boolean {
  return /^(GET|HEAD)$/i.test(method);
}

/** A request can ask to stay out of the cache (RFC 9111, 5.2.1.5). */
function isCacheable({ method = "GET", headers = {} }: HttpRequest): boolean {
  const forbids = ([name, value]: [string, string]): boolean =>
    /^cache-control$/i.test(name) && /\bno-store\b/i.test(value);
  return /^GET$/i.test(method) && !Object.entries(headers).some(forbids);
}

/** Makes one try at a request, and is the only holder of the credentials. */
export class Transport {
  readonly #options: HttpClientOptions;
  readonly #cache: Lru<Reply>;
  readonly #secrets = new Set<string>();

  constructor(options: HttpClientOptions) {
    this.#options = options;
    this.#cache = new Lru(options.cacheBytes ?? 0);
    if (typeof options.credentials === "object") this.#noteSecrets(options.credentials);
  }

  /** Follows redirects within the origin, and answers a 304 from the cache. */
  async send(start: URL, request: HttpRequest, signal: AbortSignal): Promise<Reply> {
    const { service } = this.#options;
    let url = start;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const reply = await this.#conditionally(url, request, signal);
      if (!REDIRECTS.has(reply.status)) return reply;
      url = onOrigin(url, reply.headers.get("location") ?? "http://");
      // Only 307 and 308 promise that nothing was done, and that the same request is wanted.
      if (reply.status < 307 && !isRead(request)) {
        throw failure(
          "EIO",
          `${service} answered a ${request.method} with a redirect (HTTP ${reply.status}), which is not followed; see whether it took effect, and give the final address as the API URL`,
        );
      }
    }
    throw failure(
      "EIO",
      `${service} redirects more than ${MAX_REDIRECTS} times; check the API URL`,
    );
  }

  /** `text` on one line, without credentials. */
  redact(text: string): string {
    let clean = text;
    for (const secret of [...(this.#options.secrets ?? []), ...this.#secrets]) {
      if (secret) clean = clean.replaceAll(secret, "[redacted]");
    }
    return clean.replaceAll(/[\s\p{Cc}]+/gu, " ").trim();
  }

  async #conditionally(url: URL, request: HttpRequest, signal: AbortSignal): Promise<Reply> {
    if (!isCacheable(request)) return this.#exchange(url, request, signal);
    const key = JSON.stringify([url, request.headers]);
    const kept = request.unconditional ? undefined : this.#cache.get(key);
    const etag = kept?.headers.get("etag");
    const headers = etag ? { ...request.headers, "if-none-match": etag } : request.headers;
    const reply = await this.#exchange(url, { ...request, headers }, signal);
    if (kept && reply.status === 304) {
      const merged = new Headers(kept.headers);
      for (const [name, value] of reply.headers) merged.set(name, value);
      return new Reply(kept.url, kept.status, merged, kept.bytes, !reply.headers.has("link"));
    }
    if (reply.status === 200 && reply.headers.has("etag")) {
      // A copy, so that the cache does not hold on to the parsed body too.
      const copy = new Reply(reply.url, reply.status, reply.headers, reply.bytes);
      this.#cache.set(key, copy, reply.bytes.length + 2 * [...reply.headers].join().length);
    }
    return reply;
  }

  async #exchange(url: URL, request: HttpRequest, signal: AbortSignal): Promise<Reply> {
    const { fetch = globalThis.fetch } = this.#options;
    const method = request.method?.toUpperCase() ?? "GET";
    const headers = await this.#headers(request);
    const body = request.json === undefined ? request.body : JSON.stringify(request.json);
    try {
      const response = await fetch(url.href, { method, headers, body, redirect: "manual", signal });
      return new Reply(url.href, response.status, response.headers, await this.#read(response));
    } catch (error) {
      if (error instanceof FsError) throw error;
      // Node says only "fetch failed", with the reason in `cause`. Neither is kept as a cause
      // here, since they may quote the request's headers.
      const inner = error instanceof Error && error.cause instanceof Error ? error.cause : error;
      const code = inner instanceof Error && "code" in inner ? String(inner.code) : "";
      const why = inner instanceof Error ? inner.message || code : String(inner);
      throw new NoReply(why, code);
    }
  }

  async #headers(request: HttpRequest): Promise<Record<string, string>> {
    const { service, credentials = {}, headers: shared } = this.#options;
    const secret = typeof credentials === "function" ? await credentials() : credentials;
    this.#noteSecrets(secret);
    const type = request.json === undefined ? undefined : { "content-type": "application/json" };
    const headers = new Headers();
    for (const group of [type, shared, request.headers, secret]) {
      for (const [name, value] of Object.entries<string>(group ?? {})) {
        if (!/^[\t -~]*$/.test(value.trim())) {
          throw failure(
            "EINVAL",
            `the ${name} header for ${service} holds a line break or a character outside ASCII; check its value`,
          );
        }
        headers.set(name, value.trim());
      }
    }
    return Object.fromEntries(headers);
  }

  async #read(response: Response): Promise<Uint8Array> {
    const { service, maxReplyBytes = MAX_REPLY_BYTES } = this.#options;
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > maxReplyBytes) {
        throw failure("EFBIG", `${service} sent more than ${maxReplyBytes} bytes; ask for less`);
      }
      chunks.push(chunk);
    }
    const bytes = new Uint8Array(size);
    let offset = 0;
    for (const chunk of chunks) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return bytes;
  }

  /** Notes each token without its scheme, in the spellings in which a server might echo it. */
  #noteSecrets(credentials: Readonly<Record<string, string>>): void {
    for (const value of Object.values(credentials)) {
      const token = value.trim().replace(/^\S+ +(token=)?/, "");
      const pair = /^basic /i.test(value) ? Buffer.from(token, "base64").toString() : "";
      const password = pair.slice(pair.indexOf(":") + 1) || pair.slice(0, -1);
      for (const secret of [
        token,
        password,
        new URLSearchParams({ "": token }).toString().slice(1),
      ]) {
        this.#secrets.delete(secret);
        if (secret) this.#secrets.add(secret);
      }
    }
    for (const oldest of this.#secrets) {
      if (this.#secrets.size <= MAX_SECRETS) break;
      this.#secrets.delete(oldest);
    }
  }
}
