import { addSchemaFlags } from "@routefs/cli/internal";
import { Command, Option } from "commander";
import type { Service } from "./services.js";
import { SourceError, type Source } from "./source.js";

/** One service's claim to a flag. */
interface Claim {
  readonly service: string;
  readonly option: Option;
  readonly take: (value: string | undefined) => void;
}

/**
 * Adds the flags of services to `command`. Gives the function that, after parsing, makes sources
 * of the services in use.
 *
 * A switch such as `--demo` goes to every service that has it. A value goes to one only, or an
 * `--api-url` would send one service's key to another: `--linear-api-url` says which.
 */
export function addServiceFlags(
  command: Command,
  services: ReadonlyMap<string, Service>,
): (used: ReadonlySet<string>) => Promise<Map<string, Source>> {
  const taken = command.options.flatMap(({ long }) => long ?? []);
  const claims = new Map<string, Claim[]>();
  const given: { flag: string; value: string | undefined }[] = [];
  const makers = new Map<string, () => Promise<Source>>();

  function add(flag: string, claim: Claim, hidden: boolean): void {
    const earlier = claims.get(flag) ?? [];
    claims.set(flag, [...earlier, claim]);
    if (earlier.length > 0) return;
    const { flags, description } = claim.option;
    const option = new Option(flags.replace(/^\S+/, flag), description).hideHelp(hidden);
    option.negate = false;
    command.addOption(option.helpGroup("Options of services:"));
    command.on(`option:${option.name()}`, (value?: string) => given.push({ flag, value }));
  }

  for (const [name, service] of services) {
    const own = new Command().copyInheritedSettings(command);
    const readOptions = service.options && addSchemaFlags(own, service.options, taken);
    const flags: string[] = [];
    for (const option of own.options) {
      const take: Claim["take"] = (value) => {
        const flag = `--${option.name()}${value === undefined ? "" : `=${value}`}`;
        flags.push(flag);
        own.parseOptions([flag]);
      };
      add(`--${option.name()}`, { service: name, option, take }, option.hidden);
      add(`--${name}-${option.name()}`, { service: name, option, take }, true);
    }
    makers.set(name, async () => {
      const options = (await readOptions?.()) ?? {};
      return {
        origin: { kind: "service", service: name, flags },
        defaultName: name,
        open: ({ log }) => service.create(options, { log }),
        examples: (root) => service.examples?.(root, options) ?? [],
      };
    });
  }

  return async (used) => {
    for (const { flag, value } of given) {
      for (const { take } of takers(flag, claims.get(flag) ?? [], used)) take(value);
    }
    const sources = new Map<string, Source>();
    for (const [name, make] of makers) if (used.has(name)) sources.set(name, await make());
    return sources;
  };
}

function takers(flag: string, claims: readonly Claim[], used: ReadonlySet<string>): Claim[] {
  const present = claims.filter(({ service }) => used.has(service));
  if (present.length === 0) {
    const owners = claims.map(({ service }) => service).join(" or ");
    throw new SourceError(`${flag} is a flag of ${owners}, which is not among the sources`);
  }
  if (present.length > 1 && present.some(({ option }) => option.required)) {
    const spellings = present.map(({ service, option }) => `--${service}-${option.name()}`);
    throw new SourceError(`several sources take ${flag}; write ${spellings.join(" or ")}`);
  }
  return present;
}
