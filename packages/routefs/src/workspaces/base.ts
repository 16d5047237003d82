import { randomUUID } from "node:crypto";
import { shellQuote } from "@routefs/posix/host";
import type { WorkspaceInfo } from "@routefs/workspace";
import { z } from "zod";
import type { Part } from "../sources/combine.js";
import { WORKSPACE_PREFIX, type Origin } from "../sources/source.js";

const VERSION = 1;

const origin = z.union([
  z.object({
    kind: z.literal("service"),
    service: z.string(),
    flags: z.array(z.string()).readonly(),
  }),
  z.object({ kind: z.enum(["folder", "module"]), path: z.string().startsWith("/") }),
  z.object({ kind: z.literal("workspace"), workspace: z.string() }),
]) satisfies z.ZodType<Origin>;

const base = z.object({
  version: z.literal(VERSION),
  /** Random, so that trust in this base does not extend to another that names the same sources. */
  id: z.string(),
  sources: z.array(z.object({ name: z.string().nullable(), origin })).min(1),
});

/** A workspace's base, as its `meta` holds it under `routefsBase`. */
export type Base = z.infer<typeof base>;

/** The base to remember for some sources. Refuses a flag that may hold a secret. */
export function baseFrom(parts: readonly Part[]): Base {
  const sources = parts.map(({ name, source }) => ({ name: name ?? null, origin: source.origin }));
  for (const source of sources) {
    if (source.origin.kind === "service") source.origin.flags.forEach(refuseSecret);
  }
  return { version: VERSION, id: randomUUID(), sources };
}

function refuseSecret(flag: string): void {
  const [name, ...value] = flag.split("=");
  const url = URL.parse(value.join("="));
  if (!url?.host || !(url.username || url.password || url.search || url.hash)) return;
  throw new Error(
    `${name} would be stored, so its URL may hold no user, password, query or fragment; ` +
      "give the key in the environment",
  );
}

/** The base that a workspace remembers, if it has one that this release can read. */
export function readableBase({ meta }: WorkspaceInfo): Base | undefined {
  return base.safeParse(meta["routefsBase"]).data;
}

/** The base that a workspace remembers, if any. Throws if this release cannot read it. */
export function baseOf(info: WorkspaceInfo): Base | undefined {
  const found = readableBase(info);
  if (found || info.meta["routefsBase"] === undefined) return found;
  throw new Error(`the base of ${info.name} is damaged, or from a newer routefs; try upgrading`);
}

/** The sources of a workspace's base as a person would type them. Never throws. */
export function describeBase(info: WorkspaceInfo): string[] {
  if (info.meta["routefsBase"] === undefined) return [];
  return (
    readableBase(info)?.sources.map((source) => {
      const [text = "", ...flags] = wordsOf(source.origin);
      const word = source.name === null ? text : `${source.name}=${text}`;
      return [word, ...flags].map(quoteAroundEquals).join(" ");
    }) ?? ["(unreadable)"]
  );
}

/** Whether a workspace lies directly over the workspace `name`. */
export function liesOver(info: WorkspaceInfo, name: string): boolean {
  const sources = readableBase(info)?.sources ?? [];
  return sources.some(({ origin: from }) => from.kind === "workspace" && from.workspace === name);
}

function quoteAroundEquals(word: string): string {
  return word.split("=").map(shellQuote).join("=");
}

function wordsOf(from: Origin): string[] {
  if (from.kind === "service") return [from.service, ...from.flags];
  return [from.kind === "workspace" ? WORKSPACE_PREFIX + from.workspace : from.path];
}
