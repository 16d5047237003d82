import { failure, type HttpClient, type Reply, type Verdict } from "@routefs/service";
import { z } from "zod";
import { KEY_PAGE } from "./credentials.js";
import { MAX_COMPLEXITY } from "./operations.js";

/** Linear's budgets refill continuously, so a request may get through long before the reset. */
const REFILL_MS = 30_000;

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

type Errors = z.infer<typeof graphqlError>[];

/** What a reply means for retrying. Errors about the request itself are left to `dataOf`. */
export function classify(reply: Reply, rejection: string): Verdict | undefined {
  const errors = errorsIn(reply);
  if (reply.status === 429 || has(errors, "RATELIMITED", "ratelimited"))
    return limited(reply.headers);
  if (reply.status === 401 || has(errors, "AUTHENTICATION_ERROR", "authentication error")) {
    return { kind: "final", code: "EACCES", reason: rejection };
  }
  if (errors.length === 0) return undefined;
  if (has(errors, "FORBIDDEN", "forbidden")) {
    const reason = `Linear forbids this (${said(errors)}); check the key's access at ${KEY_PAGE}`;
    return { kind: "final", code: "EACCES", reason };
  }
  const isPassing =
    reply.status >= 500 ||
    errors.some(({ extensions }) =>
      /^(internal error|network error|lock timeout)$/.test(extensions.type),
    );
  return isPassing ? { kind: "transient", reason: said(errors) } : { kind: "ok" };
}

/** Whether a reply says that the record asked for does not exist, and nothing else. */
export function saysMissing(reply: Reply, entity: "Issue" | "Comment"): boolean {
  if (reply.status !== 200 && reply.status !== 400) return false;
  const errors = errorsIn(reply);
  // Not-found has no code of its own. The same words about a relation are a fault, not an absence.
  const missing = new RegExp(`^Entity not found(?:$|: ${entity}\\b)`);
  return errors.length > 0 && errors.every(({ message }) => missing.test(message));
}

/** Whether a reply has errors. */
export function isRefusal(reply: Reply): boolean {
  return errorsIn(reply).length > 0;
}

/** The data of a reply. Any entry in `errors` fails it, since a 200 can carry errors beside data. */
export function dataOf<T>(reply: Reply, shape: z.ZodType<T>, http: HttpClient): T {
  const errors = errorsIn(reply);
  if (has(errors, "INVALID_INPUT", "invalid input") || has(errors, "USER_ERROR", "user error")) {
    throw failure("EINVAL", `Linear refused the request: ${http.quote(said(errors))}`);
  }
  if (errors.length > 0) {
    throw failure("EIO", `${http.label} failed (${http.quote(said(errors))}); try again later`);
  }
  const data = shape.safeParse(envelope.safeParse(reply.json).data?.data);
  if (data.success) return data.data;
  throw failure(
    "EIO",
    `${http.label} sent something other than the data asked for; check the API URL, or try again`,
  );
}

function errorsIn(reply: Reply): Errors {
  return envelope.safeParse(reply.json).data?.errors ?? [];
}

function has(errors: Errors, code: string, type: string): boolean {
  return errors.some(({ extensions }) => extensions.code === code || extensions.type === type);
}

function said(errors: Errors): string {
  return errors.map((error) => error.extensions.userPresentableMessage || error.message).join("; ");
}

/** Linear's reset headers are in epoch milliseconds. `Retry-After`, if sent, is the better word. */
function limited(headers: Headers): Verdict {
  if (headers.has("retry-after")) return { kind: "limited" };
  const needs = { requests: 1, "endpoint-requests": 1, complexity: MAX_COMPLEXITY };
  const resets = Object.entries(needs)
    .filter(([budget, need]) => Number(headers.get(`x-ratelimit-${budget}-remaining`)) < need)
    .map(([budget]) => Number(headers.get(`x-ratelimit-${budget}-reset`)) || 0);
  const resetAt = Math.max(0, ...resets);
  return resetAt
    ? { kind: "limited", resetAt, retryAt: Date.now() + REFILL_MS }
    : { kind: "limited" };
}
