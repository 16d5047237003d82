import { serve } from "@routefs/nfs";
import type { Session } from "./mode.js";

/** Serves the tree over NFS on loopback, until a signal. Port 0 is any free port. */
export async function runServeNfs(
  { fs, readOnly, reporter, interruption }: Session,
  port: number,
): Promise<number> {
  const interrupted = interruption();
  const server = await serve(fs, { port, readOnly, onError: reporter.problem });

  const source = `127.0.0.1:${server.exportPath}`;
  const shared = `vers=3,tcp,port=${server.port},mountport=${server.port},soft,actimeo=1`;
  reporter.print(
    `Serving NFS on 127.0.0.1:${server.port}, export ${server.exportPath}. Ctrl-C stops.`,
    "",
    "Mount it with one of these, and unmount it before you stop the server:",
    `  Linux:  sudo mount -i -t nfs -o ${shared},addr=127.0.0.1,mountproto=tcp,nolock,noacl ${source} DIR`,
    `  macOS:  mount_nfs -o ${shared},locallocks ${source} DIR`,
  );
  await interrupted;
  await server.close();
  return 0;
}
