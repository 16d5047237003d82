import { closeSync, readSync } from "node:fs";
import type { Worker } from "node:worker_threads";
import type { ReaderMessage } from "../reader-thread.js";
import { startReader } from "../start-reader.js";
import { answerInit } from "../wire/handshake.js";
import { MAX_REQUEST_BYTES } from "../wire/protocol.js";
import { Linger } from "./linger.js";
import { Loan } from "./loan.js";
import { send } from "./send.js";

/**
 * The connection to the kernel. A worker thread waits for requests and replies are written
 * directly, so that neither needs libuv's pool. The device closes with that thread, which Node also
 * ends when the process exits: calls that the process has made on its own mount then fail.
 */
export class Channel {
  readonly #device: number;
  #reader: Worker | undefined;
  #open = true;

  /** Takes over the descriptor of a mounted device. */
  constructor(device: number) {
    this.#device = device;
  }

  /** Starts to take requests. `ended` settles when no more can come. */
  async listen(onRequest: (message: Buffer) => void): Promise<{ ended: Promise<void> }> {
    // Mounting has queued INIT, so this does not wait.
    const buffer = Buffer.allocUnsafe(MAX_REQUEST_BYTES);
    const { reply, skipsOpendir } = answerInit(buffer.subarray(0, readSync(this.#device, buffer)));
    this.send(reply);

    const device = { descriptor: this.#device, skipsOpendir };
    const loan = new Loan();
    const linger = new Linger(device, loan, onRequest);
    const reader = startReader({ device, loan: loan.memory });
    reader.on("message", (message: ReaderMessage) => {
      if (typeof message === "string") return;
      onRequest(Buffer.from(message.request));
      linger.after(message.ticket);
    });
    const ended = heard(reader, "ended");
    // Loading the thread's code needs the pool, so nobody may be told of the mount before.
    await new Promise((resolve, reject) => reader.once("message", resolve).once("error", reject));
    reader.once("error", () => (this.#open = false));
    this.#reader = reader;
    return { ended };
  }

  /** Sends a reply or a notification, and says whether the kernel took it. */
  send(message: Buffer): boolean {
    return this.#open && send(this.#device, message);
  }

  /** Settles once every request that has been read so far has been delivered. */
  async drain(): Promise<void> {
    if (!this.#reader || !this.#open) return;
    this.#reader.postMessage("drain");
    await heard(this.#reader, "drained");
  }

  /** Ends the connection: whoever still uses the mount gets errors from now on. */
  async close(): Promise<void> {
    if (!this.#open) return;
    this.#open = false;
    if (this.#reader) await this.#reader.terminate();
    else closeSync(this.#device);
  }
}

/** Settles when the thread has given this news, or never can. */
function heard(reader: Worker, news: ReaderMessage): Promise<void> {
  return new Promise((resolve) => {
    reader.on("message", (message) => message === news && resolve()).once("exit", () => resolve());
  });
}
