import type { FileSystem } from "@routefs/core";
import {
  MountError,
  type MountHandle,
  type MountOptions as TransportOptions,
} from "@routefs/posix/host";
import { transports } from "./transports.js";

/** Options of `mount`. */
export interface MountOptions extends TransportOptions {
  /** Default: `"auto"`, which takes NFS where this user can mount it, and FUSE otherwise. */
  readonly transport?: "auto" | "nfs" | "fuse" | undefined;
}

const TRY_AUTO = 'try the transport "auto"';

/**
 * Shows a `FileSystem` as a directory of this machine, until `unmount()`, an outside `umount`, or
 * SIGINT, SIGTERM or SIGHUP. Unmounting leaves the `FileSystem` open.
 *
 * This process serves the mount, so a synchronous call on it from this process hangs for ever.
 */
export async function mount(fs: FileSystem, options: MountOptions): Promise<MountHandle> {
  const { transport = "auto", ...rest } = options;
  const hindrances: string[] = [];

  for (const name of candidates(transport)) {
    const candidate = await transports[name]();
    const obstacle = await candidate.obstacle();
    if (obstacle) {
      hindrances.push(`${name.toUpperCase()}: ${obstacle.missing}\n    fix: ${obstacle.fix}`);
      continue;
    }
    try {
      return await candidate.mount(fs, rest);
    } catch (error) {
      // A sandbox can deny the mount call itself, which no check foresees.
      if (!(error instanceof MountError) || error.code === "BAD_MOUNT_POINT") throw error;
      // Further lines send the reader to this package.
      const [reason] = error.message.split("\n");
      if (transport !== "auto") throw new MountError(`${reason}; ${TRY_AUTO}`, { cause: error });
      hindrances.push(`${name.toUpperCase()}: ${reason}`);
    }
  }

  const heading =
    transport === "auto"
      ? "cannot mount on this machine; mend either of these:"
      : `cannot mount with this transport; ${TRY_AUTO}, or mend this:`;
  throw new MountError([heading, ...hindrances].join("\n  "), { code: "NO_TRANSPORT" });
}

function candidates(transport: string): MountHandle["transport"][] {
  if (transport === "auto") return ["nfs", "fuse"];
  if (transport === "nfs" || transport === "fuse") return [transport];
  throw new TypeError(`there is no transport "${transport}"; choose "auto", "nfs" or "fuse"`);
}
