import type { Command } from "commander";
import { combine, type Part } from "./combine.js";
import { localSource } from "./local.js";
import { addServiceFlags } from "./service-flags.js";
import { services as shipped, type Service, type Services } from "./services.js";
import { SourceError, splitName, WORKSPACE_PREFIX, type Source } from "./source.js";
import { workspaceSource } from "./workspace.js";

const SEVERAL =
  "Several sources each get a directory, which NAME=SOURCE names.\n" +
  "Add --help to a service's name to see its options.";

/**
 * Adds to `command` the flags of the services that `args` mention. Gives the function that, after
 * parsing, recognises the words that are sources, or ends the command with a usage error.
 */
export async function addSourceWords(
  command: Command,
  args: readonly string[],
  services: Services = shipped,
): Promise<(words: readonly string[]) => Promise<Part[]>> {
  const names = [...services.keys()].join(", ");
  const offer =
    `a service (${names}), a folder, ${WORKSPACE_PREFIX}NAME, ` +
    "or a module whose default export is a FileSystem";
  command.addHelpText("after", `\nA SOURCE is ${offer}.\n${SEVERAL}`);
  // A misspelt service shows first as an unknown flag.
  command.showHelpAfterError(`Run ${command.name()} --help for the options (services: ${names}).`);
  const readServices = addServiceFlags(command, await loadMentioned(services, args));

  return async (words) => {
    try {
      if (words.length === 0) throw new SourceError(`name a source: ${offer}`);
      const named = words.map(splitName);
      const used = await readServices(new Set(named.map(({ text }) => text)));
      const parts = named.map(({ name, text }) => {
        const source = used.get(text) ?? namedWorkspace(text) ?? localSource(text);
        if (source) return { name, source };
        throw new SourceError(`${JSON.stringify(text)} is no source; name ${offer}`);
      });
      // Names that clash are a usage error too.
      combine(parts);
      return parts;
    } catch (error) {
      if (error instanceof SourceError) command.error(error.message);
      throw error;
    }
  };
}

function namedWorkspace(text: string): Source | undefined {
  if (!text.startsWith(WORKSPACE_PREFIX)) return undefined;
  return workspaceSource(text.slice(WORKSPACE_PREFIX.length).normalize());
}

/** Which words are sources is known only once their flags are, so any mention loads a service. */
async function loadMentioned(
  services: Services,
  args: readonly string[],
): Promise<Map<string, Service>> {
  const words = new Set(args.map((word) => splitName(word.replace(/^--base=/, "")).text));
  const loaded = new Map<string, Service>();
  for (const [name, load] of services) {
    if (words.has(name)) loaded.set(name, (await load()).command);
  }
  return loaded;
}
