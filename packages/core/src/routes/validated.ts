import { messageOf } from "../fs-error.js";
import { markedEncoding } from "../text/encoding.js";
import { someOf } from "../text/wording.js";
import type { Awaitable, Context, WriteResult } from "./tree.js";

const MAX_ISSUES = 10;

/** The part of Standard Schema, version 1, that checking needs. zod, Valibot and ArkType have it. */
interface StandardSchema<Value> {
  readonly "~standard": {
    readonly validate: (
      value: unknown,
    ) => Awaitable<
      { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly Issue[] }
    >;
  };
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/**
 * A `[write]` or `[create]` handler for a JSON file. `save` gets the value once `schema` has passed
 * it; anything else is refused, with the field that is wrong.
 */
export function validated<Value, Param extends string = never>(
  schema: StandardSchema<Value>,
  save: (c: Context<Param>, value: Value) => Awaitable<WriteResult>,
): (c: Context<Param>, data: Uint8Array) => Promise<WriteResult> {
  return async (c, data) => {
    const text = decode(data);
    if (text === undefined) return { error: "is neither UTF-8 nor UTF-16; save it as UTF-8" };
    if (text.trim() === "") return { error: "is empty; write the whole JSON value" };
    let json: unknown;
    try {
      json = JSON.parse(text);
    } catch (error) {
      return { error: `is not valid JSON: ${messageOf(error)}` };
    }
    const result = await schema["~standard"].validate(json);
    return result.issues ? { error: explain(result.issues) } : save(c, result.value);
  };
}

function decode(data: Uint8Array): string | undefined {
  // JSON starts with an ASCII character, so UTF-16 with no byte order mark shows by its zero.
  const encoding = data[0] === 0 ? "utf-16be" : data[1] === 0 ? "utf-16le" : markedEncoding(data);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(data);
  } catch {
    return undefined;
  }
}

function explain(issues: readonly Issue[]): string {
  const lines = issues.map(({ message, path = [] }) => {
    const field = path.map((step) => String(typeof step === "object" ? step.key : step)).join(".");
    return field === "" ? message : `${field}: ${message}`;
  });
  return someOf(lines, MAX_ISSUES).join("; ");
}
