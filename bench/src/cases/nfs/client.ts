import { execFile, spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Context, Round } from "../../harness/case.js";
import { missingProgram } from "../../harness/peers.js";
import { namespace } from "./namespace.js";

const SOURCE = fileURLToPath(new URL("../../../src/cases/nfs/client.c", import.meta.url));
const run = promisify(execFile);

/** Where a server's files can be mounted. */
export interface Export {
  nfsPort: number;
  mountPort: number;
  path: string;
}

/** One run of the client. */
export interface Load {
  name: string;
  operation: string;
  inFlight: number;
  calls: number;
}

/** Each operation, with 1 and with 32 calls in flight. */
export const LOADS: Load[] = [
  { name: "GETATTR", operation: "getattr", calls: 4000 },
  { name: "LOOKUP", operation: "lookup", calls: 4000 },
  { name: "READDIRPLUS of 100 files", operation: "readdirplus", calls: 1000 },
  { name: "4 KB READ", operation: "read-small", calls: 4000 },
  { name: "1 MB READ", operation: "read-large", calls: 200 },
].flatMap((load) =>
  [1, 32].map((inFlight) => ({ ...load, name: `${load.name}, ${inFlight} in flight`, inFlight })),
);

/** What keeps the client from being built, or from running in a namespace. */
export function missingForClient(): string | undefined {
  const missing = missingProgram("gcc", "gcc") ?? missingProgram("ip", "iproute2");
  if (missing) return missing;
  if (spawnSync("gcc", ["-E", SOURCE], { stdio: "ignore" }).status !== 0) {
    return "the headers of libnfs are not installed: run `apt-get install libnfs-dev`";
  }
  if (spawnSync("unshare", ["--net", "true"]).status !== 0) {
    return "a network namespace needs Linux and root: run it with sudo";
  }
  return undefined;
}

/** Builds the client. Its round puts each load on `served`, which must hold what `copy` does. */
export async function clientRound(context: Context, served: Export, copy: string): Promise<Round> {
  const client = join(context.folder, "client");
  await run("gcc", ["-O2", "-o", client, SOURCE, "-lnfs"]);
  const inside = await namespace(context);
  const where = [served.nfsPort, served.mountPort, served.path, copy];

  return async (meter) => {
    for (const { name, operation, inFlight, calls } of LOADS) {
      const what = [operation, inFlight, calls * context.scale];
      const [program, ...args] = inside(client, ...[...where, ...what].map(String));
      const [seconds, matchedBytes] = (await run(program, args)).stdout.split(" ").map(Number);
      meter.record(name, Number(seconds) * 1000, matchedBytes);
    }
  };
}
