import { existsSync, readFileSync } from "node:fs";
import { contractPath } from "@routefs/testbed";
import { z } from "zod";

export const CONTRACT = "github-rest-subset.openapi.json";

/** Routes that GitHub documents and the cut-down contract leaves out. */
const BEYOND_CONTRACT = /^\/repos\/[^/]+\/[^/]+\/commits\/[0-9a-f]+\/(?:check-runs|status)$/;

const file = contractPath(CONTRACT);
const spec = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;

const routes = Object.keys(spec?.paths ?? {})
  .map((template) => ({
    template,
    pattern: new RegExp(`^${template.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
  }))
  .toSorted((a, b) => a.template.split("{").length - b.template.split("{").length);

function resolved(node) {
  return (
    node.$ref
      ?.split("/")
      .slice(1)
      .reduce((at, key) => at[key], spec) ?? node
  );
}

function faultsIn(what: string, schema, value: unknown): string[] {
  const checker = z.fromJSONSchema(resolved(schema), { defaultTarget: "openapi-3.0" });
  return checker.safeParse(value).success ? [] : [`${what} does not fit its schema`];
}

/** How a request breaks GitHub's OpenAPI description. Without the contract, nothing is checked. */
export function breaches(method: string, url: URL, body: unknown): string[] {
  if (!spec || (method === "GET" && BEYOND_CONTRACT.test(url.pathname))) return [];
  const route = routes.find(({ pattern }) => pattern.test(url.pathname));
  const operation = route && spec.paths[route.template][method.toLowerCase()];
  if (!route || !operation) return ["no such operation"];

  const given = {
    ...Object.fromEntries(url.searchParams),
    ...route.pattern.exec(url.pathname)?.groups,
  };
  const declared = (operation.parameters ?? []).map(resolved);
  const faults = Object.keys(given)
    .filter((name) => !declared.some((parameter) => parameter.name === name))
    .map((name) => `unknown parameter ${name}`);
  for (const { name, schema, required } of declared) {
    const value = given[name];
    if (value === undefined) faults.push(...(required ? [`missing parameter ${name}`] : []));
    else faults.push(...faultsIn(name, schema, schema.type === "integer" ? Number(value) : value));
  }

  const schema = operation.requestBody?.content["application/json"].schema;
  if (body === undefined) return operation.requestBody?.required ? [...faults, "no body"] : faults;
  if (!schema) return [...faults, "unexpected body"];
  const keys = (schema.oneOf ?? [schema]).flatMap((form) => Object.keys(form.properties ?? {}));
  const unknown = Object.keys(body ?? {}).filter((key) => !keys.includes(key));
  return [
    ...faults,
    ...unknown.map((key) => `unknown key ${key}`),
    ...faultsIn("body", schema, body),
  ];
}
