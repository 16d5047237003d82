import { type OnReadOpts, Socket, type SocketConstructorOpts } from "node:net";
import { MAX_REQUEST_BYTES } from "../wire/protocol.js";

interface PipeBinding {
  readonly Pipe: new (type: number) => { open(descriptor: number): number };
  readonly constants: { readonly SOCKET: number };
}

/** What hears from a device. */
export interface DeviceListener {
  /** `message` is overwritten by the next one. */
  onMessage(message: Buffer): void;
  onEnd(): void;
}

/**
 * Reads the device from this thread's event loop, which closes it when the thread ends.
 *
 * A blocking `read` would be simpler, but nothing can end one after a lazy unmount, and Node joins
 * its threads before it exits. `net.Socket` polls any descriptor and delivers one `read` at a time,
 * but its `fd` option admits only pipes and sockets. So it is given the handle that it would make.
 */
export function watchDevice(device: number, listener: DeviceListener): void {
  // Node's types leave out `process.binding`.
  const { binding } = process as unknown as { binding(name: "pipe_wrap"): PipeBinding };
  const { Pipe, constants } = binding("pipe_wrap");
  const handle = new Pipe(constants.SOCKET);
  const status = handle.open(device);
  if (status !== 0) throw new Error(`cannot watch /dev/fuse (errno ${-status})`);

  const buffer = Buffer.allocUnsafeSlow(MAX_REQUEST_BYTES);
  const options: SocketConstructorOpts & { handle: unknown; onread: OnReadOpts } = {
    handle,
    onread: {
      buffer,
      callback(length) {
        listener.onMessage(buffer.subarray(0, length));
        return true;
      },
    },
  };
  // ENODEV ends the socket. The descriptor must stay open while another thread may write to it.
  new Socket(options)._destroy = () => listener.onEnd();
}
