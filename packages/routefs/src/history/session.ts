import { resolve } from "node:path";
import type { FileSystem } from "@routefs/core";
import { withoutPassword } from "@routefs/workspace/internal/location";
import { InvalidArgumentError, type Command } from "commander";
import { wholeNumber } from "../arguments.js";
import type { Layer, LayerContext } from "../layers/layer.js";
import { whyUnrecorded } from "../mounts/live.js";
import { closing } from "../sources/closing.js";
import { combine, type Part } from "../sources/combine.js";
import type { OpenContext } from "../sources/source.js";
import type { OpenParts } from "../workspaces/over-base.js";
import { withHistoryGuide } from "./guide.js";
import { identityOf, storableOrigin, type Remembered } from "./identity.js";
import { lazyStore, type LazyStore } from "./lazy-store.js";
import { announceRoots, type LiveRoot } from "./live-roots.js";

const MAX_LOCK_SECONDS = 7 * 24 * 60 * 60;

interface Flags {
  readonly history: boolean;
  readonly historyName?: string;
  readonly lockSeconds?: number;
}

/** A session's sources with history over each service and spec. */
export interface SessionHistory {
  readonly parts: readonly Part[];
  /** Puts `layers` over the opened parts, and closes the store with them. */
  finish(
    sources: FileSystem,
    layers: Layer,
    context: OpenContext & LayerContext,
  ): Promise<FileSystem>;
}

/** Adds the flags of history. After parsing, the result puts it over a session's sources. */
export function addHistoryFlags(
  command: Command,
  readLocation: () => string,
): (parts: readonly Part[]) => SessionHistory {
  addChoiceFlags(command).option(
    "--lock-seconds <number>",
    "let a NAME.lock last so long (default: 600)",
    wholeNumber(1, MAX_LOCK_SECONDS),
  );
  return (parts) => sessionHistory(parts, readLocation(), command.opts<Flags>());
}

/** The same for `routefs commit`, whose changes obey locks and are logged like a session's. */
export function addCommitFlags(command: Command): (location: string) => OpenParts {
  addChoiceFlags(command);
  return (location) => async (parts, context) => {
    const history = sessionHistory(parts, location, command.opts<Flags>());
    return history.finish(await combine(history.parts).open(context), (fs) => fs, context);
  };
}

function addChoiceFlags(command: Command): Command {
  return command
    .option("--no-history", "keep no log, versions, drafts or locks of services and specs")
    .option("--history-name <name>", "keep history under this name, whatever the key", parseName);
}

function sessionHistory(parts: readonly Part[], location: string, flags: Flags): SessionHistory {
  const { historyName: account = null, lockSeconds } = flags;
  const roots: LiveRoot[] = [];
  let store: LazyStore | undefined;

  function withHistory({ name, source }: Part): Part {
    const { origin, grants = [] } = source;
    if (!flags.history || (origin.kind !== "service" && origin.kind !== "spec"))
      return { name, source };
    const directory = name ?? (parts.length === 1 ? "" : source.defaultName);
    const open = async (context: OpenContext): Promise<FileSystem> => {
      const { history } = await import("@routefs/workspace/history");
      const { mountPoint, log } = context;
      const meta: Remembered = {
        version: 1,
        origin: storableOrigin(origin),
        grants,
        account,
        directory,
        ...(mountPoint !== undefined && { root: resolve(mountPoint, directory) }),
      };
      const identity = identityOf(source, account);
      roots.push({ directory, source: identity, store: withoutPassword(location) });
      return history(withHistoryGuide(await source.open(context)), {
        store: (store ??= lazyStore(location, log)).open,
        source: identity,
        meta,
        lockMs: lockSeconds && lockSeconds * 1000,
      });
    };
    return { name, source: { ...source, open } };
  }

  return {
    parts: parts.map(withHistory),
    async finish(sources, layers, context) {
      const { mountPoint, log } = context;
      const layered = await layers(sources, context);
      if (!store) return layered;
      try {
        if (mountPoint !== undefined) announceRoots(roots);
      } catch (error) {
        log(`routefs versions and rollback will not know this mount: ${whyUnrecorded(error)}`);
      }
      return closing(layered, store.close);
    },
  };
}

function parseName(text: string): string {
  if (/^[\p{L}\p{N}_][\p{L}\p{N}_.@+-]{0,63}$/u.test(text)) return text;
  throw new InvalidArgumentError("Give up to 64 letters, digits or _.@+-, such as acme.");
}
