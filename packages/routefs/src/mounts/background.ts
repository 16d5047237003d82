import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { closeSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { locate, readMountTable, statePath } from "@routefs/posix/internal";
import { WORKSPACE_PREFIX } from "../sources/source.js";
import { BIN } from "../subcommand.js";
import { liveMounts, serves } from "./live.js";

const START_MS = 60_000;
const POLL_MS = 25;

/** Has a process of its own mount a workspace, unless one does there. Gives the mount point. */
export async function mountInBackground(
  name: string,
  store: string,
  directory: string,
): Promise<string> {
  if (directory === "") throw new Error("--mount is empty; name a new or empty directory");
  const { path } = locate(directory, await readMountTable());
  const isUp = (): boolean =>
    liveMounts().some((live) => live.mountPoint === path && serves(live, name, store));
  if (isUp()) return path;

  const logFile = statePath(
    "logs",
    `${createHash("sha256").update(path).digest("hex").slice(0, 16)}.log`,
  );
  mkdirSync(dirname(logFile), { recursive: true, mode: 0o700 });
  const output = openSync(logFile, "w", 0o600);
  const child = spawn(process.execPath, [BIN, "mount", WORKSPACE_PREFIX + name, path], {
    cwd: "/",
    detached: true,
    env: { ...process.env, ROUTEFS_STORE: store },
    stdio: ["ignore", output, output],
  });
  closeSync(output);
  child.unref();

  const deadline = Date.now() + START_MS;
  while (!isUp()) {
    if (child.exitCode !== null || child.signalCode !== null || Date.now() > deadline) {
      child.kill();
      const said = readFileSync(logFile, "utf8").replace(/^routefs: /gm, "");
      throw new Error(said.trim() || `${name} was not mounted in ${START_MS / 1000} s`);
    }
    await sleep(POLL_MS);
  }
  return path;
}
