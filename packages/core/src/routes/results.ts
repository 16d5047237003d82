import { isFileSystem } from "../driver/driver-of.js";
import { bytesUnder, toBytes } from "../driver/bytes.js";
import { cleanPath, MAX_NAME_BYTES, nameFits, parentOf, relativePath } from "../driver/path.js";
import type { FileSystem, Stat } from "../file-system.js";
import { FsError } from "../fs-error.js";
import { nameFor, type Place } from "./place.js";
import type { HandlerName, ParamRoute, Route } from "./route.js";

/** The checked result of `[stat]`. */
export type Attributes = Partial<Pick<Stat, "size" | "mtime" | "version">>;

/** What sort of value this is, for a message. Never the value itself, which may be private. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (value === "") return "an empty string";
  if (value instanceof Promise) return "a promise";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

/** The result of `[read]`, as bytes that the handler can no longer change. */
export function asContent(result: unknown, { route }: Place): Uint8Array | undefined {
  if (result == null) return undefined;
  if (typeof result === "string") return toBytes(result);
  if (ArrayBuffer.isView(result)) return bytesUnder(result).slice();
  throw wrong(route, "read", kindOf(result), "a string, bytes, c.json(value) or null");
}

/** The result of `[link]`, as a target that holds wherever the tree is mounted. */
export function asTarget(result: unknown, { route, path }: Place): string | undefined {
  if (result == null) return undefined;
  if (typeof result !== "string" || result === "" || result.includes("\0")) {
    throw wrong(route, "link", kindOf(result), "a path with names from encodeName(), or null");
  }
  return result.startsWith("/") ? relativePath(parentOf(path), cleanPath(result)) : result;
}

/** The result of `[exists]`. A forgotten `return` must not pass for a missing record. */
export function asBoolean(result: unknown, { route }: Place): boolean {
  if (typeof result === "boolean") return result;
  throw wrong(route, "exists", kindOf(result), "true or false");
}

/** The result of `[subtree]`. */
export function asSource(result: unknown, { route }: Place): FileSystem | undefined {
  if (result == null) return undefined;
  if (isFileSystem(result)) return result;
  throw wrong(route, "subtree", kindOf(result), "a FileSystem or null");
}

/** The result of `[stat]`. */
export function asAttributes(result: unknown, { route }: Place): Attributes {
  if (result == null) return {};
  if (typeof result !== "object") {
    throw wrong(route, "stat", kindOf(result), "an object with any of size, mtime and version");
  }
  const [size, time, version] = ["size", "mtime", "version"].map((name) => field(result, name));
  if (size != null && !(typeof size === "number" && Number.isSafeInteger(size) && size >= 0)) {
    throw wrong(route, "stat", "a bad size", "a whole number of bytes");
  }
  if (version != null && typeof version !== "string") {
    throw wrong(route, "stat", `${kindOf(version)} as version`, "a string");
  }
  const isTime = typeof time === "number" || typeof time === "string" || time instanceof Date;
  const mtime = isTime ? new Date(time) : undefined;
  if (time != null && (!mtime || Number.isNaN(mtime.getTime()))) {
    throw wrong(route, "stat", "a bad mtime", "a Date, milliseconds since 1970 or an ISO date");
  }
  return { ...(size != null && { size }), ...(mtime && { mtime }), ...(version && { version }) };
}

/** The result of `[list]`, as canonical names. */
export async function asNames(
  result: unknown,
  directory: Route,
  route: ParamRoute,
): Promise<ReadonlySet<string>> {
  const { param } = route.pattern;
  const wanted = `an array such as [{ ${param}: "a" }, { ${param}: 2 }]`;
  const names = new Set<string>();
  const add = (item: unknown): void => {
    if (typeof item !== "object") throw wrong(route, "list", `${kindOf(item)} as an item`, wanted);
    const value = field(item, param);
    if (typeof value === "string" ? value === "" : !Number.isFinite(value)) {
      throw wrong(route, "list", `an item whose ${param} is ${kindOf(value)}`, wanted);
    }
    const name = nameFor(directory, route, String(value));
    if (name === undefined) return;
    // A kernel would reject the listing with no reason, and leaving the name out would hide a record.
    if (!nameFits(name)) {
      const limit = `names of at most ${MAX_NAME_BYTES} bytes`;
      throw wrong(route, "list", `the name "${name.slice(0, 40)}…"`, limit);
    }
    names.add(name);
  };
  if (isIterable(result)) for (const item of result) add(item);
  else if (isAsyncIterable(result)) for await (const item of result) add(item);
  else throw wrong(route, "list", kindOf(result), wanted);
  return names;
}

/** Throws if the result of `[write]`, `[create]` or `[remove]` is a refusal. */
export function checkAccepted(result: unknown, { path }: Place): void {
  const error = field(result, "error");
  if (error == null || error === false) return;
  if (error instanceof FsError) throw error;
  const reason = typeof error === "string" ? error : field(error, "message");
  const text =
    typeof reason === "string" && reason !== "" ? reason : "refused, with no reason given";
  throw new FsError("EINVAL", path, text);
}

function field(value: unknown, name: string | symbol): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof field(value, Symbol.iterator) === "function";
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof field(value, Symbol.asyncIterator) === "function";
}

function wrong({ id }: Route, handler: HandlerName, got: string, wanted: string): FsError {
  return new FsError("EIO", id, `[${handler}] of ${id} returned ${got}; it must give ${wanted}`);
}
