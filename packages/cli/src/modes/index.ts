import type { Mode } from "./mode.js";
import type { MountSettings } from "./mount.js";

// Each mode's code is loaded when it runs, so that a command pays only for the one that it uses.

/** Mounts the tree, until a signal or an outside `umount`. */
export function mountMode(settings: MountSettings): Mode {
  return async (session) => (await import("./mount.js")).runMount(session, settings);
}

/** Serves the tree over NFS, until a signal. */
export function serveNfsMode(port: number): Mode {
  return async (session) => (await import("./serve-nfs.js")).runServeNfs(session, port);
}

/** Runs one bash script against the tree. */
export function execMode(script: string): Mode {
  return owningStdout(async (session) => (await import("./exec.js")).runExec(session, script));
}

/** Runs the commands of standard input against the tree. */
export const shellMode: Mode = owningStdout(async (session) =>
  (await import("./shell.js")).runShell(session),
);

function owningStdout(mode: Mode): Mode {
  return Object.assign(mode, { ownsStdout: true });
}
