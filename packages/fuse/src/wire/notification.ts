import { Struct } from "./struct.js";

const NOTIFY_INVAL_INODE = 2;
const NOTIFY_RETRIEVE = 5;
const FUSE_ROOT_ID = 1;

/**
 * Makes the kernel ask for an inode's attributes again. The offset of -1 leaves its pages alone:
 * dropping those waits for reads in flight, which wait for the thread that sends this.
 */
export function expireAttributes(id: number): Buffer {
  return new Struct(24).u64(id).u64(-1).asNotification(NOTIFY_INVAL_INODE);
}

/**
 * Asks for none of the root's cached bytes. The kernel's answer comes as a request, and so ends a
 * blocked read of the device. It needs no path, so it also works after a lazy unmount.
 */
export function wakeReader(): Buffer {
  return new Struct(32).skip(8).u64(FUSE_ROOT_ID).asNotification(NOTIFY_RETRIEVE);
}
