import type { Fetch, HttpClientOptions } from "@routefs/service";

/** Where a user gets a key. */
export const KEY_PAGE = "https://linear.app/settings/account/security";

/** How to reach a Linear workspace. Credentials may be `undefined`, so `process.env` can be passed as is. */
export interface Connection {
  /** A personal API key. It is used in place of `accessToken` if both are given. */
  readonly apiKey?: string | undefined;
  /** An OAuth access token, or a function that gives the current one before each request. */
  readonly accessToken?: string | (() => string | Promise<string>) | undefined;
  /** The GraphQL endpoint. By default, Linear's own. */
  readonly apiUrl?: string | undefined;
  /** Stands in for the global `fetch`. */
  readonly fetch?: Fetch | undefined;
}

/** The header that lets a connection in, and what to tell a user when it does not. */
export interface Credentials {
  readonly headers: HttpClientOptions["credentials"];
  readonly rejection: string;
}

/** What to do about a key that is missing or malformed. */
export const SET_A_KEY: string = `set LINEAR_API_KEY to a key from ${KEY_PAGE}, or LINEAR_ACCESS_TOKEN to an OAuth token`;

const KEY_REJECTED = `Linear rejected the API key; create one at ${KEY_PAGE} and set LINEAR_API_KEY`;
const TOKEN_REJECTED =
  "Linear rejected the OAuth token, which lasts 24 hours; put a new one in LINEAR_ACCESS_TOKEN";

/** Throws if the connection has no usable key or token. */
export function credentialsOf({ apiKey, accessToken = "" }: Connection): Credentials {
  if (apiKey?.trim()) return fixed(authorization(apiKey, false));
  if (typeof accessToken === "string") return fixed(authorization(accessToken, true));
  return {
    headers: async () => ({ authorization: authorization(await accessToken(), true) }),
    rejection: TOKEN_REJECTED,
  };
}

function fixed(value: string): Credentials {
  const rejection = value.startsWith("Bearer ") ? TOKEN_REJECTED : KEY_REJECTED;
  return { headers: { authorization: value }, rejection };
}

/** Linear wants `Bearer` before a token and refuses it before a key, so a secret's own form decides. */
function authorization(given: string, givenAsToken: boolean): string {
  const secret = given.trim().replace(/^Bearer +/i, "");
  if (!/^[ -~]+$/.test(secret)) {
    const fault = secret
      ? "the Linear API key has characters that no key has"
      : "no Linear API key";
    throw new Error(`${fault}; ${SET_A_KEY}`);
  }
  if (secret.startsWith("lin_api_")) return secret;
  const isToken = givenAsToken || /^(Bearer |lin_oauth_|[\da-f]{64}$)/i.test(given.trim());
  return isToken ? `Bearer ${secret}` : secret;
}
