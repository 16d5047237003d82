// An RPC client that shares no code with the server, so that a fault cannot cancel itself out.

import { once } from "node:events";
import { connect, type Socket } from "node:net";

export const NFS = 100003;
export const MOUNT = 100005;

/** A number is a word, a bigint two, a string has a length, and bytes go as they are. */
export type Value = number | bigint | string | Uint8Array | readonly Value[];

export function encode(value: Value): Buffer {
  if (value instanceof Uint8Array) return Buffer.from(value);
  if (typeof value === "object") return Buffer.concat(value.map(encode));
  if (typeof value === "string") return opaque(Buffer.from(value));
  const bytes = Buffer.alloc(typeof value === "bigint" ? 8 : 4);
  if (typeof value === "bigint") bytes.writeBigUInt64BE(value);
  else bytes.writeUInt32BE(value);
  return bytes;
}

export function opaque(bytes: Uint8Array): Buffer {
  return encode([bytes.length, bytes, Buffer.alloc(-bytes.length & 3)]);
}

export function fragment(bytes: Uint8Array, last = true): Buffer {
  return encode([(last ? 2 ** 31 : 0) + bytes.length, bytes]);
}

export class Decoder {
  #rest: Buffer;
  readonly size: number;

  constructor(bytes: Buffer) {
    this.#rest = bytes;
    this.size = bytes.length;
  }

  take(length: number): Buffer {
    if (length > this.#rest.length) throw new Error("the reply is too short");
    const taken = this.#rest.subarray(0, length);
    this.#rest = this.#rest.subarray(length);
    return taken;
  }

  word = (): number => this.take(4).readUInt32BE();
  hyper = (): number => Number(this.take(8).readBigUInt64BE());
  flag = (): boolean => this.word() === 1;
  text = (): string => this.bytes().toString();

  bytes(): Buffer {
    const bytes = this.take(this.word());
    if (this.take(-bytes.length & 3).some(Boolean)) throw new Error("the padding is not zero");
    return bytes;
  }

  /** All the words that are left. */
  rest(): number[] {
    return Array.from({ length: Math.ceil(this.#rest.length / 4) }, this.word);
  }
}

export interface Header {
  readonly xid?: number;
  readonly rpcVersion?: number;
  readonly version?: number;
  readonly credentials?: Value;
}

export const unixUser = (uid: number): Value => [1, opaque(encode([0, "test", uid, uid, 0]))];

let lastXid = 0;

export function callMessage(
  program: number,
  procedure: number,
  args: Value,
  { xid = ++lastXid, rpcVersion = 2, version = 3, credentials = [0, 0] }: Header = {},
): Buffer {
  return encode([xid, 0, rpcVersion, program, version, procedure, credentials, 0, 0, args]);
}

export class RpcClient {
  readonly socket: Socket;
  readonly closed: Promise<void>;
  readonly #waiting = new Map<number, ((reply: Decoder) => void)[]>();
  #unread: Buffer = Buffer.alloc(0);

  static async connect(port: number): Promise<RpcClient> {
    const socket = connect({ port, host: "127.0.0.1", noDelay: true });
    await once(socket, "connect");
    return new RpcClient(socket);
  }

  constructor(socket: Socket) {
    this.socket = socket;
    this.closed = new Promise((resolve) => socket.on("close", () => resolve()));
    socket.on("error", () => {}).on("data", (chunk: Buffer) => this.#receive(chunk));
  }

  /** The next reply with the xid of `message`, from its `reply_stat` on. */
  replyTo(message: Buffer): Promise<Decoder> {
    const xid = message.readUInt32BE();
    return new Promise((resolve) => {
      this.#waiting.set(xid, [...(this.#waiting.get(xid) ?? []), resolve]);
    });
  }

  send(message: Buffer): Promise<Decoder> {
    this.socket.write(fragment(message));
    return this.replyTo(message);
  }

  /** The results of a call that RPC accepts. */
  async call(program: number, procedure: number, args: Value, header?: Header): Promise<Decoder> {
    const reply = await this.send(callMessage(program, procedure, args, header));
    const verdict = reply.take(16);
    if (verdict.some(Boolean)) throw new Error(`RPC refused the call: ${verdict.toString("hex")}`);
    return reply;
  }

  #receive(chunk: Buffer): void {
    this.#unread = Buffer.concat([this.#unread, chunk]);
    while (this.#unread.length >= 4) {
      const end = 4 + this.#unread.readUInt32BE() - 2 ** 31;
      if (this.#unread.length < end) return;
      const reply = new Decoder(this.#unread.subarray(4, end));
      this.#unread = this.#unread.subarray(end);
      const xid = reply.word();
      if (reply.word() !== 1) throw new Error("the message is not a reply");
      this.#waiting.get(xid)?.shift()?.(reply);
    }
  }
}
