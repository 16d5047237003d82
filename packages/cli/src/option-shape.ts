import type { z } from "zod";

/** What a flag needs to know about one option of a schema. */
export interface OptionShape {
  readonly kind: "string" | "number" | "boolean" | "choice";
  readonly choices?: readonly unknown[];
  /** Whether the option is an array, whose flag is given once for each item. */
  readonly repeats?: boolean;
  readonly optional?: boolean;
  readonly defaultValue?: unknown;
  readonly description?: string | undefined;
}

/** Reads a schema through its definition, so that zod need not be loaded. `name` is for errors. */
export function shapeOf(schema: z.core.$ZodType, name: string): OptionShape {
  // `$ZodTypes` is the union of every schema that zod defines; any other ends in `default` below.
  const shape = shapeOfDefinition((schema as z.core.$ZodTypes)._zod.def, name);
  const description = "description" in schema ? schema.description : undefined;
  return typeof description === "string" ? { ...shape, description } : shape;
}

function shapeOfDefinition(def: z.core.$ZodTypes["_zod"]["def"], name: string): OptionShape {
  switch (def.type) {
    case "string":
    case "number":
    case "boolean":
      return { kind: def.type };
    case "enum":
      return { kind: "choice", choices: enumValues(def.entries) };
    case "literal":
      return { kind: "choice", choices: def.values };
    case "optional":
    case "catch":
      return { ...shapeOf(def.innerType, name), optional: true };
    case "default":
    case "prefault":
      return { ...shapeOf(def.innerType, name), optional: true, defaultValue: def.defaultValue };
    case "nonoptional":
      return { ...shapeOf(def.innerType, name), optional: false };
    case "nullable":
    case "readonly":
      return shapeOf(def.innerType, name);
    case "pipe":
      return shapeOf(def.in, name);
    case "array": {
      const { kind, choices, repeats, description } = shapeOf(def.element, name);
      if (repeats || kind === "boolean") {
        throw unsupported(name, `array of ${repeats ? "array" : kind}s`);
      }
      return { kind, choices, description, repeats: true };
    }
    default:
      throw unsupported(name, def.type);
  }
}

/** Leaves out the reverse entries that TypeScript adds to an enum of numbers. */
function enumValues(entries: Readonly<Record<string, string | number>>): unknown[] {
  const numbers = Object.values(entries).filter((value) => typeof value === "number");
  return Object.entries(entries)
    .filter(([key]) => !numbers.includes(Number(key)))
    .map(([, value]) => value);
}

function unsupported(name: string, type: string): TypeError {
  return new TypeError(
    `the option "${name}" has the type "${type}", which no flag can carry; ` +
      "use a string, number, boolean, enum or array, and .transform() it if need be",
  );
}
