import type { FsErrorCode } from "@routefs/core";
import type { Verdict } from "./options.js";
import { isHtml, type Reply } from "./reply.js";

const REFUSED = ["EINVAL", "correct the request"] as const;
const STALE = ["ECONFLICT", "read it again and repeat the edit"] as const;

/** A 404 is not `ENOENT`: it is also what a wrong API URL or a broken proxy gives. */
const FINAL: Readonly<Record<number, readonly [FsErrorCode, string]>> = {
  400: REFUSED,
  401: ["EACCES", "check that the key or token is right and has not expired"],
  403: ["EACCES", "check what the key or token is allowed to do"],
  409: STALE,
  412: STALE,
  413: ["EFBIG", "send less"],
  422: REFUSED,
};

/** What a reply means by its status alone. `describe` words the reply for a message. */
export function verdictByStatus(
  reply: Reply,
  allow: readonly number[],
  describe: () => string,
): Verdict {
  const { status } = reply;
  if (status >= 200 && status < 300) return { kind: "ok" };
  if (status === 429) return { kind: "limited" };
  if (allow.includes(status) && !isHtml(reply)) return { kind: "ok" };
  if (status === 408 || status >= 500) return { kind: "transient" };
  const [code, advice] = FINAL[status] ?? ["EIO", "check the name and the API URL"];
  return { kind: "final", code, reason: `${describe()}; ${advice}` };
}

/** The time that `Retry-After` names, in seconds or as a date (RFC 9110, 10.2.3). */
export function retryAfter({ headers }: Reply): number | undefined {
  const value = headers.get("retry-after")?.trim() ?? "";
  const time = /^\d+(\.\d+)?$/.test(value) ? Date.now() + 1000 * Number(value) : Date.parse(value);
  return Number.isNaN(time) ? undefined : time;
}
