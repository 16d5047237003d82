import { expect, test, vi } from "vitest";
import { outcome } from "../gate.fixture.js";
import { cache, create, createFileSystem, link, list, memory, read, remove } from "../index.js";
import { subtree } from "../index.js";

test("below a FileSystem value, everything is that source's", async () => {
  const inner = memory({ ".git/a%20b": "kept" });
  const fs = createFileSystem({ tmp: inner, f: { [read]: () => "route" } }, { guide: true });
  expect(await fs.readText("/%74mp/.git/a%20b")).toBe("kept");
  await fs.symlink("../f", "/tmp/out");
  await fs.rename("/tmp/out", "/tmp/moved");
  expect(await fs.readText("/tmp/moved")).toBe("route");
  expect(await fs.inspect("/tmp/AGENTS.md")).toMatchObject({ type: undefined, handled: false });
  expect(await outcome(fs.rename("/tmp/moved", "/f"))).toBe("EXDEV");
  expect(await outcome(fs.remove("/tmp", { recursive: true }))).toBe("EACCES");
  expect(await inner.readdir("/")).toHaveLength(2);
});

test("[subtree] opens once for a path, not for a listing, and closes with the tree", async () => {
  const close = vi.fn(async () => {});
  const open = vi.fn(async (c) => (c.params.user === "gone" ? null : { ...memory(), close }));
  const fs = createFileSystem({
    ":user": { [list]: () => [{ user: "a" }, { user: "gone" }], [subtree]: open },
  });
  await fs.readdir("/");
  expect(open).not.toHaveBeenCalled();
  await Promise.all([fs.writeFile("/a/1", ""), fs.writeFile("/a/2", "")]);
  fs.invalidate();
  expect(await fs.readdir("/a")).toHaveLength(2);
  expect(open).toHaveBeenCalledTimes(1);
  expect(await outcome(fs.readdir("/gone"))).toBe("ENOENT");
  await fs.close();
  expect(close).toHaveBeenCalledTimes(1);
});

test("a subtree that is removed and made again starts anew", async () => {
  const users = new Set<string>();
  const fs = createFileSystem({
    ":user": {
      [list]: () => [...users].map((user) => ({ user })),
      [create]: (c) => void users.add(c.params.user),
      [remove]: (c) => void users.delete(c.params.user),
      [subtree]: () => memory(),
    },
  });
  await fs.mkdir("/a/b", { recursive: true });
  expect((await fs.inspect("/a")).removable).toBe(true);
  expect(await outcome(fs.remove("/a"))).toBe("ENOTEMPTY");
  await fs.remove("/a", { recursive: true });
  await fs.mkdir("/a");
  expect(await fs.readdir("/a")).toEqual([]);
});

test.each(["/value", "/made"])(
  "an inner tree at %s keeps its links and is invalidated",
  async (at) => {
    let n = 0;
    const inner = createFileSystem({
      f: { [cache]: { ttlMs: 1e9 }, [read]: () => String(++n) },
      l: { [link]: () => "/f" },
    });
    const fs = createFileSystem({ value: inner, made: { [subtree]: () => inner } });
    const seen = [];
    for (const path of ["/none", `${at}/l`, `${at}/f`, "/"]) {
      fs.invalidate(path);
      seen.push(await fs.readText(`${at}/l`));
    }
    expect(seen).toEqual(["1", "1", "2", "3"]);
  },
);
