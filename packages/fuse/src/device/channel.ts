import { closeSync, readSync } from "node:fs";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { answerInit } from "../wire/handshake.js";
import { wakeReader } from "../wire/notification.js";
import { MAX_REQUEST_BYTES } from "../wire/protocol.js";
import { type ReaderData, ReaderState } from "./reader-state.js";
import { send } from "./send.js";

/** How long the reading thread gets to leave `read`. It needs one turn on a processor. */
const HALT_MS = 2000;

const openChannels = new Set<Channel>();

/** Node joins its threads before it exits, so it never would with one waiting on a mount. */
function closeAll(): void {
  for (const channel of openChannels) channel.close();
}

/** The connection to the kernel. It owns the device's descriptor, and never uses libuv's pool. */
export class Channel {
  readonly #device: number;
  readonly #state = new Int32Array(new SharedArrayBuffer(4));
  readonly #ports = new MessageChannel();
  #onRequest: (message: Buffer) => void = () => {};

  constructor(device: number) {
    this.#device = device;
    if (openChannels.size === 0) process.prependListener("exit", closeAll);
    openChannels.add(this);
  }

  /** Starts to take requests, once mounted. `ended` settles when no more can come. */
  async listen(onRequest: (message: Buffer) => void): Promise<{ ended: Promise<void> }> {
    // Mounting has queued INIT. It is answered first, because `wakeReader` does not work before.
    const buffer = Buffer.allocUnsafe(MAX_REQUEST_BYTES);
    this.send(answerInit(buffer.subarray(0, readSync(this.#device, buffer))));

    this.#onRequest = onRequest;
    const { port1, port2 } = this.#ports;
    port1.on("message", (message: ArrayBuffer) => onRequest(Buffer.from(message)));
    const reader = new Worker(new URL("./reader-thread.js", import.meta.url), {
      workerData: { device: this.#device, state: this.#state, port: port2 } satisfies ReaderData,
      transferList: [port2],
      // The program's own flags and preloads are not meant for this thread.
      execArgv: [],
      env: {},
    });
    // The port keeps the process alive, and closing it must be enough to let go.
    reader.unref();
    const ended = new Promise<void>((resolve) => reader.once("exit", () => resolve()));
    await new Promise((resolve, reject) => reader.once("online", resolve).on("error", reject));
    return { ended };
  }

  /** Sends a reply or a notification, and says whether the kernel took it. */
  send(message: Buffer): boolean {
    return openChannels.has(this) && send(this.#device, message);
  }

  /** Takes no more requests from the kernel, and delivers those already taken. */
  drain(): void {
    this.#haltReader();
    const { port1 } = this.#ports;
    for (let next; (next = receiveMessageOnPort(port1));) {
      this.#onRequest(Buffer.from(next.message));
    }
  }

  /** Ends the connection: whoever still uses the mount gets errors from now on. */
  close(): void {
    this.#haltReader();
    if (!openChannels.delete(this)) return;
    if (openChannels.size === 0) process.off("exit", closeAll);
    this.#ports.port1.close();
    closeSync(this.#device);
  }

  /** Synchronous, because it also runs while the process exits. */
  #haltReader(): void {
    const { STARTING, READING, STOPPING, STOPPED } = ReaderState;
    Atomics.compareExchange(this.#state, 0, STARTING, STOPPED);
    if (Atomics.compareExchange(this.#state, 0, READING, STOPPING) !== READING) return;
    this.send(wakeReader());
    Atomics.wait(this.#state, 0, STOPPING, HALT_MS);
  }
}
