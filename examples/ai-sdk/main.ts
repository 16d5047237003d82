import { createInterface } from "node:readline/promises";
import { memory } from "@routefs/core";
import type { ConfirmationRequest } from "@routefs/tools";
import { runAgent } from "./agent.js";
import { scriptedModel } from "./scripted-model.js";

async function approve({ description, diff, signal }: ConfirmationRequest): Promise<boolean> {
  console.log(diff);
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal
    .question(`${description}? [y/N] `, { signal })
    .finally(() => terminal.close());
  return /^y/i.test(answer);
}

const fs = memory({ "/notes/plan.md": "Ship teh release.\n" });

// For a real run, put a provider's model in place of the scripted one.
const answer = await runAgent(scriptedModel(), fs, "Fix the typo in my notes.", {
  approve,
  onCall: ({ tool, error }) => console.log(`${tool}: ${error ?? "ok"}`),
});
console.log(answer);
console.log(await fs.readText("/notes/plan.md"));
