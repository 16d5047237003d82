import { setTimeout as sleep } from "node:timers/promises";
import {
  isDead,
  locate,
  mountAt,
  readMountTable,
  runProgram,
  transportOf,
  unmountAdvice,
  unmountCommand,
} from "@routefs/posix/internal";
import { isRunning, serverOf, type LiveMount } from "./live.js";
import { isAnotherUsers } from "./own.js";

/** A little over the longest that a mount takes to end by itself. */
const STOP_MS = 120_000;
const POLL_MS = 25;

/** Ends this user's routefs mount at `directory`. Tells whether its process had died. */
export async function unmount(directory: string): Promise<{ mountPoint: string; dead: boolean }> {
  const table = await readMountTable();
  const { path, within } = locate(directory, table);
  const entry = mountAt(table, path);
  if (!entry) {
    const advice = within
      ? `it is inside the mount at ${within.point}`
      : "routefs status lists the mounts";
    throw new Error(`nothing is mounted at ${path}; ${advice}`);
  }
  const transport = transportOf(entry);
  if (!transport) throw new Error(`${path} is no routefs mount (it is ${entry.type}); use umount`);
  if (isAnotherUsers(entry)) throw new Error(`${path} is another user's mount; ask them to end it`);

  const server = serverOf(entry);
  const dead = !server && (await isDead(entry));
  const manner = dead ? "forced" : "plain";
  const advice = unmountAdvice(transport, path, manner);
  let failure = "it stays mounted";
  if (server) {
    await stop(server);
  } else if (dead || transport === "fuse") {
    // A program that mounts for itself may have other work, so it gets no signal. It sees the
    // unmount, and finishes its saves.
    await runProgram(...unmountCommand(transport, path, manner)).catch((error: Error) => {
      failure = error.message;
    });
  } else {
    failure = "no routefs mount command of yours serves it, and NFS does not tell whose it is";
  }
  if (mountAt(await readMountTable(), path)?.identity === entry.identity) {
    throw new Error(
      `cannot unmount ${path} (${failure}); leave it in every program, and run: ${advice}`,
    );
  }
  return { mountPoint: path, dead };
}

/** Waits for the process and not for the mount, since saves finish after the mount has gone. */
async function stop(server: LiveMount): Promise<void> {
  // After Ctrl-Z it would never see the second signal.
  process.kill(server.pid, "SIGCONT");
  process.kill(server.pid, "SIGTERM");
  const deadline = Date.now() + STOP_MS;
  while (isRunning(server)) {
    if (Date.now() > deadline) {
      throw new Error(
        `process ${server.pid}, which serves ${server.mountPoint}, has not ended in ` +
          `${STOP_MS / 1000} s; if you kill it and unmount again, unfinished saves are lost`,
      );
    }
    await sleep(POLL_MS);
  }
}
