import { isRealDay } from "@routefs/core/internal";
import { failure } from "@routefs/service";
import { oneOf } from "@routefs/service/internal";
import { getPath, pathSteps } from "../json-path.js";
import type { Spec } from "../spec/schema.js";
import type { Variable } from "../spec/service-schema.js";
import type { ApiOptions } from "./api.js";
import type { Values } from "./template.js";

const ALL = /^(all)?$/i;
const UNIT_MS: Readonly<Record<string, number>> = { m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

/** An environment variable's value. One that is blank counts as not set. */
export function fromEnv({ env = process.env }: ApiOptions, name?: string): string | undefined {
  return (name && env[name]?.trim()) || undefined;
}

/** The values of a spec's variables: those given, else the environment's, else the defaults. */
export class Variables {
  readonly #declared: ReadonlyMap<string, Variable>;
  readonly #values = new Map<string, string | number | boolean>();

  constructor({ variables }: Spec, options: ApiOptions) {
    this.#declared = new Map(Object.entries(variables));
    for (const [name, { env, default: fallback }] of this.#declared) {
      const value = fromEnv(options, env) ?? fallback;
      if (value !== undefined) this.#values.set(name, value);
    }
    for (const [name, value] of Object.entries(options.variables ?? {})) {
      if (this.#declared.size === 0) throw new Error(`This spec has no variables; remove ${name}`);
      const known = oneOf([...this.#declared.keys()], name, "The variable ");
      if (value !== undefined) this.#values.set(known, value);
    }
    // A time that cannot be read is refused now, not at the first request.
    for (const name of this.#values.keys()) this.#value(name, Date.now());
  }

  /** The values that are secret, or those that are not. */
  values(kind: "secret" | "plain"): Record<string, string> {
    const chosen = [...this.#values].filter(
      ([name]) => Boolean(this.#declared.get(name)?.secret) === (kind === "secret"),
    );
    return Object.fromEntries(chosen.map(([name, value]) => [name, String(value)]));
  }

  /** How to set each variable that is needed and has no value. */
  missing(unneeded: readonly string[]): string[] {
    return [...this.#declared]
      .filter(([name, { optional }]) => !optional && !this.#values.has(name))
      .filter(([name]) => !unneeded.includes(name))
      .map(([name]) => this.#howToSet(name));
  }

  /** What placeholders stand for: the variables, then `scope`, then `now`. */
  with(scope: Readonly<Record<string, unknown>>): Values {
    // One moment for all the pages of a listing, as a cursor holds only for the same query.
    const now = Date.now();
    const known = { now: new Date(now).toISOString(), ...scope };
    return {
      isVerbatim: (name) => this.#declared.get(name)?.verbatim ?? false,
      get: (name) => {
        if (this.#declared.has(name)) return this.#value(name, now);
        const value = getPath(known, name);
        if (value !== undefined) return value;
        const [owner = "", ...rest] = pathSteps(name);
        const why =
          Object.hasOwn(known, owner) && rest.length > 0
            ? `the ${owner} lacks it`
            : "it has no value here";
        throw failure("EINVAL", `the spec uses {${name}}, but ${why}; correct the spec`);
      },
    };
  }

  #value(name: string, now: number): unknown {
    const value = this.#values.get(name);
    if (value === undefined) throw failure("EINVAL", `this needs ${this.#howToSet(name)}`);
    const { time, all = "", env = name } = this.#declared.get(name) ?? {};
    return time ? timeAs(time, ALL.test(String(value)) ? all : String(value), env, now) : value;
  }

  #howToSet(name: string): string {
    const { env, description } = this.#declared.get(name) ?? {};
    const how = env ? `export ${env}=…` : `give the variable ${name} a value`;
    return `${env ?? name}${description ? ` (${description})` : ""}: ${how}`;
  }
}

function timeAs(form: "unix" | "iso", text: string, name: string, now: number): string | number {
  if (ALL.test(text)) return "";
  const [, count, unit = ""] = /^([+-]\d{1,5})([mhdw])$/.exec(text) ?? [];
  const isDate = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.test(text);
  const time = isDate ? Date.parse(text) : now + Number(count) * (UNIT_MS[unit] ?? NaN);
  if (Number.isNaN(time) || (isDate && !isRealDay(text.slice(0, 10)))) {
    throw new Error(`${name} must be a time such as -30d, +12h or 2026-01-31, or all`);
  }
  const seconds = Math.floor(time / 1000);
  return form === "unix" ? seconds : new Date(1000 * seconds).toISOString().replace(".000", "");
}
