import { afterEach, expect, test, vi } from "vitest";
import { outcome } from "../gate.fixture.js";
import { createFileSystem, exists, FsError, link, list, memory, read, stat } from "../index.js";
import { subtree, write } from "../index.js";

afterEach(() => void vi.useRealTimers());

test("a handler is told its params, the canonical path and the actor", async () => {
  const fs = createFileSystem({
    ":q": {
      "pr-:n.diff": { [read]: ({ json, params, path, actor }) => json({ params, path, actor }) },
    },
  });
  expect(JSON.parse(await fs.readText("/auth%20bug/pr-1%2f2.diff", { actor: "bot" }))).toEqual({
    params: { q: "auth bug", n: "1/2" },
    path: "/auth bug/pr-1%2F2.diff",
    actor: "bot",
  });
});

test("a literal wins under any spelling, names appear once, and listing reads nothing", async () => {
  const reads = vi.fn(() => "param");
  const fs = createFileSystem({
    secret: { [read]: () => "literal" },
    ":id": { [list]: () => [{ id: 1 }, { id: "1" }, { id: "secret" }], [read]: reads },
  });
  expect((await fs.readdir("/")).map(({ name }) => name)).toEqual(["secret", "1"]);
  expect(reads).not.toHaveBeenCalled();
  expect(await fs.readText("%73ecret")).toBe("literal");
});

test("[list] may be an async generator", async () => {
  const fs = createFileSystem({
    ":n": {
      async *[list]() {
        yield { n: 0 };
      },
    },
  });
  expect(await fs.readdir("/")).toEqual([{ name: "0", type: "directory" }]);
});

test("a name exists by [exists], else by [list], else always", async () => {
  const lists = vi.fn(() => [{ id: "listed" }]);
  const fs = createFileSystem({
    both: { ":id": { [list]: lists, [exists]: (c) => c.params.id === "hidden" } },
    listed: { ":id": { [list]: () => [{ id: "listed" }] } },
    search: { ":id": {} },
  });
  const paths = ["both/hidden", "both/x", "listed/listed", "listed/x", "search/x"];
  expect(await Promise.all(paths.map((p) => fs.exists(p)))).toEqual([
    true,
    false,
    true,
    false,
    true,
  ]);
  expect(lists).not.toHaveBeenCalled();
});

test("only listed dot-names reach a handler", async () => {
  const asked = vi.fn(() => true);
  const fs = createFileSystem({
    search: { ":q": { [read]: () => "" } },
    files: { ":name": { [list]: () => [{ name: ".env" }], [exists]: asked, [read]: () => "" } },
  });
  for (const path of ["search/.git", "search/%2Egit", "files/._x"]) {
    expect(await fs.exists(path)).toBe(false);
  }
  expect(await fs.exists("files/.env")).toBe(true);
  expect(asked).not.toHaveBeenCalled();
});

test("absent links and literals are neither listed nor found", async () => {
  const fs = createFileSystem({
    nobody: { [link]: () => null },
    off: { [exists]: () => false, f: { [read]: () => "" } },
    on: { [exists]: () => true },
    ":n": {
      [list]: () => [{ n: 1 }, { n: 2 }],
      [link]: (c) => (c.params.n === "1" ? "/on" : undefined),
    },
  });
  expect(await fs.readdir("/")).toEqual([
    { name: "on", type: "directory" },
    { name: "1", type: "symlink" },
  ]);
  for (const path of ["nobody", "off/f", "2"]) expect(await outcome(fs.lstat(path))).toBe("ENOENT");
});

test("an absolute target is given as relative, and following it asks once", async () => {
  const target = vi.fn(() => "/users/a%2Fb");
  const fs = createFileSystem({
    issues: { ":id": { owner: { [link]: target } } },
    users: { ":name": { [read]: (c) => c.params.name } },
  });
  expect(await fs.readText("/issues/1/owner")).toBe("a/b");
  expect(target).toHaveBeenCalledTimes(1);
  expect(await fs.readlink("/issues/1/owner")).toBe("../../users/a%2Fb");
  expect(await fs.lstat("/issues/1/owner")).toMatchObject({ size: 17, mode: 0o777 });
});

test("no content is ENOENT; empty content is a file", async () => {
  const fs = createFileSystem({ a: { [read]: (c) => c.json(undefined) }, b: { [read]: () => "" } });
  expect(await outcome(fs.readText("a"))).toBe("ENOENT");
  expect([await fs.exists("a"), await fs.exists("b")]).toEqual([false, true]);
});

test("an outage is never a missing file or an empty directory", async () => {
  const fail = (error: unknown) => () => Promise.reject(error);
  const fs = createFileSystem({
    a: { ":id": { [list]: fail(new Error("down")) } },
    b: { l: { [link]: fail(new FsError("EAGAIN", "", "rate limited")) } },
  });
  await expect(fs.readdir("a")).rejects.toThrow("EIO: a: down");
  await expect(fs.exists("a/1")).rejects.toThrow("EIO: a/1: down");
  await expect(fs.readdir("b")).rejects.toThrow("EAGAIN: b: rate limited");
});

test.each([
  ["list", { [list]: () => undefined }],
  ["list", { [list]: () => ["1"] }],
  ["list", { [list]: () => [{ name: "1" }] }],
  ["list", { [list]: () => [{ id: "" }] }],
  ["read", { [read]: () => ({}) }],
  ["link", { [link]: () => 1 }],
  ["exists", { [exists]: () => undefined }],
  ["stat", { [stat]: () => ({ size: -1 }) }],
  ["stat", { [stat]: () => ({ mtime: "soon" }) }],
  ["subtree", { [subtree]: () => ({}) }],
])("a malformed result of [%s] names the node", async (handler, node) => {
  const fs = createFileSystem({ a: { ":id": node } } as never);
  await expect(fs.stat("/a/1")).rejects.toThrow(`EIO: /a/1: [${handler}] of /a/:id returned`);
});

test("a full [stat] saves the read, and inspect never reads", async () => {
  const reads = vi.fn(() => "é");
  const fs = createFileSystem({
    full: { [read]: reads, [stat]: () => ({ size: 2, version: "v", mtime: "2020-01-01T00:00Z" }) },
    bare: { [read]: reads, [write]: () => {} },
  });
  const known = { size: 2, version: "v", mtime: new Date("2020-01-01"), mode: 0o444 };
  expect(await fs.stat("full")).toEqual({ type: "file", ...known });
  expect((await fs.inspect("full")).known).toEqual(known);
  expect((await fs.inspect("bare")).known).toEqual({ mode: 0o644 });
  expect((await fs.inspect("/")).known).toEqual({ mode: 0o755, size: 0 });
  expect(reads).not.toHaveBeenCalled();
  const { size, version } = await memory({ f: "é" }).stat("f");
  expect(await fs.stat("bare")).toMatchObject({ size, version });
});

test("mtime moves when the content is seen to change, and only then", async () => {
  vi.useFakeTimers({ now: 1000 });
  let text = "a";
  const fs = createFileSystem({ ":f": { [read]: () => text, [write]: () => void (text += "!") } });
  const mtimeAt = async (now: number, path = "f") => {
    vi.setSystemTime(now);
    return (await fs.stat(path)).mtime.getTime();
  };
  expect([await mtimeAt(2000), await mtimeAt(3000)]).toEqual([1000, 1000]);
  text = "b";
  expect([await mtimeAt(4000), await mtimeAt(5000)]).toEqual([4000, 4000]);
  for (let i = 0; i < 40_000; i++) await fs.stat(`other-${i}`);
  expect(await mtimeAt(6000)).toBe(4000);
  await fs.writeFile("unseen", "");
  expect(await mtimeAt(6000, "unseen")).toBe(6000);
});
