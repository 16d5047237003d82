import type { FsError } from "@routefs/core";
import { z } from "zod";
import { failure } from "../service/failure.js";
import type { Endpoint, Reply } from "../service/http.js";

/** Where a user gets a key. */
export const KEY_PAGE = "https://linear.app/settings/account/security";

const text = z.string().catch("");
const graphqlError = z.object({
  message: text,
  extensions: z
    .object({ code: text, type: text, userPresentableMessage: text })
    .catch({ code: "", type: "", userPresentableMessage: "" }),
});
const envelope = z.object({
  data: z.unknown().optional(),
  errors: z.array(graphqlError).nullish(),
});

/** Whether a reply says that the issue asked for does not exist, and nothing else. */
export function saysNoSuchIssue({ status, json }: Reply): boolean {
  if (status !== 200 && status !== 400) return false;
  const errors = envelope.safeParse(json).data?.errors ?? [];
  // Not-found has no code of its own. The same words about a relation are a fault, not an absence.
  const missing = /^Entity not found(?:$|: Issue\b)/;
  return errors.length > 0 && errors.every(({ message }) => missing.test(message));
}

/** The data of a reply. Any entry in `errors` fails it, since a 200 can carry errors beside data. */
export function dataOf<T>(reply: Reply, shape: z.ZodType<T>, endpoint: Endpoint): T {
  const body = envelope.safeParse(reply.json).data;
  const errors = body?.errors ?? [];
  if (errors.length > 0 || reply.status !== 200) throw explain(reply, errors, endpoint);
  const data = shape.safeParse(body?.data);
  if (data.success) return data.data;
  throw failure(
    "EIO",
    `${endpoint.label} sent something other than the data asked for; check the API URL, or try again`,
  );
}

function explain(
  reply: Reply,
  errors: z.infer<typeof graphqlError>[],
  endpoint: Endpoint,
): FsError {
  const has = (code: string, type: string): boolean =>
    errors.some(({ extensions }) => extensions.code === code || extensions.type === type);
  const said = endpoint.quote(
    errors.map((error) => error.extensions.userPresentableMessage || error.message).join("; "),
  );

  if (reply.status === 429 || has("RATELIMITED", "ratelimited")) {
    const reset = resetTime(reply.headers);
    const when = reset ? `after ${reset.toISOString()}` : "later";
    return failure("EAGAIN", `Linear's rate limit is used up; try again ${when}`);
  }
  if (reply.status === 401 || has("AUTHENTICATION_ERROR", "authentication error")) {
    return failure(
      "EACCES",
      `Linear rejected the API key; create one at ${KEY_PAGE} and set LINEAR_API_KEY`,
    );
  }
  if (has("FORBIDDEN", "forbidden")) {
    return failure(
      "EACCES",
      `Linear forbids this (${said}); check the key's access at ${KEY_PAGE}`,
    );
  }
  if (has("INVALID_INPUT", "invalid input") || has("USER_ERROR", "user error")) {
    return failure("EINVAL", `Linear refused the request: ${said}`);
  }
  const advice = reply.status < 500 && !said ? "check the API URL" : "try again later";
  return failure("EIO", `${endpoint.label} failed (${said || `HTTP ${reply.status}`}); ${advice}`);
}

/** `Retry-After` is in seconds from now; Linear's own reset headers are in epoch milliseconds. */
function resetTime(headers: Headers): Date | undefined {
  const wait = Number(headers.get("retry-after"));
  const resets = ["requests", "complexity", "endpoint-requests"]
    .filter((budget) => headers.get(`x-ratelimit-${budget}-remaining`) === "0")
    .map((budget) => Number(headers.get(`x-ratelimit-${budget}-reset`)));
  const time = new Date(wait > 0 ? Date.now() + wait * 1000 : Math.max(0, ...resets));
  return time.getTime() > 0 ? time : undefined;
}
