import { existsSync, readdirSync } from "node:fs";
import { count } from "@routefs/core/internal";
import { isDead, shellQuote, statePath, type MountEntry } from "@routefs/posix/internal";
import { serverOf } from "../mounts/live.js";
import { ownMounts } from "../mounts/own.js";
import type { Check } from "./check.js";

/** This user's routefs mounts, live and dead. */
export async function checkMounts(): Promise<Check[]> {
  const ours = await ownMounts();
  if (ours.length === 0) return [{ name: "mount", status: "ok", detail: "nothing is mounted" }];
  return Promise.all(ours.map(checkMount));
}

async function checkMount(entry: MountEntry): Promise<Check> {
  const { point } = entry;
  const server = serverOf(entry);
  if (server || !(await isDead(entry))) {
    const by = server ? `process ${server.pid}` : "another program";
    return { name: "mount", status: "ok", detail: `${point} is served by ${by}` };
  }
  const fix = `routefs unmount ${shellQuote(point)}`;
  return { name: "mount", status: "problem", detail: `${point} is dead`, fix };
}

/** Whether refused saves have left bytes that someone may want back. */
export function checkKeptFiles(): Check[] {
  const folder = statePath("kept");
  const { length } = existsSync(folder) ? readdirSync(folder) : [];
  if (length === 0) return [{ name: "kept", status: "ok", detail: "no refused saves" }];
  const detail = `${count(length, "refused save")} in ${folder}`;
  return [
    { name: "kept", status: "note", detail, fix: "take what you need, and delete the files" },
  ];
}
