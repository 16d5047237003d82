import { addSessionFlags, type SessionPlan } from "@routefs/cli/internal";
import type { Command } from "commander";
import { NAME } from "../subcommand.js";
import { combine } from "./combine.js";
import { localSource } from "./local.js";
import { addServiceFlags } from "./service-flags.js";
import { services as shipped, type Service, type Services } from "./services.js";
import { SourceError, splitName, type OpenContext } from "./source.js";

type PlanSession = (
  words: readonly string[],
  where?: Pick<OpenContext, "mountPoint">,
) => Promise<SessionPlan>;

/**
 * Makes `command` take SOURCE arguments, with their flags and those of every session. Gives the
 * function that, after `args` are parsed, plans a session on the words that are sources.
 */
export async function addSources(
  command: Command,
  args: readonly string[],
  services: Services = shipped,
): Promise<PlanSession> {
  const names = [...services.keys()].join(", ");
  const offer =
    `a service (${names}), a folder, ` + "or a module whose default export is a FileSystem";
  command.argument("[words...]").addHelpText("after", `\nA SOURCE is ${offer}.\n${SEVERAL}`);
  // A misspelt service shows first as an unknown flag.
  command.showHelpAfterError(`Run ${command.name()} --help for the options (services: ${names}).`);
  const readFlags = addSessionFlags(command);
  const readServices = addServiceFlags(command, await loadMentioned(services, args));

  return async (words, where) => {
    try {
      if (words.length === 0) throw new SourceError(`name a source: ${offer}`);
      const named = words.map(splitName);
      const used = await readServices(new Set(named.map(({ text }) => text)));
      const parts = named.map(({ name, text }) => {
        const source = used.get(text) ?? localSource(text);
        if (source) return { name, source };
        throw new SourceError(`${JSON.stringify(text)} is no source; name ${offer}`);
      });
      const { open, examples } = combine(parts);
      const create: SessionPlan["create"] = (context) => open({ ...context, ...where });
      return { ...readFlags(), name: NAME, create, examples };
    } catch (error) {
      if (error instanceof SourceError) command.error(error.message);
      throw error;
    }
  };
}

const SEVERAL =
  "Several sources each get a directory, which NAME=SOURCE names.\n" +
  "Add --help to a service's name to see its options.";

/** Which words are sources is known only once their flags are, so any mention loads a service. */
async function loadMentioned(
  services: Services,
  args: readonly string[],
): Promise<Map<string, Service>> {
  const words = new Set(args.map((word) => splitName(word).text));
  const loaded = new Map<string, Service>();
  for (const [name, load] of services) {
    if (words.has(name)) loaded.set(name, (await load()).command);
  }
  return loaded;
}
