/** A whole answer from a service. */
export class Reply {
  /** Where it came from, after any redirects. */
  readonly url: string;
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Uint8Array;
  /**
   * Whether the `Link` header, or its absence, is an earlier reply's: the service answered 304 and
   * gave none. An ETag covers the body alone, so there may be another next page by now.
   */
  readonly hasOldLinks: boolean;
  #parsed: { value: unknown } | undefined;

  constructor(
    url: string,
    status: number,
    headers: Headers,
    bytes: Uint8Array,
    hasOldLinks = false,
  ) {
    this.url = url;
    this.status = status;
    this.headers = headers;
    this.bytes = bytes;
    this.hasOldLinks = hasOldLinks;
  }

  /** The body as UTF-8. */
  get text(): string {
    return new TextDecoder().decode(this.bytes);
  }

  /** The parsed body, or `undefined` if it is not JSON. */
  get json(): unknown {
    this.#parsed ??= { value: parseJson(this.text) };
    return this.#parsed.value;
  }
}

/** Whether this is a web page, as a proxy or a sign-in portal sends in place of the service. */
export function isHtml(reply: Reply): boolean {
  return /^text\/html\b/i.test(reply.headers.get("content-type") ?? "");
}

/** What an error's body says: its message, or the title of its page. */
export function gist(reply: Reply): string {
  const { json, text } = reply;
  if (json !== undefined) return messageIn(json) ?? text;
  if (!isHtml(reply) && !/^\s*</.test(text)) return text;
  const title = /<(?:title|h1)\b[^<>]*>([^<]+)/i.exec(text.slice(0, 65_536))?.[1]?.trim();
  return title ? `an HTML page, "${title}"` : "an HTML page";
}

function messageIn(json: unknown): string | undefined {
  const {
    message,
    error,
    error_description: detail,
    errors,
  }: Record<string, unknown> = Object(json);
  const said = message ?? error;
  if (typeof said !== "string") return undefined;
  if (typeof detail === "string") return `${said}: ${detail}`;
  return errors === undefined ? said : `${said} ${JSON.stringify(errors)}`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
