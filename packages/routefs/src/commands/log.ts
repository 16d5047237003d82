import { count } from "@routefs/core/internal";
import { columns, moment } from "../output/text.js";
import type { Run } from "../subcommand.js";
import { parseStoreCommand } from "../workspaces/command.js";
import { parsePositive, parseSince } from "../workspaces/log-flags.js";

interface Flags {
  readonly source?: string;
  readonly tool?: string;
  readonly actor?: string;
  readonly since?: Date;
  readonly before?: number;
  readonly limit: number;
}

/** `routefs log [NAME]`: the history of services and specs, or a workspace's audit log. */
export const run: Run = async (command, args) => {
  command
    .option("--source <name>", "without NAME: only the changes to this source")
    .option("--tool <name>", "with NAME: only the calls of this tool")
    .option("--actor <name>", "only what this actor did")
    .option("--since <when>", "only since an age such as 2h, or an ISO 8601 date", parseSince)
    .option("--before <id>", "only entries before this one", parsePositive)
    .option("--limit <number>", "at most this many entries", parsePositive, 100);
  const { name, print, withStore, withRecords } = parseStoreCommand(command, "[NAME]", args);
  const { source, tool, actor, since, before, limit } = command.opts<Flags>();
  if (command.args.length === 0) {
    if (tool !== undefined) command.error("--tool needs a workspace: routefs log NAME --tool TOOL");
    const { printHistory } = await import("../history/print-log.js");
    await withStore((store) => printHistory(store, { source, actor, since, before, limit }, print));
    return 0;
  }
  if (source !== undefined) command.error(`--source is for history; leave out ${name}`);

  const kind = tool === undefined ? undefined : "tool";
  const { entries, totals } = await withRecords(async ({ log: audit }) => ({
    entries: await audit.list({ kind, name: tool, actor, since, before, limit }),
    totals: (await audit.totals({ actor, since })).filter((sum) => !kind || sum.tool === tool),
  }));

  const history = entries.map((entry) => [
    `${entry.id}`,
    moment(entry.startedAt),
    entry.actor ?? "-",
    entry.name,
    `${Math.round(entry.durationMs)} ms`,
    entry.path ?? "",
    entry.error === undefined ? "" : `failed: ${entry.error}`,
  ]);
  const sums = totals.map((sum) => [
    sum.tool,
    count(sum.calls, "call"),
    count(sum.errors, "error"),
    `${Math.round(sum.durationMs)} ms`,
  ]);
  await print({ entries, totals }, [
    ...(history.length > 0 ? columns(history) : ["No entries."]),
    ...(sums.length > 0 ? ["", "Totals by tool:", ...columns(sums)] : []),
  ]);
  return 0;
};
