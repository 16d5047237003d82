import type { Reply, Verdict } from "@routefs/service";
import { budgetIn } from "@routefs/service/internal";

/** Where a token comes from. */
export const GET_A_TOKEN =
  'create one at https://github.com/settings/tokens, or use "gh auth token"';

/** GitHub asks for at least this pause after a secondary limit that names none. */
const SECONDARY_PAUSE_MS = 60_000;

/** Tells GitHub's rate limits, which come as 403 or 429, from its refusals. */
export function verdictOn(reply: Reply): Verdict | undefined {
  if (reply.status === 401) {
    const reason = `GitHub refused the token, which may have expired; ${GET_A_TOKEN}`;
    return { kind: "final", code: "EACCES", reason };
  }
  if (reply.status !== 403 && reply.status !== 429) return undefined;
  if (reply.headers.has("retry-after")) return { kind: "limited" };
  const budget = budgetIn(reply);
  if (budget?.remaining === 0 && budget.resetAt)
    return { kind: "limited", resetAt: budget.resetAt };
  if (reply.status === 403 && !/rate limit|abuse detection/i.test(reply.text)) return undefined;
  return { kind: "limited", resetAt: Date.now() + SECONDARY_PAUSE_MS };
}
