import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Side } from "../../harness/case.js";
import { missingProgram } from "../../harness/peers.js";
import { clientRound, missingForClient } from "./client.js";
import { writeFiles } from "./files.js";
import { startGanesha } from "./ganesha.js";
import { namespace, startService } from "./namespace.js";

const SERVER = fileURLToPath(new URL("server.js", import.meta.url));

/** Our server, on one kind of source. */
export function routefs(source: "memory" | "directory"): Side {
  return {
    name: "routefs",
    settings: `\`serve(${source}(…))\``,
    missing: missingForClient,
    async start(context) {
      const files = writeFiles(context);
      const inside = await namespace(context);
      const command = inside(process.execPath, SERVER, source, files);
      const { pid, line } = await startService(context, command);
      context.watch(pid);
      return clientRound(context, JSON.parse(line), files);
    },
  };
}

/** nfs-ganesha, on a folder that is in the page cache. */
export const ganesha: Side = {
  name: "nfs-ganesha",
  settings() {
    const version = /V([\d.]+)/.exec(execFileSync("ganesha.nfsd", ["-v"]).toString())?.[1];
    return `version ${version}, VFS backend, with its caches of attributes and listings on`;
  },
  missing: () =>
    missingProgram("ganesha.nfsd", "nfs-ganesha nfs-ganesha-vfs") ??
    missingProgram("rpcbind", "rpcbind"),
  async start(context) {
    const files = writeFiles(context);
    return clientRound(context, await startGanesha(context, files), files);
  },
};
