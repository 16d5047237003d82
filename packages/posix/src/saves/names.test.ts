import { compose, memory } from "@routefs/core";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Client, Notes, refuse } from "../notes.fixture.js";

let notes, client, volume;
beforeEach(() => {
  vi.useFakeTimers();
  notes = new Notes();
  client = new Client(compose({ "/": notes.fs, "/tmp": memory() }));
  volume = client.volume;
});
afterEach(() => vi.useRealTimers());

const rm = async (directory, name) => volume.unlink(await client.id(directory), name);
const wait = (ms) => vi.advanceTimersByTimeAsync(ms);

test("renaming a temporary file onto a route is a save", async () => {
  await client.put("/notes", "sed8qVD0z", "new", true);
  expect(await client.ls("/notes")).toEqual(["a.md", "sed8qVD0z"]);
  await client.mv("/notes", "sed8qVD0z", "a.md");
  await wait(60_000);
  expect([notes.calls, await client.ls("/notes"), client.kept]).toEqual([
    ['write a.md "new"'],
    ["a.md"],
    [],
  ]);
});

test("renaming a temporary file onto a new name creates it", async () => {
  await client.put("/notes", "b.md.tmp.41.x7f", "new");
  await client.mv("/notes", "b.md.tmp.41.x7f", "b.md");
  expect(notes.calls).toEqual(['create b.md "new"']);
});

test("a refused rename fails, and keeps the bytes once", async () => {
  notes.accept = refuse;
  await client.put("/notes", "a.md.tmp", "new");
  await expect(client.mv("/notes", "a.md.tmp", "a.md")).rejects.toThrow(/says no/);
  await volume.close();
  expect(client.kept).toEqual([["/notes/a.md", "new"]]);
});

test("vim's rename to a backup removes nothing", async () => {
  await client.mv("/notes", "a.md", "a.md~");
  expect([await client.ls("/notes"), await client.cat("/notes/a.md~")]).toEqual([
    ["a.md~"],
    "old\n",
  ]);
  await client.put("/notes", "a.md", "new", true);
  await rm("/notes", "a.md~");
  await wait(60_000);
  expect(notes.calls).toEqual(['write a.md "new"']);
});

test("a route that was renamed to a backup comes back", async () => {
  await client.mv("/notes", "a.md", "a.md.bak");
  await wait(60_000);
  expect([await client.ls("/notes"), notes.calls, client.kept]).toEqual([
    ["a.md", "a.md.bak"],
    [],
    [],
  ]);
});

test("unlinking and creating again is a save", async () => {
  await rm("/notes", "a.md");
  await wait(1900);
  await client.put("/notes", "a.md", "new", true);
  await wait(60_000);
  expect(notes.calls).toEqual(['write a.md "new"']);
});

test("an unlinked file is hidden at once and removed after 2 s", async () => {
  await rm("/notes", "a.md");
  await wait(1900);
  expect([await client.ls("/notes"), notes.calls]).toEqual([[], []]);
  await wait(100);
  expect(notes.calls).toEqual(["remove a.md"]);
});

test("an unlinked file with no remove handler comes back, and the log says why", async () => {
  await rm("/site", "page.md");
  await expect(client.id("/site/page.md")).rejects.toMatchObject({ code: "ENOENT" });
  await wait(2000);
  expect(await client.cat("/site/page.md")).toBe("page\n");
  expect(await client.log()).toContain("/site/page.md");
});

test("a read-only file can be neither unlinked nor renamed away", async () => {
  await expect(rm("/site", "about.txt")).rejects.toThrow(/about.txt/);
  await expect(client.mv("/site", "about.txt", "about.txt~")).rejects.toThrow(/read-only/);
  expect(await client.ls("/site")).toEqual(["about.txt", "page.md"]);
});

test("an NFS client's rename of an open file deletes it, unless a save follows", async () => {
  notes.accept = refuse;
  await client.put("/notes", "a.md.tmp", "new");
  await client.mv("/notes", "a.md", ".nfs000000000000000400000001");
  await expect(client.mv("/notes", "a.md.tmp", "a.md")).rejects.toThrow(/says no/);
  await wait(5000);
  expect(notes.texts.get("a.md")).toBe("old\n");

  await client.mv("/notes", "a.md", ".nfs000000000000000400000002");
  await wait(5000);
  expect(notes.calls.at(-1)).toBe("remove a.md");
});

test("a typo is refused, however it is written", async () => {
  await expect(client.put("/site", "pgae.md", "new")).rejects.toMatchObject({ code: "EACCES" });
  await client.put("/site", "page.md.tmp", "new");
  await expect(client.mv("/site", "page.md.tmp", "pgae.md")).rejects.toThrow(/pgae.md/);
  await expect(client.mv("/site", "page.md", "pgae.md")).rejects.toThrow(/page.md/);
  expect([notes.calls, client.kept]).toEqual([[], [["/site/pgae.md", "new"]]]);
});

test("an abandoned temporary file is logged and kept, and can still be saved", async () => {
  await client.put("/site", "page.md.tmp", "new");
  await wait(30_000);
  expect(client.kept).toEqual([["/site/page.md.tmp", "new"]]);
  expect(await client.log()).toMatch(/page.md.tmp: .*never saved.*kept\/1/);
  await client.mv("/site", "page.md.tmp", "page.md");
  expect(notes.texts.get("page.md")).toBe("new");
});

test("a swap file is kept only when the mount ends, and Finder's files never", async () => {
  await client.put("/notes", ".a.md.swp", "swap");
  await client.put("/notes", ".DS_Store", "finder");
  await client.put("/notes", "._a.md", "finder");
  await wait(3_600_000);
  expect(client.kept).toEqual([]);
  await volume.close();
  expect([client.kept, notes.calls]).toEqual([[["/notes/.a.md.swp", "swap"]], []]);
});

test("among ordinary files no name is temporary and no removal waits", async () => {
  const fs = memory({ "/f": "old" });
  client = new Client(fs);
  volume = client.volume;
  await client.mv("/", "f", "f~");
  await client.put("/", ".f.swp", "swap");
  await client.put("/", "g", "gone");
  await rm("/", "g");
  expect((await fs.readdir("/")).map(({ name }) => name)).toEqual(["f~", ".f.swp"]);
});

test("a rename from another source is left to the caller to copy", async () => {
  await client.put("/tmp", "a.md", "new");
  const rename = volume.rename(await client.id("/tmp"), "a.md", await client.id("/notes"), "a.md");
  await expect(rename).rejects.toMatchObject({ code: "EXDEV" });
});

test("temporary files are limited in total size", async () => {
  const site = await client.id("/site");
  const grow = async (name) =>
    volume.setattr((await volume.create(site, name, {})).id, { size: 2 ** 26 });
  for (const n of [1, 2, 3, 4]) await grow(`${n}.tmp`);
  await expect(grow("5.tmp")).rejects.toMatchObject({ code: "ENOSPC" });
  await rm("/site", "1.tmp");
  await expect(grow("6.tmp")).resolves.toMatchObject({ size: 2 ** 26 });
});
