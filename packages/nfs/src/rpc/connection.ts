import type { Socket } from "node:net";
import {
  MAX_RECORD_BYTES,
  MAX_RUNNING_WEIGHT,
  MAX_UNSENT_BYTES,
  MIN_CALL_WEIGHT,
} from "../limits.js";
import { Call, type Peer } from "./call.js";
import type { Dispatch } from "./dispatch.js";
import { linger } from "./linger.js";
import { RecordSplitter } from "./records.js";

/** Runs one client's calls side by side, and answers each as soon as it is done. */
export class Connection {
  readonly #socket: Socket;
  readonly #dispatch: Dispatch;
  readonly #peer: Peer;
  readonly #records = new RecordSplitter(MAX_RECORD_BYTES);
  #weight = 0;
  #paused = false;
  #stopped = false;

  constructor(socket: Socket, dispatch: Dispatch) {
    this.#socket = socket;
    this.#dispatch = dispatch;
    this.#peer = { address: socket.remoteAddress ?? "", port: socket.remotePort ?? Infinity };
    socket.on("data", (chunk: Buffer) => {
      this.#records.push(chunk);
      this.#startCalls();
    });
    socket.on("drain", () => this.#startCalls());
    // A reset is the client's way of leaving. It sends again whatever went unanswered.
    socket.on("error", () => socket.destroy());
  }

  /** Starts no more calls. Those that run are still answered. */
  stop(): void {
    this.#stopped = true;
  }

  destroy(): void {
    this.#socket.destroy();
  }

  #hasRoom(): boolean {
    return (
      !this.#stopped &&
      this.#weight < MAX_RUNNING_WEIGHT &&
      this.#socket.writableLength < MAX_UNSENT_BYTES
    );
  }

  #startCalls(): void {
    if (this.#socket.destroyed) return;
    try {
      while (this.#hasRoom()) {
        const record = this.#records.next();
        if (!record) return this.#setPaused(false);
        this.#run(new Call(record, this.#peer));
      }
      this.#setPaused(true);
    } catch {
      // The stream is not RPC, and there is no telling where its next record would start.
      this.destroy();
    }
  }

  #setPaused(paused: boolean): void {
    if (paused === this.#paused) return;
    this.#paused = paused;
    if (paused) this.#socket.pause();
    else this.#socket.resume();
  }

  #run(call: Call): void {
    const answered = this.#dispatch(call);
    const weight = Math.max(call.weight, MIN_CALL_WEIGHT);
    this.#weight += weight;
    void answered.then(() => {
      this.#weight -= weight;
      this.#send(call.finish());
      if (this.#paused) this.#startCalls();
    });
  }

  /** Replies that are ready in the same turn leave in one system call. */
  #send(pieces: readonly Uint8Array[]): void {
    const socket = this.#socket;
    if (!socket.writable) return;
    const gathers = this.#weight > 0 || pieces.length > 1;
    if (gathers && socket.writableCorked === 0) {
      socket.cork();
      process.nextTick(() => socket.uncork());
    }
    for (const piece of pieces) socket.write(piece);
    linger();
  }
}
