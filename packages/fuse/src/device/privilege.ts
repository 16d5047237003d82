import { readFileSync } from "node:fs";

const CAP_SYS_ADMIN = 21n;

/** Whether `mount` will work by itself. Others than root go through `fusermount3`. */
export function mayMountDirectly(): boolean {
  return process.getuid?.() === 0;
}

/** Whether no program started from here can mount, not even a set-uid one, as in most containers. */
export function lacksMountCapability(): boolean {
  const bound = statusField("CapBnd");
  return bound !== undefined && ((BigInt(`0x${bound}`) >> CAP_SYS_ADMIN) & 1n) === 0n;
}

/** Whether set-uid programs run without their privileges here. */
export function ignoresSetUid(): boolean {
  return statusField("NoNewPrivs") === "1";
}

function statusField(name: string): string | undefined {
  try {
    const status = readFileSync("/proc/self/status", "utf8");
    return new RegExp(`^${name}:\\s*(\\w+)$`, "m").exec(status)?.[1];
  } catch {
    return undefined;
  }
}
