import type { Json, Value } from "./fields.js";
import { yaml } from "./yaml.js";

const NUMBER = /^[-+]?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;
const TRUTH = new Map(Object.entries({ true: true, yes: true, false: false, no: false }));

/** Any JSON as a view's value. Unlike a set, a list keeps its order and its members' types. */
export function jsonValue(data: unknown): Value {
  if (data === undefined || data === null) return null;
  if (typeof data === "string" || typeof data === "number") return data;
  return { json: JSON.stringify(data, (_key, each) => (isObject(each) ? sorted(each) : each)) };
}

/** The inverse of `jsonValue`. */
export function dataOf(value: Value): unknown {
  return isJson(value) ? JSON.parse(value.json) : value;
}

/** Whether a value is a boolean, list or object from `jsonValue`. */
function isJson(value: Value): value is Json {
  return isObject(value);
}

/** What a YAML node says, with scalars typed as in the sample `like`. `undefined` if it is no JSON. */
export function dataIn(node: unknown, like: unknown): unknown {
  const { isMap, isScalar, isSeq } = yaml();
  if (node === null) return null;
  if (isSeq(node)) {
    const samples: unknown[] = Array.isArray(like) ? like : [];
    const isUniform = samples.every((sample) => typeof sample === typeof samples[0]);
    const items = node.items.map((item, n) =>
      dataIn(item, isUniform ? (samples[n] ?? samples[0]) : undefined),
    );
    return items.includes(undefined) ? undefined : items;
  }
  if (isMap(node)) {
    const entries = node.items.map(({ key, value }) => {
      const name = isScalar(key) ? (key.source ?? "") : undefined;
      return [name, dataIn(value, isObject(like) ? like[name ?? ""] : undefined)];
    });
    return entries.some((entry) => entry.includes(undefined))
      ? undefined
      : Object.fromEntries(entries);
  }
  if (!isScalar(node) || node.tag) return undefined;
  if (node.value === null) return null;
  const text = node.source ?? String(node.value);
  if (typeof like === "boolean") return TRUTH.get(text.toLowerCase()) ?? scalarIn(text, undefined);
  return node.type === "PLAIN" ? scalarIn(text, like) : text;
}

/** A value in the shape of `like`, or what it should have been. `a, b` is taken as a list. */
export function shapedLike(value: Value, like: unknown): { value: Value } | { expected: string } {
  const data = dataOf(value);
  if (data === null) return { value: Array.isArray(like) ? jsonValue([]) : null };
  if (typeof like === "boolean" && typeof data !== "boolean") return { expected: "true or false" };
  if (isObject(like) && !isObject(data)) return { expected: "an object such as {key: value}" };
  if (!Array.isArray(like) || Array.isArray(data)) return { value };
  if (isObject(data) || isObject(like[0])) return { expected: "a list in [ ]" };
  const items = String(data).split(",");
  const texts = items.map((item) => item.trim()).filter(Boolean);
  return { value: jsonValue(texts.map((text) => scalarIn(text, like[0]))) };
}

/** Merges two edits of a list by member. `undefined` unless all three are lists of distinct scalars. */
export function mergeLists(
  ...values: [base: Value, mine: Value, theirs: Value]
): Value | undefined {
  const [base, mine, theirs] = values.map(distinctScalars);
  if (!base || !mine || !theirs) return undefined;
  const added = [...mine].filter((item) => !base.has(item));
  const keptOrder = [...base].filter((item) => mine.has(item));
  const myOrder = [...mine].filter((item) => base.has(item));
  if (myOrder.some((item, n) => item !== keptOrder[n])) return undefined;
  const kept = [...theirs].filter((item) => mine.has(item) || !base.has(item));
  return jsonValue([...new Set([...kept, ...added])]);
}

function distinctScalars(value: Value): Set<unknown> | undefined {
  const data = isJson(value) ? dataOf(value) : undefined;
  if (!Array.isArray(data) || data.some((item) => typeof item === "object")) return undefined;
  const set = new Set(data);
  return set.size === data.length ? set : undefined;
}

/** `007`, and an id too long for a number, stay text. */
function scalarIn(text: string, like: unknown): unknown {
  if (typeof like === "string") return text;
  if (/^(true|false)$/i.test(text)) return TRUTH.get(text.toLowerCase());
  const number = Number(text);
  const isExact = String(number) === text || Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  return NUMBER.test(text) && isExact ? number : text;
}

/** Whether a JSON value is an object, and no list. */
export function isObject(data: unknown): data is Record<string, unknown> {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}

function sorted(object: Record<string, unknown>): object {
  return Object.fromEntries(Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1)));
}
