import { reasonOf } from "@routefs/core/internal";
import { nearest } from "@routefs/service/internal";
import { fillAddress } from "../api/address.js";
import { fillJson, placeholdersIn, type Values } from "../api/template.js";
import { getPath, isObject, pathSteps } from "../json-path.js";
import type { Mistake, Place } from "./spec-error.js";

/** A spec's variables by name, not yet checked. */
export type Declared = Readonly<Record<string, unknown>>;

/** The placeholders inside `template` that start with none of `names`. */
export function placeholderMistakes(
  template: unknown,
  place: Place,
  names: readonly string[],
): Mistake[] {
  if (typeof template === "string") {
    const foreign = /\$\{[^{}\s]+\}|\{\{[^{}\s]+\}\}/.exec(template)?.[0].replaceAll(/[${}]/g, "");
    return placeholdersIn(template).flatMap((placeholder) => {
      const [name = ""] = pathSteps(placeholder);
      if (names.includes(name)) {
        return placeholder === foreign
          ? { place, message: `write {${placeholder}}, in single braces with no $` }
          : [];
      }
      const near = nearest(names, name);
      const others = names.length > 0 ? `, or use one of ${names.join(", ")}` : "";
      const advice = near ? `did you mean ${near}?` : `declare it under variables${others}`;
      return { place, message: `{${name}} stands for nothing here; ${advice}` };
    });
  }
  if (typeof template !== "object" || template === null) return [];
  const entries = Object.entries(template);
  const [key, value] = entries[0] ?? [];
  if (entries.length === 1 && key && value === null && names.includes(pathSteps(key)[0] ?? "")) {
    return [{ place, message: `YAML reads {${key}} as an object; put quotes around it` }];
  }
  return entries.flatMap(([step, inner]) => placeholderMistakes(inner, [...place, step], names));
}

/** What is wrong with a request, given the names that it may use. */
export function requestMistakes(
  request: unknown,
  place: Place,
  names: readonly string[],
  variables: Declared,
): Mistake[] {
  const parts = isObject(request) ? request : { path: request };
  const at = (key: string): Place => (isObject(request) ? [...place, key] : place);
  const mistakes = ["path", "query", "headers", "body"].flatMap((key) =>
    placeholderMistakes(parts[key], at(key), names),
  );
  const pathFault = typeof parts.path === "string" && faultOfPath(parts.path);
  if (pathFault) mistakes.push({ place: at("path"), message: pathFault });
  const isRead = /^(list_|get_)?endpoint$/.test(String(place.at(-1)));
  if (parts.body && (parts.method ?? (isRead && "GET")) === "GET") {
    mistakes.push({
      place: at("body"),
      message: "a GET has no body; add method: POST, or use query",
    });
  }
  const queries = (): unknown =>
    fillJson([parts.query, isRead && parts.body], samples(variables), "query");
  return [...mistakes, ...attempt(at("query"), "", queries)];
}

/** What is wrong with `base_url` or a `token_url`. */
export function addressMistakes(
  template: unknown,
  place: Place,
  variables: Declared,
  allowHttp: boolean,
): Mistake[] {
  const key = String(place.at(-1));
  if (typeof template !== "string" || (key === "token_url" && /^\/[^{]*$/.test(template)))
    return [];
  const unknown = placeholderMistakes(template, place, Object.keys(variables));
  if (unknown.length > 0) return unknown;
  return attempt(place, `${key} `, () => fillAddress(template, samples(variables), allowHttp));
}

function faultOfPath(path: string): string | undefined {
  const [bare = ""] = path.split("?");
  if (/^[a-z]+:\/\//i.test(bare)) return "a path is below base_url; leave out the start of the URL";
  if (/^(GET|POST|PUT|PATCH|DELETE) /.test(bare))
    return "give the method apart, as in { method: POST, path: /orders }";
  if (/(^|[/\\])(\.|%2e){2}([/\\]|$)/i.test(bare))
    return "a path cannot hold ..; make base_url shorter";
  if (path.includes("#")) return "a # ends a URL; write it as %23";
  if (/[{}]/.test(bare.replaceAll(/\{+[\p{L}_][^{}\s]*( *\+ *\d+)?\}+/gu, ""))) {
    return "a brace is out of place; write a placeholder as {id}, with no spaces";
  }
  const name = /\/(?::|<)(\w+)>?(\/|$)/.exec(bare)?.[1];
  return name && `write {${name}} to fill in a value`;
}

/** Each variable's default, and for the rest a value that fits anywhere. */
function samples(variables: Declared): Values {
  return {
    get: (name) =>
      getPath(variables[name], "time") ? 1 : (getPath(variables[name], "default") ?? 1),
    isVerbatim: (name) => Boolean(getPath(variables[name], "verbatim")),
  };
}

function attempt(place: Place, subject: string, fill: () => unknown): Mistake[] {
  try {
    fill();
    return [];
  } catch (error) {
    return [{ place, message: subject + reasonOf(error) }];
  }
}
