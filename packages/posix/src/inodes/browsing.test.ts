import { createFileSystem, exists, FsError, list, memory, read, stat } from "@routefs/core";
import { toBytes, toText } from "@routefs/core/internal";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Client, Notes } from "../notes.fixture.js";
import { ROOT } from "../volume.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());
const wait = (ms) => vi.advanceTimersByTimeAsync(ms);

test("peeks at a whole listing in order, and ends by one deadline if the source hangs", async () => {
  const sizes = Array.from({ length: 50 }, (_, size) => size);
  const fs = memory(Object.fromEntries(sizes.map((size) => [`f${size}`, "x".repeat(size)])));
  const { volume } = new Client(fs);
  const ids = (await volume.readdir(ROOT, 2, 50)).entries.map(({ id }) => id);
  await fs.remove("/f7");
  const known = await volume.peekAll(ids);
  expect(known.map((each) => each?.size)).toEqual(sizes.with(7, undefined));

  fs.inspect = (_path, { signal }) =>
    new Promise((_resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener("abort", reject);
    });
  const late = volume.peekAll(ids.slice(0, 20));
  await wait(30_001);
  expect(await late).toEqual(Array(20).fill(undefined));
});

describe("a handler's file", () => {
  test("gives its size and its bytes from one read, though each read differs", async () => {
    let reads = 0;
    const client = new Client(createFileSystem({ f: { [read]: () => "x".repeat(++reads) } }));
    expect([await client.cat("/f"), reads]).toEqual(["x", 1]);
    await wait(1000);
    expect(await client.cat("/f")).toBe("xx");
  });

  test("keeps its number and times until its content changes", async () => {
    const notes = new Notes();
    const client = new Client(notes.fs);
    const look = async () => client.volume.getattr(await client.id("/notes/a.md"));
    const first = await look();
    await wait(5000);
    await client.cat("/notes/a.md");
    expect(await look()).toEqual(first);

    notes.texts.set("a.md", "OLD\n");
    await wait(1000);
    expect(await look()).toMatchObject({ id: first.id, size: first.size, mtime: Date.now() });
  });

  test("is not read for its attributes if [stat] gives them, nor do they change on a read", async () => {
    const render = vi.fn(() => "text");
    const mtime = new Date("2026-01-02");
    const client = new Client(
      createFileSystem({ f: { [read]: render, [stat]: () => ({ size: 4, mtime }) } }),
    );
    const first = await client.volume.lookup(ROOT, "f");
    expect([first.mtime, render.mock.calls.length]).toEqual([mtime.getTime(), 0]);
    expect((await client.volume.read(first.id, 0, 4)).attributes).toEqual(first);
  });

  test("is not read for a listing or a peek", async () => {
    const render = vi.fn(() => "text");
    const { volume } = new Client(createFileSystem({ f: { [read]: render } }));
    const { entries } = await volume.readdir(ROOT, 0, 10);
    expect([await volume.peek(entries[2].id), render.mock.calls.length]).toEqual([undefined, 0]);
  });

  test("is stale once it is gone, and never for an outage", async () => {
    let answer = () => "text";
    const client = new Client(createFileSystem({ f: { [read]: () => answer() } }));
    const id = await client.id("/f");
    answer = () => Promise.reject(new FsError("EAGAIN", "/f", "rate limited\nuntil noon"));
    await wait(1000);
    await expect(client.volume.getattr(id)).rejects.toMatchObject({ code: "EAGAIN" });
    expect(await client.log()).toContain("/f: rate limited\\nuntil noon\n");
    answer = () => null;
    await expect(client.volume.getattr(id)).rejects.toMatchObject({ code: "ESTALE" });
  });

  test("is found by its decomposed name", async () => {
    const client = new Client(createFileSystem({ "caf\u00e9": { [read]: () => "text" } }));
    expect(await client.cat("/cafe\u0301")).toBe("text");
  });
});

test("a listing does not repeat a directory's time, which its source may have moved", async () => {
  const { volume } = new Client(createFileSystem({ d: { [stat]: () => ({ mtime: new Date() }) } }));
  const { id } = await volume.lookup(ROOT, "d");
  await wait(5000);
  expect([volume.recall(id), await volume.peekAll([id])]).toEqual([undefined, [undefined]]);
});

test("the log is readable and unlisted, and cannot be changed", async () => {
  const client = new Client(memory());
  expect([await client.ls("/"), await client.log()]).toEqual([[], ""]);
  await expect(client.put("/.routefs", "errors.log", "x")).rejects.toMatchObject({
    code: "EACCES",
  });
});

test("paging lists each lasting name once while the directory changes", async () => {
  const names = Array.from({ length: 100 }, (_, n) => `f${n}`);
  const fs = memory(Object.fromEntries(names.map((name) => [name, ""])));
  const client = new Client(fs);
  const seen = [];
  for (let cookie = 0, end = false, page = 0; !end; page++) {
    let entries;
    ({ entries, end } = await client.volume.readdir(ROOT, cookie, 7));
    seen.push(...entries.map(({ name }) => name));
    cookie = entries.at(-1)?.cookie;
    await client.put("/", "new", "");
    await client.mv("/", "new", names[(page * 37) % 100]);
    await client.ls("/");
  }
  expect(seen).toEqual([".", "..", ...names]);
});

describe("an entry that leaves the listing", () => {
  async function departed(options = {}) {
    let names = ["stays", "goes", "open"];
    const entry = { [list]: () => names.map((name) => ({ name })), [exists]: () => true };
    const tree = { ":name.md": { ...entry, [read]: () => "text" }, ":name": { ...entry, d: {} } };
    const client = new Client(createFileSystem(tree), options);
    const { volume } = client;
    await client.ls("/");
    const ids = new Map();
    for (const name of ["stays.md", "goes.md", "open.md", "goes"])
      ids.set(name, await client.id(name));
    await volume.open(ids.get("open.md"), {});
    names = ["stays"];
    await client.ls("/");
    const stale = [];
    for (const [name, id] of ids) await volume.getattr(id).catch(() => stale.push(name));
    return { client, stale };
  }

  test("gives up its inode unless it may be in use, and is still found by name", async () => {
    const { client, stale } = await departed();
    expect(stale).toEqual(["goes.md"]);
    expect(await client.cat("/goes.md")).toBe("text");
  });

  test("gives up its inode if it is a directory that was only listed", async () => {
    let names = ["listed", "entered", "found"];
    const entry = { [list]: () => names.map((name) => ({ name })), [exists]: () => true, d: {} };
    const { volume } = new Client(createFileSystem({ ":name": entry }));
    const ids = (await volume.readdir(ROOT, 2, 9)).entries.map(({ id }) => id);
    expect(await volume.peekAll(ids)).not.toContain(undefined);
    await volume.lookup(ids[1], "d");
    await volume.lookup(ROOT, "found");
    names = [];
    await volume.readdir(ROOT, 0, 9);
    const told = ids.map((id) =>
      volume.getattr(id).then(
        ({ type }) => type,
        ({ code }) => code,
      ),
    );
    expect(await Promise.all(told)).toEqual(["ESTALE", "directory", "directory"]);
  });

  test("keeps its inode for an NFS client, which may have it open", async () => {
    expect((await departed({ clientCachesDirectories: true })).stale).toEqual([]);
  });
});

describe("for a client that caches directories", () => {
  let names, lists, client, directory;
  beforeEach(async () => {
    names = () => ["a"];
    lists = vi.fn(async () => (await names()).map((name) => ({ name })));
    const fs = createFileSystem({ d: { ":name": { [list]: lists, [read]: () => "" } } });
    client = new Client(fs, { clientCachesDirectories: true });
    directory = await client.volume.lookup(ROOT, "d");
  });
  const look = () => client.volume.getattr(directory.id);

  test("a directory that nobody listed is not listed for its times", async () => {
    await wait(5000);
    expect([await look(), lists.mock.calls.length]).toEqual([directory, 0]);
  });

  test("its times move when its listing does, and only then", async () => {
    await client.ls("/d");
    await wait(1000);
    expect(await look()).toEqual(directory);
    names = () => ["b"];
    await wait(1000);
    expect(await client.volume.peek(directory.id)).toBeUndefined();
    expect((await look()).mtime).toBeGreaterThan(directory.mtime);
  });

  test("a listing that hangs does not hold up its times", async () => {
    await client.ls("/d");
    names = () => new Promise(() => {});
    await wait(1000);
    const looking = look();
    await wait(500);
    expect((await looking).ctime).toBeGreaterThan(directory.ctime);
  });

  test("a miss is not vouched for beyond a second", async () => {
    await expect(client.id("/d/b")).rejects.toMatchObject({ code: "ENOENT" });
    await wait(1000);
    const later = await look();
    expect([later.ctime > directory.ctime, later.mtime]).toEqual([true, directory.mtime]);
  });
});

describe("an ordinary file", () => {
  test("keeps its number when a directory above it is renamed, also during a write", async () => {
    const fs = memory({ "/d/f": "" });
    const client = new Client(fs);
    const id = await client.id("/d/f");
    const writes = async () => {
      for (let n = 0; n < 20; n++) await client.volume.write(id, n, toBytes("x"), false);
    };
    await Promise.all([writes(), client.mv("/", "d", "e")]);
    expect([await client.id("/e/f"), await fs.readText("/e/f")]).toEqual([id, "x".repeat(20)]);
  });

  test("is appended to at its true end, though it grew behind the mount", async () => {
    const fs = memory({ "/f": "a" });
    const client = new Client(fs);
    const file = await client.volume.open(await client.id("/f"), { write: true, append: true });
    await fs.appendFile("/f", "b");
    await file.write(1, toBytes("c"));
    expect(await fs.readText("/f")).toBe("abc");
  });

  test("outlives its name while it is open", async () => {
    const client = new Client(memory({ "/f": "old", "/g": "new" }));
    const id = await client.id("/f");
    const file = await client.volume.open(id, { write: true });
    await client.mv("/", "g", "f");
    await file.write(3, toBytes("er"));
    expect([toText(await file.read(0, 10)), await client.cat("/f")]).toEqual(["older", "new"]);
    expect((await client.volume.getattr(id)).size).toBe(5);
    await file.release();
    await expect(client.volume.getattr(id)).rejects.toMatchObject({ code: "ESTALE" });
  });
});
