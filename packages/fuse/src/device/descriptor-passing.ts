import { MountError } from "@routefs/posix/host";

const AF_UNIX = 1;
const SOCK_STREAM = 1;
const SOCK_CLOEXEC = 0o2000000;
const SOL_SOCKET = 1;
const SCM_RIGHTS = 1;
const MSG_DONTWAIT = 0x40;
const MSG_CMSG_CLOEXEC = 0x40000000;

/** The two system calls that Node lacks. Every descriptor that they give is close-on-exec. */
export interface DescriptorPassing {
  socketPair(this: void): [number, number];
  /** Takes a descriptor that has been sent already. */
  receiveDescriptor(this: void, socket: number): number;
}

/** Rejects if the optional `koffi` is not installed, or has no binary for this machine. */
export async function loadDescriptorPassing(): Promise<DescriptorPassing> {
  const { default: koffi } = await import("koffi");
  // The process itself, whichever C library it is linked with.
  const libc = koffi.load(null);
  const iovec = koffi.struct({ base: "void *", length: "size_t" });
  const msghdr = koffi.struct({
    name: "void *",
    nameLength: "uint32_t",
    iov: koffi.pointer(iovec),
    iovLength: "size_t",
    control: "void *",
    controlLength: "size_t",
    flags: "int",
  });
  const socketpair = libc.func("socketpair", "int", ["int", "int", "int", "void *"]);
  const recvmsg = libc.func("recvmsg", "long", ["int", koffi.pointer(msghdr), "int"]);
  const wordBytes = koffi.sizeof("size_t");

  return {
    socketPair() {
      const ends = Buffer.alloc(8);
      if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) !== 0) {
        throw new MountError(`cannot make a socket for fusermount3 (errno ${koffi.errno()})`);
      }
      return [ends.readInt32LE(0), ends.readInt32LE(4)];
    },

    receiveDescriptor(socket) {
      // A `cmsghdr` (length, level, type), then the descriptor.
      const control = Buffer.alloc(wordBytes + 16);
      const message = {
        name: null,
        nameLength: 0,
        iov: { base: Buffer.alloc(1), length: 1 },
        iovLength: 1,
        control,
        controlLength: control.length,
        flags: 0,
      };
      const received = recvmsg(socket, message, MSG_DONTWAIT | MSG_CMSG_CLOEXEC);
      const level = control.readInt32LE(wordBytes);
      const type = control.readInt32LE(wordBytes + 4);
      if (received < 1 || level !== SOL_SOCKET || type !== SCM_RIGHTS) {
        throw new MountError("fusermount3 sent no descriptor; reinstall the fuse3 package");
      }
      return control.readInt32LE(wordBytes + 8);
    },
  };
}
