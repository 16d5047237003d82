import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type * as DeadMount from "../../../posix/dist/host/dead-mount.js";
import type * as Locate from "../../../posix/dist/host/locate.js";
import type * as MountTable from "../../../posix/dist/host/mount-table.js";
import type * as UnmountCommand from "../../../posix/dist/host/unmount-command.js";

// `@routefs/posix/host` does not export these, so they are loaded from beside its entry point.
const host = pathToFileURL(createRequire(import.meta.url).resolve("@routefs/posix/host"));
const load = <Module>(file: string): Promise<Module> => import(new URL(file, host).href);

export type MountEntry = MountTable.MountEntry;
export const { isDead } = await load<typeof DeadMount>("dead-mount.js");
export const { locate } = await load<typeof Locate>("locate.js");
export const { mountAt, readMountTable, transportOf } =
  await load<typeof MountTable>("mount-table.js");
export const { unmountAdvice, unmountCommand } =
  await load<typeof UnmountCommand>("unmount-command.js");
