import { randomBytes } from "node:crypto";
import { createFileSystem, FsError, read } from "@routefs/core";
import { describe, expect, test } from "vitest";
import {
  DATA_SYNC,
  exclusive,
  FILE_SYNC,
  guarded,
  postOp,
  unchecked,
  UNSTABLE,
} from "../testing/nfs-client.fixture.js";
import { NFS, opaque } from "../testing/rpc-client.fixture.js";
import { filesOf, served, status } from "../testing/served.fixture.js";

const sample = async (options?) =>
  served(await filesOf({ "a.txt": "hello", "dir/b.txt": "b" }), options);

test("NULL answers with nothing", async () => {
  const { nfs } = await served();
  expect((await nfs.rpc.call(NFS, 0, [])).rest()).toEqual([]);
});

test("GETATTR and LOOKUP agree, and every file is the serving user's", async () => {
  const { nfs, root } = await sample();
  const { handle, attributes } = await nfs.lookup(root, "a.txt");
  expect(attributes).toMatchObject({ type: 1, mode: 0o644, size: 5, uid: process.getuid() });
  expect(await nfs.getattr(handle)).toEqual(attributes);
  expect(await nfs.getattr(root)).toMatchObject({ type: 2, mode: 0o700 });
  expect(await nfs.open(root, "dir/./../..")).toEqual(root);
  expect(await status(nfs.lookup(root, "missing"))).toBe("NOENT");
  expect(await status(nfs.lookup(handle, "below"))).toBe("NOTDIR");
});

describe("SETATTR", () => {
  test("sets size, mode and time, and takes an owner without keeping it", async () => {
    const { fs, nfs, root } = await sample();
    const file = await nfs.open(root, "a.txt");
    const wanted = { size: 2, mode: 0o600, mtime: [1_700_000_000, 123_000_000] };
    expect(await nfs.setattr(file, { ...wanted, owner: 4242 })).toMatchObject({
      ...wanted,
      uid: process.getuid(),
    });
    expect(await fs.stat("a.txt")).toMatchObject({ size: 2, mtime: new Date(1_700_000_000_123) });
    const before = Math.floor(Date.now() / 1000);
    expect((await nfs.setattr(file, { mtime: "now" })).mtime[0]).toBeGreaterThanOrEqual(before);
  });

  test("with a guard changes only a file that is as the client saw it", async () => {
    const { fs, nfs, root } = await sample();
    const file = await nfs.open(root, "a.txt");
    const { ctime } = await nfs.getattr(file);
    await nfs.setattr(file, { size: 4 }, ctime);
    expect(await status(nfs.setattr(file, { size: 0 }, ctime))).toBe("NOT_SYNC");
    expect(await fs.readText("a.txt")).toBe("hell");
  });
});

test("a time that NFSv3 cannot tell stops at the edge of its range", async () => {
  const { fs, nfs, root } = await sample();
  await fs.setAttributes("a.txt", { mtime: new Date("1960-01-01") });
  await fs.setAttributes("dir/b.txt", { mtime: new Date("2200-01-01") });
  expect((await nfs.getattr(await nfs.open(root, "a.txt"))).mtime).toEqual([0, 0]);
  expect((await nfs.getattr(await nfs.open(root, "dir/b.txt"))).mtime[0]).toBe(2 ** 32 - 1);
});

test("READ gives ranges, tells the end, and gives at most 1 MiB", async () => {
  const content = randomBytes(2 ** 20 + 5001);
  const { nfs, root } = await served(await filesOf({ big: content }));
  const file = await nfs.open(root, "big");
  const first = await nfs.read(file, 0, 2 ** 32 - 1);
  const second = await nfs.read(file, first.count);
  expect([first.count, first.end, second.count, second.end]).toEqual([2 ** 20, false, 5001, true]);
  expect(Buffer.concat([first.data, second.data]).equals(content)).toBe(true);
  expect(await nfs.read(file, 3, 2)).toMatchObject({ data: content.subarray(3, 5), end: false });
  expect(await nfs.read(file, 2n ** 64n - 1n)).toMatchObject({ count: 0, end: true });
  expect(await status(nfs.read(root))).toBe("ISDIR");
});

describe("WRITE", () => {
  test("reports how far it is committed, under the verifier that COMMIT gives", async () => {
    const { fs, nfs, root } = await sample();
    const file = await nfs.open(root, "a.txt");
    expect(await nfs.write(file, 5, " you", DATA_SYNC)).toMatchObject({
      size: 9,
      count: 4,
      committed: FILE_SYNC,
    });
    expect(await fs.readText("a.txt")).toBe("hello you");
    const { committed, verifier } = await nfs.write(file, 0, "J", UNSTABLE);
    expect(committed).toBe(UNSTABLE);
    expect(await nfs.commit(file)).toEqual({ size: 9, verifier });
    expect(await fs.readText("a.txt")).toBe("Jello you");
  });

  test("refuses a count that is not the data's, and an offset that no file reaches", async () => {
    const { fs, nfs, root } = await sample();
    const file = await nfs.open(root, "a.txt");
    expect(await status(nfs.call("WRITE", [file, 0n, 9, FILE_SYNC, "x"], postOp))).toBe("INVAL");
    expect(await status(nfs.write(file, 2n ** 63n, "x"))).toBe("FBIG");
    expect(await status(nfs.setattr(file, { size: 2n ** 63n }))).toBe("FBIG");
    expect(await fs.readText("a.txt")).toBe("hello");
  });
});

describe("CREATE", () => {
  test("UNCHECKED keeps an existing file unless it sets a size; GUARDED refuses it", async () => {
    const { fs, nfs, root } = await sample();
    expect((await nfs.create(root, "new", guarded({ mode: 0o640 }))).attributes).toMatchObject({
      mode: 0o640,
      size: 0,
    });
    expect(await status(nfs.create(root, "a.txt", guarded({ size: 0 })))).toBe("EXIST");
    expect((await nfs.create(root, "a.txt")).attributes.size).toBe(5);
    await nfs.create(root, "a.txt", unchecked({ size: 0 }));
    expect(await fs.readText("a.txt")).toBe("");
  });

  test("EXCLUSIVE succeeds again for the same verifier only, until SETATTR ends it", async () => {
    const { nfs, root } = await sample();
    const { handle } = await nfs.create(root, "lock", exclusive(7n));
    expect((await nfs.create(root, "lock", exclusive(7n))).handle).toEqual(handle);
    expect(await status(nfs.create(root, "lock", exclusive(8n)))).toBe("EXIST");
    expect(await status(nfs.create(root, "a.txt", exclusive(7n)))).toBe("EXIST");
    await nfs.setattr(handle, { mode: 0o600 });
    expect(await status(nfs.create(root, "lock", exclusive(7n)))).toBe("EXIST");
  });
});

test("MKDIR, RENAME, REMOVE and RMDIR change the tree, and only removal makes a handle stale", async () => {
  const { fs, nfs, root } = await sample();
  const file = await nfs.open(root, "a.txt");
  const made = await nfs.mkdir(root, "new", { mode: 0o750 });
  expect(made.attributes).toMatchObject({ type: 2, mode: 0o750 });
  await nfs.rename(root, "a.txt", made.handle, "moved");
  expect([await nfs.text(file), await fs.readText("new/moved")]).toEqual(["hello", "hello"]);
  expect(await status(nfs.rmdir(root, "new"))).toBe("NOTEMPTY");
  await nfs.remove(made.handle, "moved");
  await nfs.rmdir(root, "new");
  expect(await fs.exists("new")).toBe(false);
  expect(await status(nfs.getattr(file))).toBe("STALE");
});

test("SYMLINK and READLINK keep a target as it is", async () => {
  const { nfs, root } = await sample();
  const target = `../${"längé/".repeat(200)}`;
  const { handle, attributes } = await nfs.symlink(root, "link", target);
  expect(attributes).toMatchObject({ type: 5, size: Buffer.byteLength(target) });
  expect(await nfs.readlink(handle)).toBe(target);
});

test("MKNOD and LINK are not permitted", async () => {
  const { nfs, root } = await sample();
  const file = await nfs.open(root, "a.txt");
  expect(await status(nfs.call("MKNOD", [root, "fifo", 7], postOp))).toBe("PERM");
  expect(await status(nfs.call("LINK", [file, root, "twin"], postOp))).toBe("PERM");
});

test("FSSTAT, FSINFO and PATHCONF give the limits", async () => {
  const { nfs, root } = await served();
  const words = (name) => nfs.call(name, root, (reply) => (postOp(reply), reply.rest()));
  const MIB = 2 ** 20;
  expect(await words("FSSTAT")).toEqual([
    256,
    0,
    256,
    0,
    256,
    0,
    0,
    2 ** 30,
    0,
    2 ** 30,
    0,
    2 ** 30,
    0,
  ]);
  expect(await words("FSINFO")).toEqual([
    MIB,
    MIB,
    4096,
    MIB,
    MIB,
    4096,
    MIB / 8,
    2 ** 21 - 1,
    2 ** 32 - 1,
    0,
    1e6,
    0x1a,
  ]);
  expect(await words("PATHCONF")).toEqual([1, 255, 1, 1, 0, 1]);
});

describe("names", () => {
  test.each([
    ["a slash", "dir/c", "INVAL"],
    ["a way out", "../c", "INVAL"],
    ["a NUL", "a\0b", "INVAL"],
    ["no letters", "", "INVAL"],
    ["Latin-1", opaque(Buffer.from("café", "latin1")), "INVAL"],
    ["256 bytes", "é".repeat(128), "NAMETOOLONG"],
  ])("with %s are refused by every procedure", async (_, name, expected) => {
    const { fs, nfs, root } = await sample();
    const calls = [
      nfs.lookup(root, name),
      nfs.create(root, name),
      nfs.mkdir(root, name),
      nfs.symlink(root, name, "a.txt"),
      nfs.remove(root, name),
      nfs.rmdir(root, name),
      nfs.rename(root, "a.txt", root, name),
      nfs.rename(root, name, root, "c"),
    ];
    expect(await Promise.all(calls.map(status))).toEqual(calls.map(() => expected));
    expect(await fs.readdir("/")).toHaveLength(2);
  });

  test.each([".", ".."])("%s cannot be made, moved or removed", async (name) => {
    const { nfs, root } = await sample();
    const dir = await nfs.open(root, "dir");
    const calls = [nfs.mkdir(dir, name), nfs.rmdir(dir, name), nfs.rename(dir, name, root, "c")];
    expect(await Promise.all(calls.map(status))).toEqual(["EXIST", "INVAL", "INVAL"]);
  });

  test.each(["__proto__", "\uFEFFmark", "\uFFFD", "日本語 '\"\n", "x".repeat(255)])(
    "such as %j come back the same",
    async (name) => {
      const { nfs, root } = await served();
      await nfs.create(root, name);
      expect((await nfs.readdir(root)).entries.map((entry) => entry.name)).toEqual([
        ".",
        "..",
        name,
      ]);
    },
  );
});

test.each([
  [new FsError("EAGAIN", "/"), "IO"],
  [new FsError("ETIMEDOUT", "/"), "IO"],
  [new FsError("ECONFLICT", "/"), "IO"],
  [new FsError("EBUSY", "/"), "IO"],
  [new FsError("EACCES", "/"), "ACCES"],
  [new TypeError("a bug"), "IO"],
])(
  "a handler's %s makes the client fail, not retry or forget the file",
  async (error, expected) => {
    let failing = false;
    const fs = createFileSystem({
      f: { [read]: () => (failing ? Promise.reject(error) : "fine") },
    });
    const { nfs, root } = await served(fs);
    const file = await nfs.open(root, "f");
    failing = true;
    await expect.poll(() => status(nfs.getattr(file)), { timeout: 20_000 }).toBe(expected);
    failing = false;
    await expect.poll(() => status(nfs.read(file)), { timeout: 20_000 }).toBe("OK");
  },
);
