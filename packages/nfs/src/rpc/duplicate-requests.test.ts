import { createFileSystem, read, write } from "@routefs/core";
import { expect, test } from "vitest";
import { REMEMBERED_CHANGES } from "../limits.js";
import { guarded, UNSTABLE } from "../testing/nfs-client.fixture.js";
import { clientOf, filesOf, latch, served, status } from "../testing/served.fixture.js";

const xid = 0xabcd_0001;

test("a repeated change gets its first reply, also on a new connection", async () => {
  const { nfs, root, server } = await served();
  const changes = [
    (client) => client.create(root, "f", guarded()),
    (client) => client.rename(root, "f", root, "g"),
    (client) => client.remove(root, "g"),
    (client) => client.mkdir(root, "d"),
    (client) => client.rmdir(root, "d"),
    (client) => client.symlink(root, "l", "f"),
  ];
  const again = await clientOf(server);
  for (const change of changes) {
    const first = await change(nfs.with({ xid }));
    expect(await change(again.with({ xid }))).toEqual(first);
    expect(await status(change(nfs))).toMatch(/^(EXIST|NOENT)$/);
  }
});

test("a late copy of a truncate or a write does not undo what followed", async () => {
  const { fs, nfs, root } = await served(await filesOf({ f: "old" }));
  const file = await nfs.open(root, "f");
  const save = async () => {
    await nfs.with({ xid }).setattr(file, { size: 0 });
    await nfs.with({ xid: xid + 1 }).write(file, 0, "first");
  };
  await save();
  await nfs.write(file, 0, "second");
  await save();
  expect(await fs.readText("f")).toBe("second");
});

test("a call that is repeated while it runs, after a reconnect, shares its refusal", async () => {
  const [entered, released] = [latch(), latch()];
  let calls = 0;
  const slowly = async () => {
    calls++;
    entered.open();
    await released.opened;
    return { error: "no" };
  };
  const { nfs, root, server } = await served(
    createFileSystem({ f: { [read]: () => "", [write]: slowly } }),
  );
  const file = await nfs.open(root, "f");
  await nfs.write(file, 0, "new", UNSTABLE);
  void nfs.with({ xid }).commit(file);
  await entered.opened;
  nfs.rpc.socket.resetAndDestroy();

  const again = await clientOf(server);
  const repeat = status(again.with({ xid }).commit(file));
  await again.getattr(root);
  released.open();
  const refusal = await repeat;
  expect(refusal).toMatch(/^(IO|INVAL)$/);
  expect([await status(again.with({ xid }).commit(file)), calls]).toEqual([refusal, 1]);
});

test("the same xid with other arguments is another call", async () => {
  const { fs, nfs, root } = await served(await filesOf({ a: "", b: "" }));
  await nfs.with({ xid }).remove(root, "a");
  await nfs.with({ xid }).remove(root, "b");
  expect(await fs.readdir("/")).toEqual([]);
});

test("old replies make way for new ones, but not for a stranger's", async () => {
  const { nfs, root } = await served(await filesOf({ f: "" }));
  const remove = () => status(nfs.with({ xid }).remove(root, "f"));
  const crowd = (handle) =>
    Promise.all(Array.from({ length: REMEMBERED_CHANGES }, () => status(nfs.remove(handle, "."))));
  await remove();
  await crowd((await served()).root);
  expect(await remove()).toBe("OK");
  await crowd(root);
  expect(await remove()).toBe("NOENT");
});
