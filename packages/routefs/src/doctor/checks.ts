import { FsError } from "@routefs/core";
import type { Check } from "./check.js";
import { checkKeys, checkNode, checkTransports } from "./machine.js";
import { checkKeptFiles, checkMounts } from "./mounts.js";
import { checkStore } from "./store.js";

/** Every check. One that throws is a problem, and does not stop the others. */
export async function runChecks(location: string): Promise<Check[]> {
  const checks: Record<string, () => Check[] | Promise<Check[]>> = {
    node: checkNode,
    transports: checkTransports,
    store: () => checkStore(location),
    mounts: checkMounts,
    kept: checkKeptFiles,
    keys: checkKeys,
  };
  const found: Check[] = [];
  for (const [name, check] of Object.entries(checks)) {
    try {
      found.push(...(await check()));
    } catch (error) {
      const detail = error instanceof FsError ? `${error.path}: ${error.reason}` : String(error);
      found.push({ name, status: "problem", detail });
    }
  }
  return found;
}
