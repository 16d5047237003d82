import { createCommand } from "@routefs/cli/internal";
import { memory } from "@routefs/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { addSources } from "./command-line.js";

const service = async () => ({
  command: {
    options: z.object({ demo: z.boolean(), apiUrl: z.string().optional() }),
    create: (options) => memory({ options: JSON.stringify(options) }),
  },
});
const services = new Map([
  ["one", service],
  ["two", service],
]);

async function optionsFrom(...args: string[]) {
  const command = createCommand("routefs").configureOutput({ writeErr() {} });
  const planSession = await addSources(command, args, services);
  const plan = await planSession(command.parse(args, { from: "user" }).args);
  const fs = await plan.create({ log() {} });
  return Promise.all(
    ["one", "two"].map(async (name) => JSON.parse(await fs.readText(`${name}/options`))),
  );
}

test("a switch goes to every service that has it, unless it names one", async () => {
  expect(await optionsFrom("one", "--demo", "two")).toEqual([{ demo: true }, { demo: true }]);
  expect(await optionsFrom("one", "--two-demo", "two")).toEqual([{ demo: false }, { demo: true }]);
});

test("a value never goes to two services", async () => {
  await expect(optionsFrom("one", "two", "--api-url", "u")).rejects.toThrow(
    "write --one-api-url or --two-api-url",
  );
  expect(await optionsFrom("--one-api-url", "u", "one", "two")).toEqual([
    { demo: false, apiUrl: "u" },
    { demo: false },
  ]);
});
