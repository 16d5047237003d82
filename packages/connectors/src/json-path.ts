import { isObject } from "@routefs/service/internal";

export { isObject };

/**
 * Paths into JSON. Names and indexes have dots between them (`items.0.name`, or `items[0].name`), and
 * `*` stands for each member of a list. A key with dots in it is found as it is (`@odata.nextLink`);
 * to write one, quote it: `metadata["a.b"]`.
 */

type Container = Record<string, unknown>;

const STEP = /\[(?:"([^"]*)"|'([^']*)'|(\d+|\*))\]|([^.]+?)(?=\.|\[(?:["']|\d+\]|\*\])|$)/g;
const INDEX = /^\d{1,4}$/;

/** The names, indexes and stars of a path. The path `.` has none: it is the value itself. */
export function pathSteps(path: string): string[] {
  return Array.from(path.matchAll(STEP), (step) => step[1] ?? step[2] ?? step[3] ?? step[4] ?? "");
}

/** What is at `path`, or `undefined`. A `*` gives one flat list, without the members that lack the rest. */
export function getPath(value: unknown, path: string): unknown {
  return follow(value, pathSteps(path));
}

function follow(value: unknown, steps: readonly string[]): unknown {
  if (steps.length === 0) return value;
  if (typeof value !== "object" || value === null) return undefined;
  if (steps[0] === "*") {
    const rest = steps.slice(1);
    const found = Object.values(value).map((member) => follow(member, rest));
    return (rest.includes("*") ? found.flat() : found).filter((member) => member !== undefined);
  }
  for (let taken = 1; taken <= steps.length; taken++) {
    const key = steps.slice(0, taken).join(".");
    if (!Object.hasOwn(value, key)) continue;
    const found = follow(Reflect.get(value, key), steps.slice(taken));
    if (found !== undefined) return found;
  }
  return undefined;
}

/**
 * Puts `value` at `path` in `target`, and makes the objects on the way, or lists where the next step
 * is an index. A `*` spreads a list: `["a"]` at `labels.*.name` gives `{ labels: [{ name: "a" }] }`.
 */
export function setPath<T extends object>(target: T, path: string, value: unknown): T {
  placed(target, pathSteps(path), value);
  return target;
}

function placed(old: unknown, [step, ...rest]: readonly string[], value: unknown): unknown {
  if (step === undefined) return value;
  if (step === "*") return [value ?? []].flat().map((member) => placed(undefined, rest, member));
  const isIndex = INDEX.test(step);
  const fits = isObject(old) || (isIndex && Array.isArray(old));
  // A list takes an index as a key, as an object does.
  const container = (fits ? old : isIndex ? [] : {}) as Container;
  const inner = Object.hasOwn(container, step) ? container[step] : undefined;
  return define(container, step, placed(inner, rest, value));
}

/** `base` with `changes` laid over it, object by object. Neither is altered. */
export function merged(base: unknown, changes: unknown): unknown {
  if (!isObject(base) || !isObject(changes)) return changes;
  const result = { ...base };
  for (const [key, value] of Object.entries(changes)) {
    define(result, key, merged(Object.hasOwn(base, key) ? base[key] : undefined, value));
  }
  return result;
}

/** Unlike an assignment, this makes `__proto__` a key like any other. */
function define(container: Container, key: string, value: unknown): Container {
  const open = { enumerable: true, writable: true, configurable: true };
  return Object.defineProperty(container, key, { value, ...open });
}

/** The array at a path; an empty one if there is none. */
export function listAt(value: unknown, path: string): unknown[] {
  const found = getPath(value, path);
  return Array.isArray(found) ? found : [];
}
