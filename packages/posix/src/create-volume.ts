import type { FileSystem } from "@routefs/core";
import { browsing } from "./inodes/browsing.js";
import { Inodes } from "./inodes/inodes.js";
import { naming } from "./inodes/naming.js";
import { shortcutting } from "./inodes/shortcuts.js";
import { transferring } from "./inodes/transferring.js";
import { SaveState } from "./saves/save-state.js";
import type { Volume, VolumeOptions } from "./volume.js";

/** Presents a `FileSystem` as inodes and offsets, and turns what clients send into whole saves. */
export function createVolume(fs: FileSystem, options: VolumeOptions): Volume {
  const state = new SaveState(fs, options);
  const inodes = new Inodes(state, options.clientCachesDirectories ?? false);
  const volume: Volume = {
    readOnly: state.readOnly,
    revision: () => undefined,
    ...browsing(inodes),
    ...naming(inodes),
    ...transferring(inodes),
    close: ({ clientsGone = false } = {}) => state.close(clientsGone),
  };
  return { ...volume, ...shortcutting(inodes, volume) };
}
