// The worker thread that waits on the device, and passes requests to the serving thread.
import { readSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { MAX_REQUEST_BYTES } from "../wire/protocol.js";
import { type ReaderData, ReaderState } from "./reader-state.js";
import { settleAtOnce } from "./shortcuts.js";

/** After these, the next read may succeed. ENOENT is for a request that was withdrawn. */
const PASSING_ERRORS = new Set<unknown>(["EINTR", "EAGAIN", "ENOENT"]);

const { device, state, port }: ReaderData = workerData;
const buffer = Buffer.allocUnsafeSlow(MAX_REQUEST_BYTES);

Atomics.compareExchange(state, 0, ReaderState.STARTING, ReaderState.READING);
try {
  while (Atomics.load(state, 0) === ReaderState.READING) {
    const message = nextMessage();
    if (!message) break;
    if (settleAtOnce(device, message)) continue;
    port.postMessage(buffer.buffer.slice(0, message.length));
  }
} finally {
  Atomics.store(state, 0, ReaderState.STOPPED);
  Atomics.notify(state, 0);
}

/** Waits for a request. Gives `undefined` once the kernel has ended the connection. */
function nextMessage(): Buffer | undefined {
  for (;;) {
    try {
      return buffer.subarray(0, readSync(device, buffer, 0, buffer.length, null));
    } catch (error) {
      if (!(error instanceof Error && "code" in error && PASSING_ERRORS.has(error.code))) return;
    }
  }
}
