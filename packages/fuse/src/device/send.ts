import { writeSync } from "node:fs";

/** Gives the kernel one message, and says whether it was taken. This never blocks. */
export function send(device: number, message: Buffer): boolean {
  try {
    writeSync(device, message);
    return true;
  } catch {
    // The request, the inode or the whole connection is gone: nobody is left to tell.
    return false;
  }
}
