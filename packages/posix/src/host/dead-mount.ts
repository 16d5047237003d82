import { connect } from "node:net";
import { transportOf, type MountEntry } from "./mount-table.js";
import { programOutput } from "./program.js";

const PROBE_MS = 5000;

/** Unlike `stat`, `statfs` is never answered from the kernel's cache. */
const STATFS = `try { fs.statfsSync(process.argv[1]) } catch (error) { console.log(error.code) }`;

/** Whether the server of a routefs mount is surely gone. One that is slow or stopped is not. */
export async function isDead(entry: MountEntry): Promise<boolean> {
  try {
    return await (transportOf(entry) === "fuse" ? isDisconnected(entry) : isRefused(entry));
  } catch {
    return false;
  }
}

/** Asks from another process, because a stopped server would hold the asking thread for ever. */
async function isDisconnected({ point }: MountEntry): Promise<boolean> {
  const code = await programOutput(process.execPath, ["-e", STATFS, point], {
    env: { NODE_OPTIONS: undefined },
    timeoutMs: PROBE_MS,
  });
  return ["ENOTCONN", "ECONNABORTED"].includes(code.trim());
}

async function isRefused({ point, options }: MountEntry): Promise<boolean> {
  const settings =
    process.platform === "darwin"
      ? await programOutput("nfsstat", ["-m", point], { timeoutMs: PROBE_MS })
      : options;
  const port = /\bport=(\d+)/.exec(settings)?.[1];
  if (port === undefined) return false;

  const socket = connect({ host: "127.0.0.1", port: Number(port), timeout: PROBE_MS });
  return new Promise<boolean>((resolve) => {
    socket.on("connect", () => resolve(false));
    socket.on("timeout", () => resolve(false));
    socket.on("error", (error: NodeJS.ErrnoException) => resolve(error.code === "ECONNREFUSED"));
  }).finally(() => socket.destroy());
}
