import { once } from "node:events";
import { createInterface } from "node:readline";
import { isatty } from "node:tty";
import { someOf } from "@routefs/core/internal";
import { shellQuote } from "@routefs/posix/internal";
import { RunError, type Report } from "./report.js";

const MAX_REASONS = 5;

/** The gravest of the report's findings, in a line. */
function reasons({ findings }: Report): string {
  const all = findings.map((finding) => `${finding.class}: ${finding.reason}`);
  return someOf(all, MAX_REASONS).join("; ") || "read-only";
}

/** Text with its control characters spelt out, so that a command cannot redraw its own prompt. */
export function visible(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (mark) => `\\u{${mark.charCodeAt(0).toString(16)}}`,
  );
}

/** Whether a person's answer to a `[y/N]` question is yes. */
export function isYes(answer: string): boolean {
  return /^\s*y(es)?\s*$/i.test(answer);
}

/** Throws unless the report's decision lets its command run. Asks, where it must and can. */
export async function enforce(report: Report, { yes }: { readonly yes?: boolean }): Promise<void> {
  if (report.decision === "deny") {
    throw new RunError("DENIED", `the policy denies this command (${reasons(report)})`);
  }
  if (report.decision !== "require-approval" || yes) return;
  if (!isatty(0) || !isatty(2)) {
    throw new RunError(
      "NOT_APPROVED",
      `this command needs approval (${reasons(report)}); run it on a terminal, or add --yes before the --`,
    );
  }
  const command = visible(report.command.map(shellQuote).join(" "));
  const answer = await ask(`${command}\n  ${visible(reasons(report))}\nRun it? [y/N] `);
  if (!isYes(answer)) throw new RunError("NOT_APPROVED", "the command was not approved");
}

/** Asks on the terminal. The end of input and Ctrl-C both give the empty answer. */
export async function ask(question: string): Promise<string> {
  const lines = createInterface({ input: process.stdin, terminal: false });
  const giveUp = (): void => lines.close();
  const signals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
  for (const signal of signals) process.on(signal, giveUp);
  process.stderr.write(question);
  try {
    const [answer = ""] = await Promise.race([once(lines, "line"), once(lines, "close")]);
    return answer;
  } finally {
    for (const signal of signals) process.off(signal, giveUp);
    lines.close();
  }
}
