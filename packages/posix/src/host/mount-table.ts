import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import type { MountHandle } from "./mount-handle.js";
import { programOutput } from "./program.js";

/** One line of the kernel's mount table. Reading the table touches none of the mounts. */
export interface MountEntry {
  /** Tells this mount from others, also at the same point. */
  readonly identity: string;
  readonly point: string;
  readonly type: string;
  readonly source: string;
  readonly options: string;
}

const MOUNTINFO = "/proc/self/mountinfo";
const BSD_MOUNT = "/sbin/mount";

/** Every mount, each after those that it covers. Never waits on libuv's pool. */
export async function readMountTable(): Promise<MountEntry[]> {
  if (process.platform !== "darwin") return readMountTableSync();
  return parseMountOutput(await programOutput(BSD_MOUNT, []));
}

/** Like `readMountTable`, for callers that cannot wait. Empty where the system has no table. */
export function readMountTableSync(): MountEntry[] {
  if (process.platform === "darwin") {
    return parseMountOutput(execFileSync(BSD_MOUNT, { cwd: "/", encoding: "utf8", timeout: 5000 }));
  }
  return existsSync(MOUNTINFO) ? parseMountInfo(readFileSync(MOUNTINFO, "utf8")) : [];
}

/** Reads the format of proc_pid_mountinfo(5). */
export function parseMountInfo(text: string): MountEntry[] {
  return text.split("\n").flatMap((line) => {
    const fields = line.split(" ").map(unescapeOctal);
    const [id, , device, , point] = fields;
    if (point === undefined) return [];
    const [type = "", source = "", options = ""] = fields.slice(fields.indexOf("-", 6) + 1);
    return { identity: `${id} ${device} ${type} ${source}`, point, type, source, options };
  });
}

/** Reads what macOS's `mount` prints: `SOURCE on POINT (TYPE, OPTION, …)`. */
export function parseMountOutput(text: string): MountEntry[] {
  return Array.from(
    text.matchAll(/^(.+?) on (\/.*) \(([^,()]+)(?:, ([^()]*))?\)$/gm),
    ([, source = "", point = "", type = "", options = ""]) => ({
      identity: `${source} ${point}`,
      point,
      type,
      source,
      options,
    }),
  );
}

/** The mount that a program sees at `point`, if one is there. */
export function mountAt(table: readonly MountEntry[], point: string): MountEntry | undefined {
  return table.findLast((entry) => entry.point === point);
}

/** The transport of a routefs mount; `undefined` for any other mount. */
export function transportOf(entry: MountEntry): MountHandle["transport"] | undefined {
  if (entry.type === "fuse.routefs") return "fuse";
  if (entry.type === "nfs" && entry.source.startsWith("127.0.0.1:/routefs-")) return "nfs";
  return undefined;
}

function unescapeOctal(field: string): string {
  return field.replace(/\\([0-7]{3})/g, (_, octal: string) =>
    String.fromCharCode(Number.parseInt(octal, 8)),
  );
}
