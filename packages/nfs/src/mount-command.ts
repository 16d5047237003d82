import { isIPv6 } from "node:net";
import { resolve } from "node:path";
import type { HostOptions } from "@routefs/posix/host";
import { MAX_TRANSFER_BYTES } from "./limits.js";

const DEFAULT_DEADLINE_MS = 30_000;
/** Linux waits no longer than ten minutes for one transmission. */
const MAX_TIMEO = 6000;

/** Where a client finds an export. */
export interface Source {
  readonly address: string;
  readonly port: number;
  readonly exportPath: string;
}

/** A program and its arguments. */
export interface Command {
  readonly program: string;
  readonly args: readonly string[];
}

/** The command that mounts `source`: `mount_nfs` on macOS, and Linux's `mount` elsewhere. */
export function mountCommand(
  platform: NodeJS.Platform,
  { address, port, exportPath }: Source,
  mountPoint: string,
  { readOnly, deadlineMs = DEFAULT_DEADLINE_MS }: HostOptions,
): Command {
  const host = address === "0.0.0.0" || address === "::" ? "127.0.0.1" : address;
  const tcp = isIPv6(host) ? "tcp6" : "tcp";
  const operands = [`${isIPv6(host) ? `[${host}]` : host}:${exportPath}`, resolve(mountPoint)];
  const shared = [
    "vers=3",
    `port=${port}`,
    `mountport=${port}`,
    `rsize=${MAX_TRANSFER_BYTES}`,
    `wsize=${MAX_TRANSFER_BYTES}`,
    "actimeo=1",
    "nosuid",
    "nodev",
    "soft", // A dead server gives errors in the end, not processes that hang for ever.
    ...patience(deadlineMs),
    ...(readOnly ? ["ro"] : []),
  ];

  if (platform === "darwin") {
    // `dumbtimer` makes `timeo` count, in place of an estimate from the quick replies.
    const own = ["tcp", "locallocks", "nfc", "nonegnamecache", "intr", "dumbtimer"];
    return { program: "mount_nfs", args: ["-o", [...shared, ...own].join(","), ...operands] };
  }
  const own = [`proto=${tcp}`, `mountproto=${tcp}`, `addr=${host}`];
  own.push("nolock", "noacl", "lookupcache=positive");
  // With `-i` the kernel does it all, and nfs-common need not be installed.
  const args = ["-i", "-t", "nfs", "-o", [...shared, ...own].join(","), ...operands];
  return { program: "mount", args };
}

/**
 * A client that gave up before the handler's deadline would report EIO for a write that then lands.
 * One request can take two calls on the volume. `timeo` counts tenths of a second.
 */
function patience(deadlineMs: number): string[] {
  const tenths = Math.ceil((2 * deadlineMs + 5000) / 100);
  const retransmissions = Math.min(Math.ceil(tenths / MAX_TIMEO), 1000);
  return [`timeo=${Math.min(tenths, MAX_TIMEO)}`, `retrans=${retransmissions}`];
}
