import { FsError, type FsErrorCode } from "@routefs/core";
import { HiddenError, isErrorCode } from "@routefs/core/internal";
import type { Reply, Verdict } from "@routefs/service";
import { z } from "zod";
import { FAULT_HEADER, TYPE_HEADER } from "../wire.js";

const refusal = z.object({
  error: z.object({ code: z.string(), message: z.string(), hint: z.string() }),
});

/** Lets the server's own refusals through to `failureIn`. The rest is judged by its status. */
export function verdictOn(reply: Reply, repeatable: boolean): Verdict | undefined {
  const { status } = reply;
  if (status === 414 || status === 431) {
    const reason = "the path is too long for a URL; use shorter names";
    return { kind: "final", code: "ENAMETOOLONG", reason };
  }
  const error = status === 429 ? undefined : errorIn(reply);
  if (!error) return undefined;
  return status === 503 && repeatable
    ? { kind: "transient", reason: error.message }
    : { kind: "ok" };
}

/** The failure that a reply reports, if any. A range past a file's end is none. */
export function failureIn(
  reply: Reply,
  path: string,
  clean: (text: string) => string,
): FsError | undefined {
  const error = errorIn(reply);
  if (!error || (reply.status === 416 && reply.headers.has(TYPE_HEADER))) return undefined;
  const fault = reply.headers.get(FAULT_HEADER);
  if (fault && isErrorCode(error.code))
    return new (fault === "hidden" ? HiddenError : FsError)(error.code, path, clean(error.message));
  const advice = error.hint
    .replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase())
    .replace(/\.$/, "");
  return new FsError(codeOf(error.code), path, clean(`${error.message}; ${advice}`));
}

/** A failure that is not about the path must not pass for its absence: the workspace may be gone. */
function codeOf(code: string): FsErrorCode {
  if (code === "EAUTH") return "EACCES";
  return isErrorCode(code) && code !== "ENOENT" && code !== "ENOTDIR" ? code : "EIO";
}

function errorIn(reply: Reply): z.infer<typeof refusal>["error"] | undefined {
  return reply.status < 400 ? undefined : refusal.safeParse(reply.json).data?.error;
}
