import { once } from "node:events";
import { closeSync, constants, openSync, readSync, writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Approve } from "@routefs/core";
import { Turns } from "@routefs/core/internal";
import { isInForeground } from "../mounts/process-identity.js";
import { isYes } from "../output/prompt.js";
import { visible } from "../output/text.js";

const POLL_MS = 50;
const questions = new Turns();

/** Asks on the terminal, one question at a time. Standard input may be a script's, so it is not read. */
export const askOnTerminal: Approve = ({ description, actor, signal }) =>
  questions.take("", async () => {
    signal?.throwIfAborted();
    const terminal = openTerminal();
    try {
      // What was typed before the question is no answer to it.
      while (typed(terminal));
      writeSync(terminal, `${visible(`Allow ${actor ?? "the agent"} to ${description}?`)} [y/N] `);
      return isYes(await (process.stdin.isRaw ? nextKey : nextLine)(terminal, signal));
    } catch (error) {
      writeSync(terminal, "(no longer asked)\n");
      throw error;
    } finally {
      closeSync(terminal);
    }
  });

function openTerminal(): number {
  // A background job that reads its terminal is stopped, and its mount would hang with it.
  if (isInForeground()) return openSync("/dev/tty", constants.O_RDWR | constants.O_NONBLOCK);
  throw new Error("routefs has no terminal to ask on; run it in the foreground of one");
}

/** What has been typed: `undefined` if nothing yet, and empty at the end of input. */
function typed(terminal: number): string | undefined {
  const buffer = Buffer.alloc(4096);
  try {
    return buffer.toString("utf8", 0, readSync(terminal, buffer));
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "EAGAIN") return undefined;
    throw error;
  }
}

async function nextLine(terminal: number, signal: AbortSignal | undefined): Promise<string> {
  for (;;) {
    await sleep(POLL_MS, undefined, { signal });
    const line = typed(terminal);
    if (line !== undefined) return line;
  }
}

/** Borrows one key from the line editor of `routefs shell`, which reads all that is typed. */
async function nextKey(terminal: number, signal: AbortSignal | undefined): Promise<string> {
  const { stdin } = process;
  const editors = stdin.listeners("keypress");
  stdin.removeAllListeners("keypress");
  try {
    const [key = ""] = await once(stdin, "keypress", { signal });
    writeSync(terminal, isYes(key) ? "yes\n" : "no\n");
    return key;
  } finally {
    // The types of Node 20 know listeners only as `Function`.
    for (const editor of editors) stdin.on("keypress", editor as () => void);
  }
}
