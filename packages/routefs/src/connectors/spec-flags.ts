import type { Spec } from "@routefs/connectors";
import { missingSettings } from "@routefs/connectors/internal";
import { z } from "zod";
import { visible } from "../output/text.js";

/** What the command line gives a spec. */
export interface SpecSettings {
  readonly variables: Readonly<Record<string, string>>;
  readonly baseUrl: string | undefined;
  readonly tokenUrl: string | undefined;
}

const url = z.url({ protocol: /^https?$/, error: "must be an http or https URL" }).optional();

/** The flags of every spec. */
export const specFlags = z.object({
  var: z.array(z.string()).describe("set a variable of the spec, as NAME=VALUE"),
  apiUrl: url.describe("the API's URL, in place of the spec's base_url"),
  tokenUrl: url.describe("the OAuth server's URL, in place of the spec's token_url"),
});

/** The values of `specFlags`. */
export type SpecFlags = z.output<typeof specFlags>;

/** `specFlags`, with the variables of `spec` in their help. */
export function flagsOf({ variables }: Spec): typeof specFlags {
  const names = Object.entries(variables).map(([name, { env }]) =>
    env ? `${name} or $${env}` : name,
  );
  const help = `${specFlags.shape.var.description}: ${names.join(", ") || "it has none"}`;
  return specFlags.extend({ var: specFlags.shape.var.describe(help) });
}

/** The settings that flags stand for. No error repeats a value, which may be a secret. */
export function settingsFrom(spec: Spec, flags: SpecFlags): SpecSettings {
  const variables = Object.fromEntries(flags.var.map((word) => assignment(spec, word)));
  return { variables, baseUrl: flags.apiUrl, tokenUrl: flags.tokenUrl };
}

function assignment({ name: connector, variables }: Spec, word: string): [string, string] {
  const [, name, value] = /^([^=]*)=(.*)/s.exec(word) ?? [];
  if (name === undefined || value === undefined) throw new Error("--var takes NAME=VALUE");
  const variable = Object.hasOwn(variables, name) ? variables[name] : undefined;
  if (!variable) {
    const known = Object.keys(variables).join(", ") || "none";
    throw new Error(`${connector} has no variable "${visible(name)}"; it has: ${known}`);
  }
  if (variable.secret) {
    const env = variable.env ?? "an env that the spec names";
    throw new Error(`${name} is a secret, and other users can see flags; set it in ${env}`);
  }
  return [name, value];
}

/** Fails with all that a spec still needs, and the ways to give it. */
export function requireSettings(spec: Spec, settings: SpecSettings): void {
  const missing = missingSettings(spec, settings);
  if (missing.length === 0) return;
  const flags = Object.entries(spec.variables)
    .filter(([name, { env = name, secret }]) => !secret && missing.some((way) => isAbout(env, way)))
    .map(([name]) => `--var ${name}=…`);
  const orFlags = flags.length > 0 ? ` (or pass ${flags.join(" ")})` : "";
  throw new Error(`${spec.name} needs ${missing.join("; and ")}${orFlags}`);
}

function isAbout(variable: string, advice: string): boolean {
  return advice.split(/[ :]/, 1)[0] === variable;
}
