import { Struct } from "./struct.js";

const NOTIFY_INVAL_INODE = 2;

/**
 * Makes the kernel ask for an inode's attributes again. The offset of -1 leaves its pages alone:
 * dropping those waits for reads in flight, which wait for the thread that sends this.
 */
export function expireAttributes(id: number): Buffer {
  return new Struct(24).u64(id).u64(-1).asNotification(NOTIFY_INVAL_INODE);
}
