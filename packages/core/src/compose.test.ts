import { describe as group, expect, test, vi } from "vitest";
import { driverOf } from "./driver/driver-of.js";
import { fromDriver } from "./driver/from-driver.js";
import { outcome } from "./gate.fixture.js";
import { cache, compose, createFileSystem, FsError, link, memory, read } from "./index.js";
import type { FileSystem } from "./index.js";

const names = async (fs: FileSystem, path: string) =>
  (await fs.readdir(path)).map(({ name }) => name).sort();

group.each([
  ["our own", (fs: FileSystem) => fs],
  ["foreign", (fs: FileSystem) => ({ ...fs })],
])("with %s parts", (_kind, part) => {
  test("changes and ranged reads reach the part", async () => {
    const inner = memory();
    const fs = compose({ "/a/b": part(inner) });
    await fs.mkdir("/a/b/c/d", { recursive: true });
    await fs.appendFile("/a/b/c/f", "hello");
    await fs.appendFile("/a/b/c/f", "!!");
    await fs.truncate("/a/b/c/f", 6);
    await fs.rename("/a/b/c/f", "/a/b/g");
    await fs.setAttributes("/a/b/g", { mode: 0o600 });
    await fs.remove("/a/b/c", { recursive: true });
    expect(await names(inner, "/")).toEqual(["g"]);
    expect(await inner.stat("/g")).toMatchObject({ mode: 0o600, size: 6 });
    expect([...(await fs.readFile("/a/b/g", { offset: 4, length: 1 }))]).toEqual([111]);
    expect(await outcome(fs.writeFile("/a/b/g", "", { ifVersion: "old" }))).toBe("ECONFLICT");
    await expect(fs.readText("/a/b/x/y")).rejects.toMatchObject({
      code: "ENOENT",
      path: "/a/b/x/y",
    });
  });

  test("links cross parts, and a tree's absolute links stay within the tree", async () => {
    const tree = createFileSystem({
      f: { [read]: () => "tree" },
      d: { l: { [link]: () => "/f" } },
    });
    const fs = compose({ "/t": part(tree), "/m": part(memory({ "t/f": "decoy" })) });
    await fs.symlink("/t", "/m/absolute");
    await fs.symlink("../t/d", "/m/relative");
    expect(await fs.readText("/m/absolute/f")).toBe("tree");
    expect(await fs.realpath("/m/relative/l")).toBe("/t/f");
  });

  test("a nested part hides what the outer one has, under any spelling", async () => {
    const outer = createFileSystem({ ":name": { f: { [read]: () => "outer" } } });
    const fs = compose({ "/": part(outer), "/sub": memory({ f: "inner" }) });
    expect(await fs.readText("/%73ub/f")).toBe("inner");
    expect(await fs.realpath("/%6Fther/f")).toBe("/other/f");
  });

  test("directories on the way merge with the outer part's, or hide its files", async () => {
    const outer = memory({ "a/own": "", "a/in/hidden": "", b: "file" });
    const fs = compose({ "/": part(outer), "/a/in": memory(), "/b/in": memory() });
    await fs.writeFile("/a/new", "");
    expect(await names(fs, "/a")).toEqual(["in", "new", "own"]);
    expect(await names(fs, "/a/in")).toEqual([]);
    expect(await names(fs, "/b")).toEqual(["in"]);
    expect(await outcome(fs.writeFile("/b/new", ""))).toBe("EROFS");
  });
});

test("a part that is out of reach does not show as an empty directory", async () => {
  const locate = () => Promise.reject(new FsError("EIO", "/", "is out of reach"));
  const fs = compose({ "/d": fromDriver({ ...driverOf(memory()), locate }), "/e": memory() });
  expect(await outcome(fs.readdir("/d"))).toBe("EIO");
  expect(await names(fs, "/")).toEqual(["d", "e"]);
});

test("made-up directories are read-only", async () => {
  const fs = compose({ "/a/__proto__": memory() });
  expect(await names(fs, "/a")).toEqual(["__proto__"]);
  expect(await fs.inspect("/a/x")).toMatchObject({
    type: undefined,
    handled: true,
    writable: false,
  });
  expect(await fs.inspect("/a/__proto__/x")).toMatchObject({ handled: false, writable: true });
  for (const change of [fs.writeFile("/x", ""), fs.mkdir("/a/x"), fs.symlink("a", "/x")].map(
    outcome,
  )) {
    expect(await change).toBe("EROFS");
  }
});

test("mount points stay, and nothing moves between parts", async () => {
  const fs = compose({ "/": memory({ "d/f": "x" }), "/d/in": memory({ g: "" }), "/e": memory() });
  expect(await outcome(fs.remove("/d/in", { recursive: true }))).toBe("EBUSY");
  expect(await outcome(fs.remove("/d", { recursive: true }))).toBe("EBUSY");
  expect(await outcome(fs.rename("/d", "/z"))).toBe("EBUSY");
  expect(await outcome(fs.rename("/d/f", "/d/in/f"))).toBe("EXDEV");
  expect((await fs.inspect("/d")).removable).toBe(false);
  expect(await fs.readText("/d/f")).toBe("x");
});

test("a write through compose takes turns with one made on the part itself", async () => {
  const part = memory({ f: "0" });
  const options = { ifVersion: (await part.stat("f")).version };
  const writes = [
    compose({ "/p": part }).writeFile("/p/f", "1", options),
    part.writeFile("f", "2", options),
  ];
  expect((await Promise.all(writes.map(outcome))).sort()).toEqual(["ECONFLICT", "ok"]);
});

test("invalidate reaches the parts at and below a path", async () => {
  let n = 0;
  const fs = compose({
    "/a/b": createFileSystem({ [cache]: { ttlMs: 1e9 }, f: { [read]: () => `${++n}` } }),
  });
  const seen = [];
  for (const path of ["/", "/other", "/a", "/a/b/f"]) {
    fs.invalidate(path);
    seen.push(await fs.readText("/a/b/f"));
  }
  expect(seen).toEqual(["1", "1", "2", "3"]);
});

test("closes each part once, even after one has failed", async () => {
  const close = vi.fn(async () => {});
  const twice = { ...memory(), close };
  const fs = compose({
    a: { ...memory(), close: () => Promise.reject(new Error("stuck")) },
    b: twice,
    c: twice,
  });
  await expect(fs.close()).rejects.toThrow("stuck");
  expect(close).toHaveBeenCalledTimes(1);
});

test("refuses a path given twice, and a part that is no FileSystem", () => {
  expect(() => compose({ "/a": memory(), "a/": memory() })).toThrow("/a: is given twice");
  expect(() => compose({ "/a": Promise.resolve(memory()) as never })).toThrow("await it");
});
