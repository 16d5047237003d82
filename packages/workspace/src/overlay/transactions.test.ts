import { join } from "node:path";
import { compose, createFileSystem, memory, read, write } from "@routefs/core";
import { tempDir } from "@routefs/testbed";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { inspect } from "../store/store.fixture.js";

let db, store, otherStore, ws, fs, theirs;

beforeEach(async () => {
  const file = join(tempDir(), "store.db");
  const other = await inspect(file);
  ({ db, store } = await inspect(file));
  ws = await store.workspace("w");
  ({ fs } = ws);
  otherStore = other.store;
  theirs = (await other.open("w")).fs;
  await fs.mkdir("/d");
  await fs.writeFile("/d/a", "first");
  return () => store.close().then(other.store.close);
});

async function transactionsOf(call) {
  const spies = ["read", "readRow", "write"].map((name) => [name, vi.spyOn(db, name)]);
  await call();
  const made = spies.flatMap(([name, spy]) => spy.mock.calls.map(() => name));
  vi.restoreAllMocks();
  return made;
}

describe("without a base", () => {
  test("a small file is written in one transaction, and read by one statement", async () => {
    for (const path of ["/d/a", "/d/new"]) {
      expect(await transactionsOf(() => fs.writeFile(path, "text"))).toEqual(["write"]);
      expect(await transactionsOf(() => fs.readFile(path))).toEqual(["readRow"]);
    }
  });

  test.each([
    ["an append", () => fs.appendFile("/d/a", "!"), "second!"],
    ["a truncate", () => fs.truncate("/d/a", 1), "s"],
    ["a removal", () => fs.remove("/d/a"), "ENOENT"],
  ])("a write and %s land in the order of their calls", async (_, change, after) => {
    const save = () => fs.writeFile("/d/a", "second");
    const text = () => fs.readText("/d/a").catch(({ code }) => code);
    await Promise.all([change(), save()]);
    expect(await text()).toBe("second");
    await Promise.all([save(), change()]);
    expect(await text()).toBe(after);
  });

  test("so they do in a new workspace", async () => {
    ({ fs } = await store.workspace("new"));
    await Promise.all([fs.writeFile("/a", "first"), fs.appendFile("/a", "!")]);
    expect(await fs.readText("/a")).toBe("first!");
  });

  test("so they do in a workspace that has just been opened", async () => {
    await Promise.all([theirs.writeFile("/d/b", "new"), theirs.rename("/d/b", "/d/c")]);
    expect(await fs.readText("/d/c")).toBe("new");
  });

  test("such a write keeps the mode, moves the directory's time and enters the log", async () => {
    await fs.setAttributes("/d/a", { mode: 0o755 });
    const before = await fs.stat("/d");
    await fs.writeFile("/d/a", "second");
    await fs.writeFile("/d/b", "new", { actor: "agent" });
    expect((await fs.stat("/d/a")).mode).toBe(0o755);
    expect(+(await fs.stat("/d")).mtime).toBeGreaterThan(+before.mtime);
    expect(await ws.log.list({ limit: 2 })).toMatchObject([
      { name: "write", path: "/d/b", actor: "agent" },
      { name: "write", path: "/d/a" },
    ]);
  });

  test("it keeps a file behind its handlers, though the base is not given", async () => {
    const base = createFileSystem({ note: { [read]: () => "text", [write]: () => {} } });
    const over = (await store.workspace("w", { base })).fs;
    await over.writeFile("/note", "first");
    await theirs.writeFile("/note", "second");
    expect((await over.inspect("/note")).handled).toBe(true);
  });

  test("it follows a link, and misses a directory, that another process has just changed", async () => {
    await theirs.rename("/d", "/e");
    await expect(fs.writeFile("/d/a", "lost")).rejects.toThrow("ENOENT");
    await fs.stat("/e");
    await theirs.symlink("a", "/e/link");
    await fs.writeFile("/e/link", "second");
    expect(await theirs.readText("/e/a")).toBe("second");
    expect(await theirs.readlink("/e/link")).toBe("a");
  });

  test("such a read sees past a checkpoint neither to older content nor to a removed file", async () => {
    await ws.checkpoint();
    const fork = await ws.fork("fork");
    for (const content of [
      "ends in zeros\0\0",
      "",
      `x${"\0".repeat(70_000)}x`,
      "y".repeat(40_000),
    ]) {
      await fs.writeFile("/d/a", content);
      expect(await fs.readText("/d/a")).toBe(content);
    }
    await fs.remove("/d/a");
    await expect(fs.readFile("/d/a")).rejects.toThrow("ENOENT");
    expect(await fork.fs.readText("/d/a")).toBe("first");
  });
});

describe("over a base", () => {
  beforeEach(async () => {
    ({ fs } = await store.workspace("w", { base: memory({ "/old": "text" }) }));
  });

  test.for([
    ["stat", () => fs.stat("/d/a"), []],
    ["inspect", () => fs.inspect("/old"), []],
    ["writeFile", () => fs.writeFile("/d/new", "text"), ["write"]],
    ["appendFile", () => fs.appendFile("/old", "more"), ["write"]],
    ["setAttributes", () => fs.setAttributes("/d/a", { mode: 0o600 }), ["write"]],
  ])("%s takes one read", async ([, call, writes]) => {
    expect(await transactionsOf(call)).toEqual(["read", ...writes]);
  });

  test("that read shows another process's change", async () => {
    expect((await fs.stat("/d/a")).size).toBe(5);
    await theirs.writeFile("/d/a", "longer");
    expect((await fs.stat("/d/a")).size).toBe(6);
  });

  test("so it does at the workspace's mount point", async () => {
    const composed = compose({ "/ws": fs });
    const before = await composed.stat("/ws");
    await theirs.writeFile("/new", "");
    expect(+(await composed.stat("/ws")).mtime).toBeGreaterThan(+before.mtime);
  });

  test("a write of one version does not bring back what another process removes meanwhile", async () => {
    const base = memory({ "/old": "text" });
    const slow = { ...base };
    ({ fs } = await store.workspace("w", { base: slow }));
    theirs = (await otherStore.workspace("w", { base })).fs;
    const { version } = await fs.stat("/old");
    vi.spyOn(slow, "lstat").mockImplementationOnce((path) =>
      theirs.remove(path).then(() => base.lstat(path)),
    );
    await expect(fs.writeFile("/old", "new", { ifVersion: version })).rejects.toThrow("ECONFLICT");
  });
});
