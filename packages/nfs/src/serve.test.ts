import { createFileSystem, memory, read, write } from "@routefs/core";
import { expect, test } from "vitest";
import { serve } from "./index.js";
import { RpcClient } from "./testing/rpc-client.fixture.js";
import { latch, served } from "./testing/served.fixture.js";

test("closing hangs up, frees the port, leaves the source open, and may be repeated", async () => {
  const { fs, nfs, server } = await served();
  await Promise.all([server.close(), server[Symbol.asyncDispose]()]);
  await nfs.rpc.closed;
  await expect(RpcClient.connect(server.port)).rejects.toThrow("ECONNREFUSED");
  expect(await fs.readdir("/")).toEqual([]);
});

test("closing lets a running save finish, and answers it", async () => {
  const [entered, released] = [latch(), latch()];
  const slowly = () => (entered.open(), released.opened);
  const { nfs, root, server } = await served(
    createFileSystem({ f: { [read]: () => "", [write]: slowly } }),
  );
  const written = nfs.write(await nfs.open(root, "f"), 0, "new");
  await entered.opened;
  const closed = server.close();
  released.open();
  await closed;
  expect(await Promise.race([written, nfs.rpc.closed])).toMatchObject({ count: 3 });
});

test("a port that is taken or impossible is named, with the way out", async () => {
  const { port } = (await served()).server;
  await expect(serve(memory(), { port })).rejects.toThrow(
    `port ${port}: the port is in use; choose`,
  );
  await expect(serve(memory(), { port: 70_000 })).rejects.toThrow("70000 is not a port");
});

test("the mount command keeps an awkward path one word", async () => {
  const { server } = await served();
  expect(server.mountCommand("/tmp/it's $HOME")).toContain(
    String.raw` 127.0.0.1:${server.exportPath} '/tmp/it'\''s $HOME'`,
  );
});
