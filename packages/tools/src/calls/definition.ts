import type { CallOptions, FileSystem } from "@routefs/core";
import { z } from "zod";
import type { HostOptions } from "../host-options.js";
import type { ToolAnnotations, ToolsOptions } from "../types.js";
import type { Policy } from "./policy.js";
import type { ReadLedger } from "./read-ledger.js";

/** What the tools of one `createTools` share. */
export interface Toolbox {
  readonly fs: FileSystem;
  readonly policy: Policy;
  readonly ledger: ReadLedger;
  readonly options: ToolsOptions & HostOptions;
  readonly timeoutMs: number;
}

/** One call of a tool. */
export interface Call extends Toolbox {
  readonly tool: string;
  /** For each call to `fs`. */
  readonly io: CallOptions & { readonly signal: AbortSignal };
  /** Tells `onCall` of a failure in a call that still gives a result. */
  readonly report: (problem: string) => void;
}

/** A tool, without the checks and records that all of them have. */
export interface Definition<Input> {
  readonly description: string;
  readonly input: z.ZodType<Input>;
  readonly annotations: ToolAnnotations;
  run(input: Input, call: Call): Promise<string>;
}

/** Infers a definition's input from its schema. */
export function define<Input>(definition: Definition<Input>): Definition<Input> {
  return definition;
}

/** The annotations of a tool that changes nothing. */
export const LOOKS: ToolAnnotations = {
  readOnlyHint: true,
  destructiveHint: false,
  idempotentHint: true,
};

/** The annotations of a tool that can replace or remove content. */
export const CHANGES: ToolAnnotations = {
  readOnlyHint: false,
  destructiveHint: true,
  idempotentHint: false,
};

/** The schema of a path. */
export function pathOf(what: string): z.ZodString {
  return z.string().min(1).describe(`${what}, as a path from the root /`);
}
