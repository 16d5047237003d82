import { serve } from "@routefs/nfs";
import type { Session } from "./mode.js";

/** Serves the tree over NFS on loopback, until a signal. Port 0 is any free port. */
export async function runServeNfs(
  { fs, readOnly, reporter, interruption }: Session,
  port: number,
): Promise<number> {
  const interrupted = interruption();
  const server = await serve(fs, { port, readOnly, onError: reporter.problem });
  reporter.print(
    `Serving NFS on 127.0.0.1:${server.port}, export ${server.exportPath}. Ctrl-C stops.`,
    "",
    "Mount it on a directory of yours, and unmount it before you stop the server:",
    `  ${server.mountCommand("/path/to/dir")}`,
  );
  await interrupted;
  await server.close();
  return 0;
}
