import type { Command } from "commander";
import { catalog } from "../connectors/catalog.js";
import { isSpecName, listingMistakes } from "../connectors/spec-file.js";
import { log } from "../output/print.js";
import { combine, type Part } from "./combine.js";
import { connectorIn, isShadowed } from "./connector.js";
import { withoutSecrets } from "./describe.js";
import { sourcesHelp, sourcesInBrief } from "./help.js";
import { localPath, localSource, statIfPresent } from "./local.js";
import { namedRemote } from "./remote.js";
import { addServiceFlags } from "./service-flags.js";
import { services as shipped, type Service, type Services } from "./services.js";
import {
  CONNECTOR_PREFIX,
  SourceError,
  splitName,
  WORKSPACE_PREFIX,
  type Source,
} from "./source.js";
import { explainUnknownFlags } from "./unknown-flags.js";
import { workspaceSource } from "./workspace.js";

/**
 * Adds to `command` the flags of the services that `args` mention. Gives the function that, after
 * parsing, recognises the words that are sources, or ends the command with a usage error.
 */
export async function addSourceWords(
  command: Command,
  args: readonly string[],
  services: Services = shipped,
): Promise<(words: readonly string[], mountPoint?: string) => Promise<Part[]>> {
  const names = [...services.keys()].join(", ");
  const offer = sourcesInBrief(names);
  command.addHelpText("after", sourcesHelp(names));

  const mentioned = await listingMistakes(command, () =>
    loadMentioned(services, mentions(command, args)),
  );
  explainUnknownFlags(
    command,
    names,
    [...mentioned.keys()].some((word) => !services.has(word)),
  );
  const readServices = addServiceFlags(command, mentioned);

  return async (words, mountPoint) => {
    try {
      if (words.length === 0) throw new SourceError(`name a source: ${offer}`);
      const named = words.map(splitName);
      const texts = new Set(named.map(({ text }) => text));
      for (const text of texts) {
        if (services.has(text) || !isShadowed(text, mountPoint)) continue;
        log(`${text} is the folder ./${text}. For the connector, write ${CONNECTOR_PREFIX}${text}`);
        texts.delete(text);
      }
      const used = await readServices(texts);
      const parts: Part[] = [];
      for (const { name, text } of named) {
        const source =
          used.get(text) ?? namedWorkspace(text) ?? (await namedRemote(text)) ?? localSource(text);
        if (!source) throw new SourceError(await whyNoSource(text, services, offer));
        parts.push({ name, source });
      }
      // Names that clash are a usage error too.
      combine(parts);
      return parts;
    } catch (error) {
      if (error instanceof SourceError) command.error(error.message);
      throw error;
    }
  };
}

async function whyNoSource(text: string, services: Services, offer: string): Promise<string> {
  const start = `${JSON.stringify(withoutSecrets(text))} is no source`;
  if (isSpecName(text)) return `${start}: there is no file ${localPath(text)}`;
  // What has a colon may be a URL with a password in it.
  if (/^[.~]|\//.test(text) && !text.includes(":")) {
    const path = localPath(text);
    return statIfPresent(path)
      ? `${start}: ${path} is a file, and no spec or module; name its folder`
      : `${start}: there is nothing at ${path}`;
  }
  const { nearest } = await import("@routefs/service/internal");
  const known = [...services.keys(), ...catalog().keys()];
  const near = nearest(known, text.replace(CONNECTOR_PREFIX, ""));
  if (near) return `${start}; did you mean ${near}? Or name ${offer}`;
  const isName = /^[\p{L}\p{N}_-]+$/u.test(text);
  return `${start}; ${isName ? `for a workspace write ${WORKSPACE_PREFIX}${text}, or ` : ""}name ${offer}`;
}

function namedWorkspace(text: string): Source | undefined {
  if (!text.startsWith(WORKSPACE_PREFIX)) return undefined;
  return workspaceSource(text.slice(WORKSPACE_PREFIX.length).normalize());
}

/** Which words are sources is known only once their flags are, so this is all that may be one. */
function mentions({ options }: Command, args: readonly string[]): Set<string> {
  const takesOtherValue = (flag = ""): boolean =>
    /^--(.+-)?var$/.test(flag) ||
    (flag !== "--base" && options.some(({ long, required }) => required && long === flag));
  const words = args
    .filter((_, at) => !takesOtherValue(args[at - 1]))
    .map((word) => word.replace(/^--base=/, ""))
    .filter((word) => !/^--[^=]*=/.test(word));
  return new Set(words.map((word) => splitName(word).text));
}

async function loadMentioned(
  services: Services,
  words: ReadonlySet<string>,
): Promise<Map<string, Service>> {
  const loaded = new Map<string, Service>();
  for (const word of words) {
    const service = (await services.get(word)?.())?.command ?? (await connectorIn(word));
    if (service) loaded.set(word, service);
  }
  return loaded;
}
