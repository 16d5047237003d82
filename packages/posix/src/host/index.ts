export { errnoName, type ErrnoName } from "./errno-name.js";
export { hostVolume } from "./host-volume.js";
export { keepOnDisk } from "./keep-on-disk.js";
export { MountError, type MountErrorCode } from "./mount-error.js";
export type {
  Attachment,
  HostOptions,
  MountHandle,
  MountOptions,
  Obstacle,
} from "./mount-handle.js";
export { findProgram, runProgram, type ProgramOptions } from "./program.js";
export { shellQuote } from "./shell-quote.js";
export { statePath } from "./state-path.js";
export { superviseMount } from "./supervise-mount.js";
export { isDead } from "./dead-mount.js";
export { locate } from "./locate.js";
export { mountAt, readMountTable, transportOf, type MountEntry } from "./mount-table.js";
export { unmountAdvice, unmountCommand } from "./unmount-command.js";
