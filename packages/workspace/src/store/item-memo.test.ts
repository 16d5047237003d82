import { join } from "node:path";
import { tempDir } from "@routefs/testbed";
import { beforeEach, expect, test } from "vitest";
import { requireWorkspace } from "./catalog.js";
import { PinnedShelf } from "./pinned-shelf.js";
import { Scope } from "./scope.js";
import { inspect } from "./store.fixture.js";

let db, mine, theirs;

beforeEach(async () => {
  const file = join(tempDir(), "store.db");
  const [a, b] = [await inspect(file), await inspect(file)];
  db = a.db;
  [mine, theirs] = [await a.open("w"), await b.open("w")];
  return () => a.store.close().then(b.store.close);
});

const put = (shelf, key, value) => shelf.write((edit) => edit.put({ key, value }));
const get = async (shelf, key) => (await shelf.read((view) => view.get(key)))?.value;

test("a write that fails is not remembered", async () => {
  await put(mine.shelf, "k", "kept");
  const failing = mine.shelf.write(async (edit) => {
    await edit.put({ key: "k", value: "lost" });
    throw new Error("No");
  });
  await expect(failing).rejects.toThrow("No");
  expect(await get(mine.shelf, "k")).toBe("kept");
});

test("another connection's write shows at once, to reads and to writes", async () => {
  for (const { fs } of [mine, theirs, mine, theirs]) await fs.appendFile("/log", "x");
  expect(await mine.fs.readText("/log")).toBe("xxxx");
  await theirs.fs.remove("/log");
  await expect(mine.fs.readText("/log")).rejects.toThrow("ENOENT");
});

test("keys that the database stores as one are one", async () => {
  await put(mine.shelf, "\uFFFD", "first");
  await put(mine.shelf, "\uD800", "second");
  expect(await get(mine.shelf, "\uFFFD")).toBe("second");
});

test("a slow read does not put what is recent back behind a later one", async () => {
  await put(mine.shelf, "k", "old");
  let began, resume;
  const hasBegun = new Promise((resolve) => (began = resolve));
  const pauses = [() => new Promise((resolve) => began((resume = resolve)))];
  // Snapshots overlap, as PostgreSQL's reads do.
  const read = (work) => db.snapshot(async (tx) => (await pauses.pop()?.(), work(tx)));
  const { id } = await db.read((tx) => requireWorkspace(tx, "w"));
  const shelf = new PinnedShelf(new Scope({ read }, id, "w", id));

  const slow = get(shelf, "k");
  await hasBegun;
  await put(theirs.shelf, "k", "new");
  expect(await get(shelf, "k")).toBe("new");
  resume();
  expect(await slow).toBe("old");
  expect((await shelf.recent.get("k")).value).toBe("new");
});
