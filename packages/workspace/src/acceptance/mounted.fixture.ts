import { readFileSync } from "node:fs";
import type { FileSystem } from "@routefs/core";
import { directory, openStore } from "../index.js";

export { mount } from "@routefs/fuse";

let ws;

export default async function (file: string, folder: string): Promise<FileSystem> {
  const store = await openStore(file);
  ws = await store.workspace("task", { base: directory(folder) });
  return ws.fs;
}

export const commit = (): Promise<unknown> => ws.commit();

/** The most memory that this process has held, in MB. */
export const peakMegabytes = (): number =>
  (Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]) * 1024) / 1e6;
