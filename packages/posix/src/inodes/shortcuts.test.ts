import { compose, guard, memory } from "@routefs/core";
import { shortcutsOf, toBytes, toText, withShortcuts } from "@routefs/core/internal";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Client } from "../notes.fixture.js";
import { ROOT } from "../volume.js";

afterEach(() => vi.useRealTimers());

const path = fc
  .array(fc.constantFrom("a", "b", ".routefs"), { minLength: 1, maxLength: 3 })
  .map((names) => `/${names.join("/")}`);
const changes = {
  write: (fs, at, other) => fs.writeFile(at, other),
  append: (fs, at) => fs.appendFile(at, "more"),
  mkdir: (fs, at) => fs.mkdir(at, { recursive: true }),
  remove: (fs, at) => fs.remove(at, { recursive: true }),
  rename: (fs, at, other) => fs.rename(at, other),
  link: (fs, at, other) => fs.symlink(other, at),
  chmod: (fs, at) => fs.setAttributes(at, { mode: 0o700 }),
};
const steps = fc.array(fc.tuple(fc.constantFrom(...Object.values(changes)), path, path), {
  minLength: 10,
  maxLength: 25,
});

/** All that a volume tells of a directory's tree, and of every inode that it has ever given out. */
async function survey(volume, seen, directory = ROOT) {
  const told = (call) => call.catch((error) => error.code);
  const { entries } = await volume.readdir(directory, 0, 99);
  const all = [entries, await volume.peekAll(entries.map(({ id }) => id))];
  for (const name of ["a", "b", ".routefs", "..", "a/b", ""])
    all.push(await told(volume.lookup(directory, name)));
  for (const { id, type } of entries.slice(2)) {
    seen.add(id);
    if (type === "directory") all.push(await survey(volume, seen, id));
  }
  for (const id of directory === ROOT ? seen : [])
    all.push(
      await told(volume.getattr(id)),
      await volume.peek(id),
      await told(volume.read(id, 1, 99)),
    );
  return all;
}

test.each([
  ["memory", () => memory()],
  ["compose", () => compose({ "/": memory(), "/a/b": memory({ a: "inner" }) })],
])("on %s, a volume tells the same with shortcuts as without", async (_, source) => {
  vi.useFakeTimers();
  const property = fc.asyncProperty(steps, async (all) => {
    const fs = source();
    const sides = [fs, { ...fs }].map((each) => [new Client(each).volume, new Set()]);
    for (const [change, at, other] of all) {
      vi.advanceTimersByTime(10);
      await change(fs, at, other).catch(() => {});
      expect(await survey(...sides[0])).toEqual(await survey(...sides[1]));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test("a layer over the source is never bypassed", async () => {
  const rules = [{ path: "/d", mode: "ro", suffixes: [".md"] }];
  const guarded = guard(memory({ "d/a.md": "a", "d/key.pem": "secret" }), { rules });
  const client = new Client(compose({ "/x": guarded }));
  expect(await client.ls("/x/d")).toEqual(["a.md"]);
  await expect(client.cat("/x/d/key.pem")).rejects.toThrow();
});

test("a method that is replaced on the source is called", async () => {
  const fs = memory({ "d/a": "old" });
  const client = new Client(fs);
  await client.cat("/d/a");
  fs.readFile = async () => toBytes("new");
  fs.readdir = async () => [];
  expect([await client.cat("/d/a"), await client.ls("/d")]).toEqual(["new", []]);
  expect(client.volume.revision()).toBeUndefined();
});

test("a file whose name has gone to a directory is stale", async () => {
  const fs = memory({ a: "text" });
  const client = new Client(fs);
  const id = await client.id("/a");
  await fs.remove("/a");
  await fs.mkdir("/a");
  await expect(client.volume.getattr(id)).rejects.toThrow("ESTALE");
});

test("there is no revision while a change is under way", async () => {
  const { volume } = new Client(memory());
  const before = volume.revision();
  const making = volume.mkdir(ROOT, "d");
  expect(volume.revision()).toBeUndefined();
  await making;
  expect(volume.revision()).toBeGreaterThan(before);
});

test("bytes that have been read stay as they were through a write", async () => {
  const client = new Client(memory({ a: "old" }));
  const id = await client.id("/a");
  const { data } = await client.volume.read(id, 0, 3);
  await client.volume.write(id, 0, toBytes("new"), true);
  expect([toText(data), await client.cat("/a")]).toEqual(["old", "new"]);
});

test("a shortcut that hangs ends by the deadline", async () => {
  vi.useFakeTimers();
  const fs = memory({ "d/a": "text" });
  const offered = shortcutsOf(fs);
  let hangs = false;
  const slow =
    (name) =>
    (...args) =>
      hangs ? new Promise(() => {}) : offered[name](...args);
  withShortcuts(fs, { list: slow("list"), glance: slow("glance"), borrow: slow("borrow") });
  const client = new Client(fs);
  const { volume } = client;
  const [directory, file] = [await client.id("/d"), await client.id("/d/a")];
  const opened = await volume.open(file, {});
  hangs = true;
  const calls = Promise.all(
    [
      volume.getattr(file),
      volume.lookup(directory, "a"),
      volume.readdir(directory, 0, 9),
      volume.read(file, 0, 4),
      opened.read(0, 4),
      volume.peek(file),
      volume.peekAll([file]),
    ].map((call) => call.catch((error) => error.code)),
  );
  await vi.advanceTimersByTimeAsync(30_001);
  expect(await calls).toEqual([...Array(5).fill("ETIMEDOUT"), undefined, [undefined]]);
  expect(await client.log()).toContain("/d/a: no answer within 30 s");
});
