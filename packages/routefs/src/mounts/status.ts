import { shellQuote, transportOf, type MountEntry } from "@routefs/posix/internal";
import { columns, moment } from "../output/text.js";
import { WORKSPACE_PREFIX } from "../sources/source.js";
import { healthOf, type Health } from "./health.js";
import { isRecordOf, isRunning, listedMounts, type LiveMount } from "./live.js";
import { ownMounts } from "./own.js";
import type { RateLimit, ServiceState } from "./service-watch.js";

/** A mount, as `routefs status --json` shows it. */
export interface MountStatus {
  readonly mountPoint: string;
  readonly transport: ReturnType<typeof transportOf>;
  readonly health: Health;
  /** Known only while a `routefs mount` serves it. */
  readonly pid: number | undefined;
  readonly sources: readonly string[];
  readonly services: readonly ServiceState[];
}

/** This user's routefs mounts. Calls no service. */
export async function mountStatuses(): Promise<MountStatus[]> {
  const records = listedMounts();
  const ours = await ownMounts();
  return Promise.all(ours.map((entry) => statusOf(entry, records)));
}

async function statusOf(entry: MountEntry, records: readonly LiveMount[]): Promise<MountStatus> {
  const matching = records.filter((record) => isRecordOf(record, entry));
  const server = matching.find(isRunning);
  const health = await healthOf(entry, server !== undefined);
  // The kernel reuses identities, so a killed process's record fits only a dead mount, and alone.
  const record = server ?? (health === "dead" && matching.length === 1 ? matching[0] : undefined);
  return {
    mountPoint: entry.point,
    transport: transportOf(entry),
    health,
    pid: server?.pid,
    sources: record?.sources ?? record?.workspaces.map(({ name }) => WORKSPACE_PREFIX + name) ?? [],
    services: record?.services ?? [],
  };
}

/** A mount's status for a person. */
export function statusLines(status: MountStatus): string[] {
  const { mountPoint, transport = "", health, pid, sources, services } = status;
  const rows = [
    ...sources.map((source) => ["source", source]),
    ...services.flatMap(serviceRows),
    ...adviceFor(status).map((advice) => ["fix", advice]),
  ];
  const how = [transport.toUpperCase(), ...(pid === undefined ? [] : [`process ${pid}`])];
  return [
    `${mountPoint}: ${health} (${how.join(", ")})`,
    ...columns(rows).map((row) => `  ${row}`),
  ];
}

function serviceRows({ service, rateLimit, lastFailure }: ServiceState): string[][] {
  const rows = [
    ["rate limit", `${service}: ${rateLimit ? limitText(rateLimit) : "none reported"}`],
  ];
  if (!lastFailure) return rows;
  const { at, reason, isOver } = lastFailure;
  const what = reason.startsWith(service) ? reason : `${service}: ${reason}`;
  const when = `${moment(new Date(at))}${isOver ? ", and has answered since" : ""}`;
  return [...rows, [isOver ? "last failure" : "failing", `${what} (${when})`]];
}

function limitText({ remaining, limit, resetsAt }: RateLimit): string {
  const left = `${remaining}${limit === undefined ? "" : ` of ${limit}`} left`;
  if (resetsAt === undefined) return left;
  const reset = new Date(resetsAt);
  return reset > new Date()
    ? `${left}, until ${moment(reset)}`
    : `renewed at ${moment(reset)}, when it had ${left}`;
}

function adviceFor({ health, mountPoint }: MountStatus): string[] {
  if (health === "serving") return [];
  const unmount = `routefs unmount ${shellQuote(mountPoint)}`;
  return [health === "dead" ? unmount : `if Ctrl-Z stopped it, run fg there; or else: ${unmount}`];
}
