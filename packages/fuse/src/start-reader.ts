import { Worker } from "node:worker_threads";
import type { ReaderData } from "./reader-thread.js";

/** Starts the thread that waits on the device. Both files stand at the top, as they do once built. */
export function startReader(workerData: ReaderData): Worker {
  return new Worker(new URL("./reader-thread.js", import.meta.url), {
    workerData,
    // The program's own flags and preloads are not meant for this thread.
    execArgv: [],
    env: {},
  });
}
