import { randomBytes } from "node:crypto";
import * as disk from "node:fs";
import { join } from "node:path";
import { host, loadFixture, needs, sh, tempDir } from "@routefs/testbed";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { openStore } from "../../index.js";
import { inspect } from "../store.fixture.js";
import { Connection } from "./connection.js";

let folder;
let path;

beforeEach(() => {
  folder = tempDir();
  path = join(folder, "a store?#%20.db");
});

async function opened(location = path) {
  const inside = await inspect(location);
  onTestFinished(() => inside.store.close());
  return inside;
}

async function anotherProcess() {
  const fixture = await loadFixture(host, new URL("../store.fixture.ts", import.meta.url));
  onTestFinished(() => fixture.stop());
  return fixture;
}

const everyFile = () =>
  disk.readdirSync(folder).map((name) => [name, disk.readFileSync(join(folder, name), "hex")]);

describe("the file", () => {
  test("it is private, and alone once closed", async () => {
    const { store, open } = await opened();
    await (await open("w")).put("a", "alpha");
    expect(
      disk.readdirSync(folder).map((name) => disk.statSync(join(folder, name)).mode & 0o777),
    ).toEqual([0o600, 0o600, 0o600]);
    await store.close();
    expect(disk.readdirSync(folder)).toHaveLength(1);
    expect(await (await (await opened()).open("w")).items()).toEqual({ a: "alpha" });
  });

  test("it is complete after close, also while another has it open", async () => {
    const [first] = [await opened(), await opened()];
    await (await first.open("w")).put("a", "alpha");
    await first.store.close();
    await sh('cp "$FILE" "$FILE.copy"', { env: { FILE: path } });
    expect(await (await (await opened(`${path}.copy`)).open("w")).items()).toEqual({ a: "alpha" });
  });

  test.for([
    ["text", () => disk.writeFileSync(path, "notes\n".repeat(500)), "not a routefs store"],
    ["one byte", () => disk.writeFileSync(path, "\n"), "not a routefs store"],
    [
      "another program's database",
      () => new Connection(path).exec("CREATE TABLE t (a)"),
      "not a routefs store",
    ],
    [
      "one whose tables are still in its log",
      () =>
        new Connection(path).exec(
          "PRAGMA auto_vacuum = 1; PRAGMA journal_mode = WAL; CREATE TABLE t (a)",
        ),
      "not a routefs store",
    ],
    [
      "a newer format",
      async () => {
        await (await openStore(path)).close();
        new Connection(path).exec("PRAGMA user_version = 99");
      },
      "format 99, and this routefs reads format 2; upgrade",
    ],
  ])("%s is refused untouched", async ([, create, message]) => {
    await create();
    const before = everyFile();
    await expect(openStore(path)).rejects.toThrow(message);
    expect(everyFile()).toEqual(before);
  });

  test("a folder, or a store that was cut short, is named as such", async () => {
    await expect(openStore(folder)).rejects.toThrow("a store is a file");
    await (await openStore(path)).close();
    disk.truncateSync(path, 8192);
    await expect(openStore(path)).rejects.toThrow("the store is damaged");
  });

  test("it shrinks when content is overwritten, or its checkpoint or workspace goes", async () => {
    const { store, open } = await opened();
    const ws = await open("w");
    const megabytes = () =>
      Math.floor((disk.statSync(path).size + disk.statSync(`${path}-wal`).size) / 1e6);
    for (const key of ["a", "b"]) await ws.put(key, randomBytes(1e6));
    const { id } = await ws.checkpoint();
    await ws.put("c", randomBytes(1e6));
    for (const key of ["a", "c"]) await ws.put(key, "small");
    await vi.waitFor(() => expect(megabytes()).toBe(2), { timeout: 10_000 });
    await ws.removeCheckpoint(id);
    expect(megabytes()).toBe(1);
    await store.remove("w");
    expect(megabytes()).toBe(0);
  });

  test("a full disk refuses the write and keeps the rest", async (context) => {
    needs(context, "root", "fuse");
    const env = { DIR: folder };
    expect(await sh('timeout 10 mount -t tmpfs -o size=4m disk "$DIR"', { env })).toMatchObject({
      exitCode: 0,
    });
    onTestFinished(() => sh('timeout 10 umount "$DIR"', { env }));
    disk.writeFileSync(`${path}.ballast`, Buffer.alloc(3e6, 1));
    const { message, written, ...after } = await (await anotherProcess()).call("fill", path);
    expect(message).toMatch(/ENOSPC.*disk is full/);
    expect(written).toBeGreaterThan(0);
    expect(after).toEqual({ readable: written, kept: written + 1, integrity: ["ok"] });
  });
});

describe("several processes", () => {
  test("they create one store, and lose no update", async () => {
    const writers = await Promise.all([1, 2, 3].map(anotherProcess));
    await Promise.all(writers.map((writer) => writer.call("increment", path, 200)));
    const { shelf, kv } = await (await opened()).open("shared");
    expect([(await shelf.read((view) => view.get("n"))).value, await kv.get("n")]).toEqual([
      "600",
      60,
    ]);
  });

  test("one sees another's restore at once, and takes over its lock when it is killed", async () => {
    const ws = await (await opened()).open("w");
    const read = () => ws.shelf.read((view) => view.get("a"));
    const { id } = await ws.checkpoint();
    await ws.put("a", "alpha");
    const other = await anotherProcess();
    expect(await read()).toBeDefined();
    await other.call("restore", path, "w", id);
    expect(await read()).toBeUndefined();

    await other.call("holdLock", path, "w");
    let killed = false;
    const entered = ws.exclusively(async () => killed);
    await ws.kv.set("queued after the first attempt", true);
    killed = true;
    other.process.kill("SIGKILL");
    expect(await entered).toBe(true);
  });

  test("a read that met a lock leaves neither its parameters nor its snapshot to later ones", () => {
    const [mine, rival] = [new Connection(path), new Connection(path)];
    const sql = "SELECT value FROM t WHERE key = ?1";
    rival.exec("CREATE TABLE t (key, value); INSERT INTO t VALUES (1, 'one'), (2, 'two')");
    expect(mine.getFirst(sql, [1])).toEqual(["one"]);
    rival.exec("BEGIN EXCLUSIVE");
    expect(() => mine.getFirst(sql, [1])).toThrow("EBUSY");
    rival.exec("COMMIT");
    expect(mine.getFirst("SELECT count(*) FROM t")).toEqual([2]);
    rival.exec("UPDATE t SET value = 'changed' WHERE key = 2");
    expect(mine.getFirst(sql, [2])).toEqual(["changed"]);
    for (const connection of [mine, rival]) connection.close();
  });

  test("a writer that waits holds up no reader", async () => {
    const ws = await (await opened()).open("w");
    const rival = new Connection(path);
    rival.exec("BEGIN IMMEDIATE");
    const write = ws.kv.set("k", 1);
    expect(await ws.kv.get("k")).toBeUndefined();
    rival.exec("COMMIT");
    rival.close();
    await write;
    expect(await ws.kv.get("k")).toBe(1);
  });
});
