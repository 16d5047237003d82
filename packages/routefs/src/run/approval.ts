import { someOf } from "@routefs/core/internal";
import { shellQuote } from "@routefs/posix/internal";
import { ask, canAsk, isYes } from "../output/prompt.js";
import { visible } from "../output/text.js";
import { RunError, type Report } from "./report.js";

const MAX_REASONS = 5;

/** The gravest of the report's findings, in a line. */
function reasons({ findings }: Report): string {
  const all = findings.map((finding) => `${finding.class}: ${finding.reason}`);
  return someOf(all, MAX_REASONS).join("; ") || "read-only";
}

/** Throws unless the report's decision lets its command run. Asks, where it must and can. */
export async function enforce(report: Report, { yes }: { readonly yes?: boolean }): Promise<void> {
  if (report.decision === "deny") {
    throw new RunError("DENIED", `the policy denies this command (${reasons(report)})`);
  }
  if (report.decision !== "require-approval" || yes) return;
  if (!canAsk()) {
    throw new RunError(
      "NOT_APPROVED",
      `this command needs approval (${reasons(report)}); run it on a terminal, or add --yes before the --`,
    );
  }
  const command = visible(report.command.map(shellQuote).join(" "));
  const answer = await ask(`${command}\n  ${visible(reasons(report))}\nRun it? [y/N] `);
  if (!isYes(answer)) throw new RunError("NOT_APPROVED", "the command was not approved");
}
