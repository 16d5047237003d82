import type { MessagePort } from "node:worker_threads";

/** Where the reading thread is. Both threads change it, atomically. */
export const ReaderState = { STARTING: 0, READING: 1, STOPPING: 2, STOPPED: 3 } as const;

/** What the reading thread is started with. */
export interface ReaderData {
  readonly device: number;
  /** One shared `ReaderState`. */
  readonly state: Int32Array;
  /** Takes each request, as an `ArrayBuffer`. */
  readonly port: MessagePort;
}
