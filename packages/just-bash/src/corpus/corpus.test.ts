import { readFileSync } from "node:fs";
import { docExamples, needs, repositoryPath } from "@routefs/testbed";
import { afterAll, describe, test } from "vitest";
import { inShell, realBash } from "./both-shells.fixture.js";

const scripts = readFileSync(new URL("./scripts.txt", import.meta.url), "utf8")
  .trim()
  .split("\n\n")
  .filter((block) => !block.startsWith("#"));

let bash;
afterAll(async () => (await bash)?.stop());

async function runInBoth(context, script) {
  needs(context, "fuse", "jq");
  bash ??= realBash();
  return { real: await (await bash).run(script), ours: await inShell(script) };
}

describe.concurrent("the shell agrees with bash on a mount", { timeout: 30_000 }, () => {
  test.for(scripts)("%s", async (script, context) => {
    const { expect } = context;
    const { real, ours } = await runInBoth(context, script);

    expect(real.exitCode, "bash lacks a command").not.toBe(127);
    const lines = ({ stdout }) =>
      script.endsWith("# in any order") ? stdout.split("\n").sort() : stdout.split("\n");
    expect([lines(ours), ours.exitCode]).toEqual([lines(real), real.exitCode]);
    await expect.poll(real.changes, { timeout: 5000 }).toEqual(await ours.changes());
  });
});

const differences = docExamples(repositoryPath("docs/shell-differences.md"))
  .filter(({ language }) => language === "console")
  .flatMap(({ code }) => code.trim().split("\n\n"))
  .map((example) => {
    const after = (prompt) =>
      example
        .split("\n")
        .filter((line) => line.startsWith(prompt))
        .map((line) => `${line.slice(prompt.length)}\n`)
        .join("");
    return { script: after("$ ").trim(), mount: after("mount> "), shell: after("shell> ") };
  });

describe.concurrent("the documented differences are real", { timeout: 30_000 }, () => {
  test.for(differences)("$script", async ({ script, mount, shell }, context) => {
    const { real, ours } = await runInBoth(context, script);

    context.expect({ mount: real.stdout, shell: ours.stdout }).toEqual({ mount, shell });
    context.expect(mount).not.toBe(shell);
  });
});
