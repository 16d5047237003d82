import { messageOf } from "@routefs/core/internal";
import { HttpClient } from "@routefs/service";
import type { Spec } from "../spec/schema.js";
import { fillAddress } from "./address.js";
import type { ApiOptions } from "./api.js";
import { chooseAuth, type Credentials, envNames, fixedHeaders } from "./auth.js";
import { OAuth } from "./oauth.js";
import { budgetOf } from "./rules.js";
import { placeholdersIn } from "./template.js";
import { fromEnv, Variables } from "./variables.js";

/** Cutting a shorter text out of messages would garble them. */
const SHORTEST_SECRET = 8;

/** A spec, with all that the user has to give it. */
export interface Connection {
  readonly spec: Spec;
  readonly client: HttpClient;
  readonly credentials: Credentials;
  readonly variables: Variables;
  /** The environment variables that the credentials came from. */
  readonly sources: readonly string[];
}

/** What a spec needs and has not been given, each with how to set it. */
export function missingSettings(spec: Spec, options: ApiOptions = {}): string[] {
  const auth = chooseAuth(spec, options);
  const unneeded = options.baseUrl ? placeholdersIn(spec.base_url) : [];
  const missing = new Variables(spec, options).missing(unneeded);
  return "missing" in auth ? [auth.missing, ...missing] : missing;
}

/** Sends nothing. Fails with every variable that is missing. */
export function connect(spec: Spec, options: ApiOptions): Connection {
  const variables = new Variables(spec, options);
  const auth = chooseAuth(spec, options);
  const missing = missingSettings(spec, options);
  if ("missing" in auth || missing.length > 0) {
    throw new Error(`${spec.name} needs ${missing.join("; and ")}`);
  }

  const address = (key: string, template: string): string => {
    try {
      return fillAddress(template, variables.with({}), spec.allow_http);
    } catch (error) {
      const names = placeholdersIn(template).map((name) => spec.variables[name]?.env ?? name);
      const check = names.length > 0 ? `; check ${names.join(", ")}` : "";
      throw new Error(`${spec.name}'s ${key} ${messageOf(error)}${check}`, {
        cause: error,
      });
    }
  };
  const baseUrl = options.baseUrl ?? address("base_url", spec.base_url);
  const tokenUrl = (template: string): string =>
    options.tokenUrl ??
    (template.startsWith("/")
      ? new URL(baseUrl).origin + template
      : address("token_url", template));
  const credentials: Credentials =
    "token_url" in auth
      ? new OAuth(spec.name, tokenUrl(auth.token_url), auth, options)
      : { headers: () => fixedHeaders(auth, options) };

  const sources = envNames(auth);
  const secrets = sources
    .map((name) => fromEnv(options, name) ?? "")
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .concat(Object.values(variables.values("secret")));
  const client = new HttpClient({
    ...options.http,
    service: spec.name,
    baseUrl,
    fetch: options.fetch,
    headers: { "user-agent": "routefs" },
    credentials: () => credentials.headers(),
    secrets: secrets.flatMap((secret) => [secret, encodeURIComponent(secret)]),
    budget: (reply) => budgetOf(spec, reply),
  });
  return { spec, client, credentials, variables, sources };
}
