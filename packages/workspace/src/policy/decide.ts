import type { Classification } from "./classify.js";
import type { CommandClass } from "./finding.js";

/** What a policy can answer, from the most lenient to the strictest. */
export const decisions = ["allow", "allow-with-checkpoint", "require-approval", "deny"] as const;

/** One of `decisions`. */
export type Decision = (typeof decisions)[number];

/** The answer to each class of command. A class that is left out keeps its default. */
export type Policy = Readonly<Partial<Record<CommandClass, Decision>>>;

const DEFAULTS: Required<Policy> = {
  "read-only": "allow",
  mutating: "allow-with-checkpoint",
  destructive: "require-approval",
  networked: "require-approval",
  "host-escape-risk": "require-approval",
};

/** The strictest of the policy's answers to all that a command may do. */
export function decide(command: Classification, policy: Policy = {}): Decision {
  let strictest = 0;
  for (const { class: name } of [command, ...command.findings]) {
    const answer = policy[name] ?? DEFAULTS[name];
    if (!decisions.includes(answer)) {
      throw new TypeError(
        `"${answer}" is no decision; give ${name} one of ${decisions.join(", ")}`,
      );
    }
    strictest = Math.max(strictest, decisions.indexOf(answer));
  }
  return decisions[strictest] ?? "deny";
}
