// The worker thread that reads the device, and passes requests to the serving thread.
import { parentPort, workerData } from "node:worker_threads";
import { settleAtOnce } from "./shortcuts.js";
import { watchDevice } from "./watch.js";

/** A request, or news of the thread. It answers any message with "drained". */
export type ReaderMessage = ArrayBuffer | "ready" | "drained" | "ended";

const device: number = workerData;

function tell(message: ReaderMessage): void {
  parentPort?.postMessage(message);
}

watchDevice(device, {
  onMessage(message) {
    if (!settleAtOnce(device, message)) tell(new Uint8Array(message).buffer);
  },
  onEnd: () => tell("ended"),
});
tell("ready");
parentPort?.on("message", () => tell("drained"));
