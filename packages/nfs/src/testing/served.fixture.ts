import { type FileSystem, memory } from "@routefs/core";
import { tempDir } from "@routefs/testbed";
import { onTestFinished } from "vitest";
import { type NfsServer, serve, type ServeOptions } from "../index.js";
import { type Handle, NfsClient } from "./nfs-client.fixture.js";
import { RpcClient } from "./rpc-client.fixture.js";

interface Served {
  fs: FileSystem;
  server: NfsServer;
  nfs: NfsClient;
  root: Handle;
  keepDirectory: string;
}

/** A client that hangs up when the test ends. */
export async function clientOf({ port }: { port: number }): Promise<NfsClient> {
  const rpc = await RpcClient.connect(port);
  onTestFinished(() => void rpc.socket.destroy());
  return new NfsClient(rpc);
}

/** A server for the length of one test, and a client that has mounted it. */
export async function served(fs: FileSystem = memory(), options?: ServeOptions): Promise<Served> {
  const keepDirectory = tempDir();
  const server = await serve(fs, { keepDirectory, ...options });
  onTestFinished(() => server.close());
  const nfs = await clientOf(server);
  return { fs, server, nfs, root: await nfs.mount(server.exportPath), keepDirectory };
}

/** A `memory` with the given files. */
export async function filesOf(files: Record<string, string | Uint8Array>): Promise<FileSystem> {
  const fs = memory();
  for (const [path, content] of Object.entries(files)) {
    await fs.mkdir(`/${path}`.replace(/[^/]*$/, ""), { recursive: true });
    await fs.writeFile(path, content);
  }
  return fs;
}

/** The status of a call: `OK`, or the name of its failure. */
export function status(call: Promise<unknown>): Promise<string> {
  return call.then(
    () => "OK",
    (error: Error) => error.message,
  );
}

/** Something for a handler to wait on. */
export function latch(): { opened: Promise<void>; open: () => void } {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}
