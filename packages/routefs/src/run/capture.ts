import { execFile } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, openSync } from "node:fs";
import { Socket } from "node:net";
import { promisify } from "node:util";

/** How much is kept of the start of a stream, and as much again of its end. */
const KEPT_BYTES = 512 * 1024;

/** How long to wait for a background process that still holds the pipe. */
const LINGER_MS = 1000;

/** A pipe for a command to write to. */
export interface Capture {
  readonly fd: number;
  /** Call it once the command has ended. */
  finish(): Promise<{ text: string; truncated: boolean }>;
}

/** Makes a pipe at `path`. Node's own pipes are sockets, on which `> /dev/stderr` fails. */
export async function capture(path: string): Promise<Capture> {
  await promisify(execFile)("mkfifo", [path]);
  const readEnd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const fd = openSync(path, constants.O_WRONLY);
  const pipe = new Socket({ fd: readEnd, readable: true, writable: false }).unref();

  const head = Buffer.alloc(KEPT_BYTES);
  const ring = Buffer.alloc(KEPT_BYTES);
  let total = 0;
  pipe.on("data", (chunk: Buffer) => {
    for (let from = 0; from < chunk.length;) {
      const copied = chunk.copy(total < KEPT_BYTES ? head : ring, total % KEPT_BYTES, from);
      from += copied;
      total += copied;
    }
  });
  const closed = once(pipe, "close").catch(() => {});

  return {
    fd,
    async finish() {
      closeSync(fd);
      // The extra turn reads what is in the pipe, however late the timer is.
      const timer = setTimeout(() => setImmediate(() => pipe.destroy()), LINGER_MS);
      await closed;
      clearTimeout(timer);

      const omitted = total - 2 * KEPT_BYTES;
      if (omitted <= 0) {
        return { text: Buffer.concat([head, ring], total).toString(), truncated: false };
      }
      const seam = total % KEPT_BYTES;
      const tail = Buffer.concat([ring.subarray(seam), ring.subarray(0, seam)]);
      const text = `${head.toString()}\n[${omitted} bytes left out]\n${tail.toString()}`;
      return { text, truncated: true };
    },
  };
}
