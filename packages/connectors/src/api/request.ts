import { failure, type HttpRequest } from "@routefs/service";
import { isObject, merged, setPath } from "../json-path.js";
import type { RequestSpec } from "../spec/request-schema.js";
import type { Spec } from "../spec/schema.js";
import { formEncoded } from "./bodies.js";
import { fillJson, fillPath, fillText, type Values } from "./template.js";

const METHODS = { list: "GET", get: "GET", create: "POST", update: "PATCH", delete: "DELETE" };
const CONTENT_TYPES = {
  json: "application/json",
  form: "application/x-www-form-urlencoded",
  text: "text/plain; charset=utf-8",
};

type Fields = Readonly<Record<string, unknown>>;

/** What a request is for. */
export type Purpose = keyof typeof METHODS;

/** What goes into a request beside its own templates. It is sent as it is. */
export interface Additions {
  readonly query?: Fields;
  readonly body?: Fields;
}

/** Whether a request changes nothing, whatever its method. */
export const isRead = (purpose: Purpose): boolean => purpose === "list" || purpose === "get";

/** A request's method and path as the spec has them, to name it in messages. */
export function nameOf(purpose: Purpose, { method, path }: RequestSpec): string {
  return `${method ?? METHODS[purpose]} ${path.replace(/\?.*/s, "")}`;
}

/** The HTTP request that a spec's request stands for. */
export function httpRequest(
  spec: Spec,
  purpose: Purpose,
  request: RequestSpec,
  values: Values,
  additions: Additions = {},
): HttpRequest {
  const method = request.method ?? METHODS[purpose];
  const format = request.body_format ?? spec.body_format;
  const [path = "", search] = request.path.split(/\?(.*)/s);
  // Filling keeps an object an object.
  const query = fillJson(
    { ...spec.query, ...parameters(search), ...request.query },
    values,
    "query",
  ) as Fields;

  const fixed = fillJson(request.body ?? {}, values, isRead(purpose) ? "query" : "data");
  // So does merging.
  const fields = merged(fixed, additions.body ?? {}) as Fields;
  const hasBody = method !== "GET" && (method !== "DELETE" || request.body !== undefined);

  const headers = Object.entries({ ...spec.headers, ...request.headers }).map(([name, value]) => [
    name.toLowerCase(),
    fillText(String(value), values),
  ]);
  return {
    method,
    path: fillPath(path, values),
    query: asQuery({ ...query, ...additions.query }),
    headers: {
      accept: request.reply === "text" ? "*/*" : "application/json",
      ...(hasBody && { "content-type": CONTENT_TYPES[format] }),
      ...Object.fromEntries(headers.filter(([, value]) => value !== "")),
    },
    body: hasBody ? encoded(format, fields) : undefined,
    repeatable: isRead(purpose),
    bucket: spec.rate_limit?.per_endpoint ? nameOf(purpose, request) : undefined,
  };
}

/** Changed fields, at their place in a request's body. */
export function wrapped({ wrap }: RequestSpec, fields: Fields): Fields {
  return wrap ? setPath({}, wrap, fields) : fields;
}

function parameters(search = ""): Fields {
  const parsed = new URLSearchParams(search);
  return Object.fromEntries([...parsed.keys()].map((name) => [name, parsed.getAll(name)]));
}

function asQuery(query: Fields): HttpRequest["query"] {
  const asText = (value: unknown): string =>
    isObject(value) ? JSON.stringify(value) : String(value ?? "");
  const entries = Object.entries(query).map(([name, value]) => [name, [value].flat(2).map(asText)]);
  return Object.fromEntries(entries);
}

function encoded(format: keyof typeof CONTENT_TYPES, fields: Fields): string {
  if (format === "json") return JSON.stringify(fields);
  if (format === "form") return formEncoded(fields);
  const [text, ...others] = Object.values(fields);
  if (typeof text === "string" && others.length === 0) return text;
  throw failure("EINVAL", "a request with body_format: text sends one text; correct the spec");
}
