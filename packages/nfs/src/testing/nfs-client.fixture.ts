import { type Decoder, type Header, MOUNT, NFS, opaque } from "./rpc-client.fixture.js";
import type { RpcClient, Value } from "./rpc-client.fixture.js";

/** In the order of their numbers, each with the optional attributes that follow a failure. */
export const PROCEDURES = {
  NULL: 0,
  GETATTR: 0,
  SETATTR: 2,
  LOOKUP: 1,
  ACCESS: 1,
  READLINK: 1,
  READ: 1,
  WRITE: 2,
  CREATE: 2,
  MKDIR: 2,
  SYMLINK: 2,
  MKNOD: 2,
  REMOVE: 2,
  RMDIR: 2,
  RENAME: 4,
  LINK: 3,
  READDIR: 1,
  READDIRPLUS: 1,
  FSSTAT: 1,
  FSINFO: 1,
  PATHCONF: 1,
  COMMIT: 2,
};
export type ProcedureName = keyof typeof PROCEDURES;
export const numberOf = (name: ProcedureName): number => Object.keys(PROCEDURES).indexOf(name);

const STATUS_NAMES: Record<number, string> = {
  1: "PERM",
  2: "NOENT",
  5: "IO",
  13: "ACCES",
  17: "EXIST",
  18: "XDEV",
  20: "NOTDIR",
  21: "ISDIR",
  22: "INVAL",
  27: "FBIG",
  28: "NOSPC",
  30: "ROFS",
  63: "NAMETOOLONG",
  66: "NOTEMPTY",
  70: "STALE",
  10001: "BADHANDLE",
  10002: "NOT_SYNC",
  10003: "BAD_COOKIE",
  10004: "NOTSUPP",
  10005: "TOOSMALL",
};

export const UNSTABLE = 0;
export const DATA_SYNC = 1;
export const FILE_SYNC = 2;

/** A handle with its length in front, ready to be sent. */
export type Handle = Buffer;
type Name = string | Buffer;
type Time = [seconds: number, nanoseconds: number];
type Attributes = Record<"type" | "mode" | "links" | "uid" | "gid" | "size" | "id", number> &
  Record<"mtime" | "ctime", Time>;
interface Found {
  handle: Handle;
  attributes: Attributes | undefined;
}
interface Page {
  entries: ({ id: number; name: string; cookie: number } & Partial<Found>)[];
  end: boolean;
  bytes: number;
}
interface Settings {
  mode?: number;
  owner?: number;
  size?: number | bigint;
  mtime?: Time | "now";
}

export function settings({ mode, owner, size, mtime }: Settings = {}): Value {
  const optional = (value: Value | undefined): Value => (value === undefined ? 0 : [1, value]);
  const time = mtime === undefined ? 0 : mtime === "now" ? 1 : [2, mtime];
  const length = size === undefined ? undefined : BigInt(size);
  return [optional(mode), optional(owner), optional(owner), optional(length), time, time];
}

export const unchecked = (values?: Settings): Value => [0, settings(values)];
export const guarded = (values?: Settings): Value => [1, settings(values)];
export const exclusive = (verifier: bigint): Value => [2, verifier];

function attributes(reply: Decoder): Attributes {
  const { word, hyper } = reply;
  const head = { type: word(), mode: word(), links: word(), uid: word(), gid: word() };
  const size = hyper();
  reply.take(24); // used, rdev, fsid
  const id = hyper();
  reply.take(8); // atime
  return { ...head, size, id, mtime: [word(), word()], ctime: [word(), word()] };
}

export const postOp = (reply: Decoder): Attributes | undefined =>
  reply.flag() ? attributes(reply) : undefined;

function wcc(reply: Decoder): Attributes | undefined {
  if (reply.flag()) throw new Error("the reply has attributes from before the change");
  return postOp(reply);
}

function created(reply: Decoder): Found {
  if (!reply.flag()) throw new Error("the reply has no handle");
  const found = { handle: opaque(reply.bytes()), attributes: postOp(reply) };
  wcc(reply);
  return found;
}

function page(reply: Decoder, plus: boolean): Page {
  postOp(reply);
  reply.take(8);
  const entries: Page["entries"] = [];
  while (reply.flag()) {
    const entry = { id: reply.hyper(), name: reply.text(), cookie: reply.hyper() };
    const known = plus ? postOp(reply) : undefined;
    const handle = plus && reply.flag() ? opaque(reply.bytes()) : undefined;
    entries.push({ ...entry, attributes: known, handle });
  }
  return { entries, end: reply.flag(), bytes: reply.size - 24 };
}

function throwUnlessOk(reply: Decoder, absent: number): void {
  const status = reply.word();
  if (status === 0) return;
  if (reply.rest().join("") !== "0".repeat(absent)) throw new Error("a malformed failure");
  throw new Error(STATUS_NAMES[status] ?? `status ${status}`);
}

/** NFSv3 calls. A failure is an error whose message is the status, such as `NOENT`. */
export class NfsClient {
  readonly rpc: RpcClient;
  readonly #header: Header;

  constructor(rpc: RpcClient, header: Header = {}) {
    this.rpc = rpc;
    this.#header = header;
  }

  /** The same connection, with a fixed xid or other credentials. */
  with(header: Header): NfsClient {
    return new NfsClient(this.rpc, { ...this.#header, ...header });
  }

  async call<T>(name: ProcedureName, args: Value, decode: (reply: Decoder) => T): Promise<T> {
    const reply = await this.rpc.call(NFS, numberOf(name), args, this.#header);
    throwUnlessOk(reply, PROCEDURES[name]);
    const result = decode(reply);
    if (reply.rest().length > 0) throw new Error("the reply is too long");
    return result;
  }

  async mount(path: string): Promise<Handle> {
    const reply = await this.rpc.call(MOUNT, 1, path, this.#header);
    throwUnlessOk(reply, 0);
    return opaque(reply.bytes());
  }

  getattr(file: Handle): Promise<Attributes> {
    return this.call("GETATTR", file, attributes);
  }

  setattr(file: Handle, values: Settings, guard?: Time): Promise<Attributes | undefined> {
    return this.call("SETATTR", [file, settings(values), guard ? [1, guard] : 0], wcc);
  }

  lookup(directory: Handle, name: Name): Promise<Found> {
    return this.call("LOOKUP", [directory, name], (reply) => {
      const found = { handle: opaque(reply.bytes()), attributes: postOp(reply) };
      postOp(reply);
      return found;
    });
  }

  async open(directory: Handle, path: string): Promise<Handle> {
    let handle = directory;
    for (const name of path.split("/")) ({ handle } = await this.lookup(handle, name));
    return handle;
  }

  access(file: Handle, asked = 0x3f): Promise<number> {
    return this.call("ACCESS", [file, asked], (reply) => (postOp(reply), reply.word()));
  }

  readlink(link: Handle): Promise<string> {
    return this.call("READLINK", link, (reply) => (postOp(reply), reply.text()));
  }

  read(
    file: Handle,
    offset: number | bigint = 0,
    count = 2 ** 20,
  ): Promise<{ size?: number; count: number; end: boolean; data: Buffer }> {
    return this.call("READ", [file, BigInt(offset), count], (reply) => ({
      size: postOp(reply)?.size,
      count: reply.word(),
      end: reply.flag(),
      data: reply.bytes(),
    }));
  }

  async text(file: Handle): Promise<string> {
    return (await this.read(file)).data.toString();
  }

  write(
    file: Handle,
    offset: number | bigint,
    data: string | Buffer,
    stability = FILE_SYNC,
  ): Promise<{ size?: number; count: number; committed: number; verifier: Buffer }> {
    const bytes = Buffer.from(data);
    const args = [file, BigInt(offset), bytes.length, stability, opaque(bytes)];
    return this.call("WRITE", args, (reply) => ({
      size: wcc(reply)?.size,
      count: reply.word(),
      committed: reply.word(),
      verifier: reply.take(8),
    }));
  }

  commit(file: Handle): Promise<{ size?: number; verifier: Buffer }> {
    return this.call("COMMIT", [file, 0n, 0], (reply) => ({
      size: wcc(reply)?.size,
      verifier: reply.take(8),
    }));
  }

  create(directory: Handle, name: Name, how = unchecked()): Promise<Found> {
    return this.call("CREATE", [directory, name, how], created);
  }

  mkdir(directory: Handle, name: Name, values?: Settings): Promise<Found> {
    return this.call("MKDIR", [directory, name, settings(values)], created);
  }

  symlink(directory: Handle, name: Name, target: Name): Promise<Found> {
    return this.call("SYMLINK", [directory, name, settings(), target], created);
  }

  remove(directory: Handle, name: Name): Promise<unknown> {
    return this.call("REMOVE", [directory, name], wcc);
  }

  rmdir(directory: Handle, name: Name): Promise<unknown> {
    return this.call("RMDIR", [directory, name], wcc);
  }

  rename(from: Handle, fromName: Name, to: Handle, toName: Name): Promise<unknown> {
    return this.call("RENAME", [from, fromName, to, toName], (reply) => [wcc(reply), wcc(reply)]);
  }

  readdir(directory: Handle, cookie: number | bigint = 0, bytes = 8192): Promise<Page> {
    const args = [directory, BigInt(cookie), 0n, bytes];
    return this.call("READDIR", args, (reply) => page(reply, false));
  }

  readdirplus(
    directory: Handle,
    cookie: number | bigint = 0,
    bytes = 8192,
    nameBytes = bytes,
  ): Promise<Page> {
    const args = [directory, BigInt(cookie), 0n, nameBytes, bytes];
    return this.call("READDIRPLUS", args, (reply) => page(reply, true));
  }
}
