import * as disk from "node:fs";
import { join } from "node:path";
import { messageOf } from "@routefs/core/internal";
import { mountAt, readMountTable, statePath, type MountEntry } from "@routefs/posix/internal";
import { withoutPassword } from "@routefs/workspace/internal/location";
import { startOf } from "./process-identity.js";
import { watchServices, type ServiceState, type ServiceWatch } from "./service-watch.js";

const VERSION = 1;

/** What a session shows. */
export interface Served {
  /** As a person would type them. Early records lack them. */
  readonly sources?: readonly string[];
  readonly workspaces: readonly { readonly name: string; readonly store: string }[];
}

/** A mount that a `routefs mount` of this user made: one file in `mounts` in the state folder. */
export interface LiveMount extends Served {
  readonly version: typeof VERSION;
  readonly mountPoint: string;
  /** Tells the mount from a later one at the same point. */
  readonly identity: string;
  readonly pid: number;
  /** Tells the process from a later one with the same id. */
  readonly started: string;
  /** Each service that it has called. Early records lack them. */
  readonly services?: readonly ServiceState[];
}

/** Lists a mount that this process serves, until the process ends. */
export async function listAsLive(
  mountPoint: string,
  { sources, workspaces }: Served,
  watch: ServiceWatch = watchServices(),
): Promise<void> {
  const { pid } = process;
  const identity = mountAt(await readMountTable(), mountPoint)?.identity;
  const started = startOf(pid);
  if (!identity || !started) throw new Error("the system does not tell whose it is");
  const record: LiveMount = {
    version: VERSION,
    mountPoint,
    identity,
    pid,
    started,
    sources,
    workspaces: workspaces.map(({ name, store }) => ({ name, store: withoutPassword(store) })),
  };

  disk.mkdirSync(statePath("mounts"), { recursive: true, mode: 0o700 });
  const file = statePath("mounts", `${pid}.json`);
  watch((services) => {
    disk.writeFileSync(`${file}.new`, JSON.stringify({ ...record, services }), { mode: 0o600 });
    disk.renameSync(`${file}.new`, file);
  });
  process.once("exit", () => disk.rmSync(file, { force: true }));
}

/** What to say when `listAsLive` fails. The mount works all the same. */
export function unlistedWarning(error: unknown): string {
  return `This mount is not on the list of live mounts: ${whyUnrecorded(error)}`;
}

/** Why a mount could not be put on record, and the way out if the state folder is at fault. */
export function whyUnrecorded(error: unknown): string {
  const { path }: NodeJS.ErrnoException = Object(error);
  if (path === undefined) return messageOf(error);
  return `cannot write in ${statePath()}; set XDG_STATE_HOME to a folder of yours that has room`;
}

/** The listed mounts whose process still runs. */
export function liveMounts(): LiveMount[] {
  return listedMounts().filter(isRunning);
}

/** Every record, also those that a killed process has left. */
export function listedMounts(): LiveMount[] {
  const folder = statePath("mounts");
  const names = disk.existsSync(folder) ? disk.readdirSync(folder) : [];
  return names
    .filter((name) => name.endsWith(".json"))
    .flatMap((name) => readRecord(join(folder, name)) ?? []);
}

/** The record of a mount in the kernel's table, if a listed process serves it. */
export function serverOf(entry: MountEntry): LiveMount | undefined {
  return liveMounts().find((live) => isRecordOf(live, entry));
}

/** Whether a record was made for a mount in the kernel's table. */
export function isRecordOf(record: LiveMount, { identity, point }: MountEntry): boolean {
  return record.identity === identity && record.mountPoint === point;
}

/** Whether the process that made a mount still runs. */
export function isRunning({ pid, started }: LiveMount): boolean {
  return startOf(pid) === started;
}

/** Whether a mount shows the workspace `name` of a store. */
export function serves({ workspaces }: Served, name: string, store: string): boolean {
  return workspaces.some((shown) => shown.name === name && shown.store === withoutPassword(store));
}

/** A record that has just gone, is damaged or is from a newer release counts as none. */
function readRecord(file: string): LiveMount | undefined {
  try {
    const record: LiveMount = JSON.parse(disk.readFileSync(file, "utf8"));
    return record.version === VERSION && record.pid > 0 && record.started ? record : undefined;
  } catch {
    return undefined;
  }
}
