import { once } from "node:events";
import { createInterface } from "node:readline";
import { isatty } from "node:tty";

/** Whether there is a terminal for `ask`. */
export function canAsk(): boolean {
  return isatty(0) && isatty(2);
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

/** Whether a person's answer to a `[y/N]` question is yes. */
export function isYes(answer: string): boolean {
  return /^\s*y(es)?\s*$/i.test(answer);
}
