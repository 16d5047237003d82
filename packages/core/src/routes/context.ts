import type { Place } from "./place.js";
import type { Context } from "./tree.js";

/** The `c` of one handler call. */
export function contextFor(
  { params, path }: Place,
  actor: string | undefined,
  controller: { readonly signal: AbortSignal },
): Context<string> {
  return {
    params,
    path,
    actor,
    json,
    // A signal costs more to make than all the rest of a call, and few handlers ask for it.
    get signal() {
      return controller.signal;
    },
  };
}

function json(value: NonNullable<unknown> | null): string;
function json(value: unknown): string | undefined;
function json(value: unknown): string | undefined {
  return value === undefined ? undefined : `${JSON.stringify(value, undefined, 2)}\n`;
}
