// The worker thread that waits on the device, and passes requests to the serving thread.
import { parentPort, workerData } from "node:worker_threads";
import { Loan } from "./device/loan.js";
import { type Device, settleAtOnce } from "./device/shortcuts.js";
import { watchDevice } from "./device/watch.js";

/** What the thread starts with. */
export interface ReaderData {
  readonly device: Device;
  readonly loan: SharedArrayBuffer;
}

/** A request, perhaps with a ticket for the next ones, or news. It answers any message with "drained". */
export type ReaderMessage =
  | { readonly request: ArrayBuffer; readonly ticket: number | undefined }
  | "ready"
  | "drained"
  | "ended";

const { device, loan: memory }: ReaderData = workerData;
const loan = new Loan(memory);

function tell(message: ReaderMessage): void {
  parentPort?.postMessage(message);
}

watchDevice(device.descriptor, {
  onMessage(message) {
    if (settleAtOnce(device, message)) return;
    loan.offer((ticket) => tell({ request: new Uint8Array(message).buffer, ticket }));
  },
  onEnd: () => tell("ended"),
});
tell("ready");
parentPort?.on("message", () => tell("drained"));
