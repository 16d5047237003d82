import type { FileSystem } from "@routefs/core";
import { createVolume } from "../create-volume.js";
import type { Volume, VolumeOptions } from "../volume.js";
import { keepOnDisk } from "./keep-on-disk.js";
import type { HostOptions } from "./mount-handle.js";

/** A volume that keeps refused bytes on this machine's disk, and acts as `AGENT_ID` by default. */
export function hostVolume(
  fs: FileSystem,
  options: HostOptions & Pick<VolumeOptions, "clientCachesDirectories"> = {},
): Volume {
  return createVolume(fs, {
    ...options,
    actor: options.actor ?? (process.env.AGENT_ID || undefined),
    keep: keepOnDisk(options.keepDirectory),
  });
}
