import { setMaxListeners } from "node:events";
import { messageOf } from "@routefs/core/internal";
import { z } from "zod";
import type { Tool, ToolCall } from "../types.js";
import type { Definition, Toolbox } from "./definition.js";
import { Queue } from "./queue.js";

/** Gives a definition what every tool has: checked input, its turn, and a record of each call. */
export function toTool<Input>(
  tool: string,
  definition: Definition<Input>,
  toolbox: Toolbox,
  queue: Queue | undefined,
): Tool<Input> {
  const { description, input: inputSchema, annotations } = definition;
  const { actor = process.env.AGENT_ID || undefined, onCall } = toolbox.options;

  const execute: Tool<Input>["execute"] = async (input, { abortSignal } = {}) => {
    const startedAt = new Date();
    const start = performance.now();
    // A signal of its own, as a walk has many listeners on it at once.
    const signal = AbortSignal.any(abortSignal ? [abortSignal] : []);
    setMaxListeners(0, signal);
    let error: string | undefined;
    try {
      const parsed = inputSchema.safeParse(withoutNulls(input));
      if (!parsed.success) throw invalid(tool, inputSchema, parsed.error);
      const report = (problem: string): void => void (error ??= problem);
      const call = { ...toolbox, tool, io: { signal, actor }, report };
      const run = (): Promise<string> => definition.run(parsed.data, call);
      return await (queue ? queue.take(run, signal) : run());
    } catch (failure) {
      error = messageOf(failure);
      throw failure;
    } finally {
      const durationMs = performance.now() - start;
      await record({ tool, input, path: pathIn(input), actor, startedAt, durationMs, error });
    }
  };

  async function record(call: ToolCall): Promise<void> {
    try {
      await onCall?.(call);
    } catch (error) {
      // Failing the call would tell the model to repeat a change that has landed.
      process.emitWarning(`onCall failed for ${tool}: ${String(error)}`, "RoutefsWarning");
    }
  }

  return { description, inputSchema, annotations, execute };
}

/** Many models send `null` for an optional field that they mean to leave out. */
function withoutNulls(input: unknown): unknown {
  if (typeof input !== "object" || input === null || Array.isArray(input)) return input;
  return Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null));
}

function invalid(tool: string, schema: z.ZodType, error: z.ZodError): Error {
  const faults = error.issues.map(({ path, message }) => [...path, message].join(": "));
  const fields = schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  return new Error(
    `Invalid input for ${tool}. ${faults.join("; ")}. It takes: ${fields.join(", ")}.`,
  );
}

function pathIn(input: unknown): string | undefined {
  const { path, source }: { path?: unknown; source?: unknown } = Object(input);
  return [path, source].find((value) => typeof value === "string");
}
