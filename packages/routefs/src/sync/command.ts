import { unlessMissing } from "@routefs/core/internal";
import type { Connection } from "@routefs/server/internal";
import { openStore, type Store, type Workspace } from "@routefs/workspace";
import { sync, type SyncOutcome } from "@routefs/workspace/internal";
import { currentActor } from "../actor.js";
import { printOutcome } from "../output/outcome.js";
import { log, type Print } from "../output/print.js";
import { columns } from "../output/text.js";
import { connectTo, TOKEN_VARIABLE } from "../sources/remote.js";
import { SourceError } from "../sources/source.js";
import { NAME, type Run } from "../subcommand.js";
import { parseStoreCommand } from "../workspaces/command.js";
import { overBase } from "../workspaces/over-base.js";
import { selection } from "../workspaces/selection.js";
import { servedSide } from "./served.js";

type Direction = "push" | "pull";

interface Flags {
  readonly force?: true;
  readonly dryRun?: true;
  readonly checkpoint: boolean;
}

/** `routefs push` or `routefs pull`, each with `NAME URL [PATH...]`. */
export function syncCommand(direction: Direction): Run {
  return async (command, args) => {
    const winner = direction === "push" ? "workspace's" : "server's";
    command
      .option("--force", `let the ${winner} content win a conflict`)
      .option("--dry-run", "show what would be applied, and change nothing")
      .option("--no-checkpoint", "save no checkpoint before the first change")
      .addHelpText(
        "after",
        `\nURL is https://HOST/v1/workspaces/ID. Set ${TOKEN_VARIABLE} for it.`,
      );
    const parsed = parseStoreCommand(command, "<NAME> <URL> [PATH...]", args);
    const { name, words, print, withStore } = parsed;
    const [url = "", ...paths] = words;
    const flags = command.opts<Flags>();
    const call = { actor: currentActor() };

    const connection = await connectTo(url, log).catch((error: unknown) => {
      if (error instanceof SourceError) command.error(error.message);
      throw error;
    });
    const peer = servedSide(connection, call);
    const options = { ...flags, ...call, ...selection(paths), direction, url: connection.url.href };
    const outcome = await withStore(
      async (store) => {
        const work = (workspace: Workspace): Promise<SyncOutcome> => sync(workspace, peer, options);
        if (direction === "pull" && !(await unlessMissing(store.info(name))))
          return inNewWorkspace(store, name, connection, flags, work);
        const { workspace, close } = await overBase(name, { log, store: async () => store });
        return work(workspace).finally(close);
      },
      { create: direction === "pull" && !flags.dryRun },
    ).finally(() => connection.close());
    return report(print, outcome, { name, direction, dryRun: !!flags.dryRun });
  };
}

/** A wrong URL or token leaves no workspace behind, and neither does a dry run. */
async function inNewWorkspace<T>(
  store: Store,
  name: string,
  connection: Connection,
  { dryRun }: Flags,
  work: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  if (dryRun) {
    const scratch = await openStore(":memory:");
    return scratch
      .workspace(name)
      .then(work)
      .finally(() => scratch.close());
  }
  await connection.send("/", { route: "stat", query: { path: "/" } });
  const workspace = await store.workspace(name);
  log(`Created ${name}.`);
  return work(workspace);
}

function report(
  print: Print,
  outcome: SyncOutcome,
  run: { name: string; direction: Direction; dryRun: boolean },
): Promise<number> {
  const { name, direction, dryRun } = run;
  const { checkpoint, leftOut } = outcome;
  if (leftOut.length > 0) log(`${NAME}: a service's files are not synced: ${leftOut.join(", ")}`);
  if (checkpoint)
    log(`Saved checkpoint ${checkpoint} ${direction === "push" ? "on the server" : `of ${name}`}.`);
  if (dryRun) log("This is a dry run: nothing is changed.");
  const advice = [
    `Each side keeps what it has there. Remove the cause and ${direction} again, or:`,
    ...columns([
      ["  routefs exec URL -- cat PATH", "shows what the server has"],
      [`  routefs pull ${name} URL PATH --force`, "takes what the server has"],
      [`  routefs push ${name} URL PATH --force`, "overwrites what the server has"],
    ]),
  ];
  return printOutcome(print, outcome, advice.join("\n"));
}
