import { type MountEntry, readMountTable, transportOf } from "@routefs/posix/internal";

/** This user's routefs mounts in the kernel's table, live and dead. */
export async function ownMounts(): Promise<MountEntry[]> {
  return (await readMountTable()).filter((entry) => transportOf(entry) && !isAnotherUsers(entry));
}

/** Whether the kernel says that someone else made a mount. It can tell only for FUSE. */
export function isAnotherUsers({ options }: MountEntry): boolean {
  const owner = /\buser_id=(\d+)/.exec(options)?.[1];
  return owner !== undefined && Number(owner) !== process.getuid?.();
}
