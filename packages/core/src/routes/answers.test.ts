import { afterEach, expect, test, vi } from "vitest";
import { gate, outcome, settle } from "../gate.fixture.js";
import { cache, createFileSystem, exists, list, read, write } from "../index.js";

afterEach(() => void vi.useRealTimers());
const freezeClock = () => vi.useFakeTimers({ toFake: ["Date"] });

/** A file whose reads the test answers by hand. */
function slowFile(ttlMs = 0) {
  const reads: { signal: AbortSignal; open: (text: string) => void }[] = [];
  const fs = createFileSystem({
    f: {
      [cache]: { ttlMs },
      [write]: () => {},
      [read]: ({ signal }) => {
        const { promise, open } = gate<string>();
        reads.push({ signal, open });
        return promise;
      },
    },
  });
  const start = async () => {
    const controller = new AbortController();
    const text = fs.readText("f", { signal: controller.signal }).catch((error) => error.code);
    await settle();
    return { text, abort: () => controller.abort() };
  };
  return { fs, reads, start };
}

test("concurrent reads share a call, which one caller's abort does not end", async () => {
  const { reads, start } = slowFile();
  const [a, b] = [await start(), await start()];
  a.abort();
  expect(reads.map(({ signal }) => signal.aborted)).toEqual([false]);
  reads[0]!.open("shared");
  expect([await a.text, await b.text]).toEqual(["ECANCELED", "shared"]);
  await start();
  expect(reads).toHaveLength(2);
});

test("a call that all have left is told, and is neither joined nor cached", async () => {
  const { reads, start } = slowFile(1e9);
  for (const caller of [await start(), await start()]) caller.abort();
  expect(reads[0]!.signal.aborted).toBe(true);
  reads[0]!.open("partial");
  await settle();
  const retry = await start();
  reads[1]!.open("whole");
  expect(await retry.text).toBe("whole");
});

test("a read from before a write is neither joined nor cached after it", async () => {
  const { fs, reads, start } = slowFile(1e9);
  const before = await start();
  await fs.writeFile("f", "new");
  const after = await start();
  reads[1]!.open("new");
  await settle();
  reads[0]!.open("old");
  expect([await before.text, await after.text, await fs.readText("f")]).toEqual([
    "old",
    "new",
    "new",
  ]);
});

test("a listed name is trusted for a second; an unknown one lists again", async () => {
  freezeClock();
  let ids = ["a"];
  const lists = vi.fn(() => ids.map((id) => ({ id })));
  const fs = createFileSystem({ ":id": { [list]: lists } });
  await fs.readdir("/");
  ids = ["b"];
  expect([await fs.exists("a"), lists.mock.calls.length]).toEqual([true, 1]);
  expect([await fs.exists("b"), lists.mock.calls.length]).toEqual([true, 2]);
  ids = [];
  vi.advanceTimersByTime(1000);
  expect(await fs.exists("b")).toBe(false);
});

test("a listing cut short by an abort is not trusted", async () => {
  const fs = createFileSystem({
    ":id": {
      [exists]: () => true,
      [list]: ({ signal, actor }) =>
        actor ? new Promise((resolve) => (signal.onabort = () => resolve([]))) : [{ id: ".env" }],
    },
  });
  const signal = AbortSignal.timeout(5);
  expect(await outcome(fs.readdir("/", { signal, actor: "hasty" }))).toBe("ETIMEDOUT");
  await settle();
  expect(await fs.exists(".env")).toBe(true);
});

test("a slow listing is trusted for longer", async () => {
  freezeClock();
  const lists = vi.fn(() => (vi.advanceTimersByTime(2000), [{ id: "a" }]));
  const fs = createFileSystem({ ":id": { [list]: lists } });
  await fs.readdir("/");
  vi.advanceTimersByTime(7000);
  await fs.stat("a");
  expect(lists).toHaveBeenCalledTimes(1);
});

test("a walk with saves lists a huge directory once, whatever the cache holds", async () => {
  freezeClock();
  const lists = vi.fn(() => Array.from({ length: 100_000 }, (_, id) => ({ id })));
  const fs = createFileSystem(
    { ":id": { [list]: lists, ":f": { [list]: () => [{ f: "f" }], [write]: () => {} } } },
    { cacheBytes: 0 },
  );
  for (const { name } of (await fs.readdir("/")).slice(0, 2000)) {
    await fs.readdir(name);
    await fs.writeFile(`${name}/f`, "");
  }
  expect(lists).toHaveBeenCalledTimes(1);
});

test("[cache] is inherited, can be turned off, runs out and can be dropped", async () => {
  freezeClock();
  let n = 0;
  const counter = { [read]: () => String(++n) };
  const fs = createFileSystem({
    [cache]: { ttlMs: 5000 },
    a: { f: counter },
    ab: counter,
    live: { [cache]: { ttlMs: 0 }, ...counter },
  });
  const all = async () => [
    await fs.readText("a/f"),
    await fs.readText("ab"),
    await fs.readText("live"),
  ];
  expect(await all()).toEqual(["1", "2", "3"]);
  expect(await all()).toEqual(["1", "2", "4"]);
  fs.invalidate("/%61");
  expect(await all()).toEqual(["5", "2", "6"]);
  vi.advanceTimersByTime(5000);
  expect(await all()).toEqual(["7", "8", "9"]);
});

test("a write drops its record in every form, and leaves other records cached", async () => {
  let state = "before";
  const file = { [read]: () => state, [write]: () => void (state = "after") };
  const fs = createFileSystem({
    [cache]: { ttlMs: 1e9 },
    ":id": { a: file, b: file },
    ":id.md": file,
  });
  const all = () => Promise.all(["1/a", "1/b", "1.md", "2/a"].map((path) => fs.readText(path)));
  await all();
  await fs.writeFile("1/a", "");
  expect(await all()).toEqual(["after", "after", "after", "before"]);
});

test("failures are never cached", async () => {
  const reads = vi.fn().mockRejectedValueOnce(new Error("down")).mockResolvedValue("up");
  const fs = createFileSystem({ f: { [cache]: { ttlMs: 1e9 }, [read]: reads } });
  expect([await outcome(fs.readText("f")), await fs.readText("f")]).toEqual(["EIO", "up"]);
});

test("the cache keeps to cacheBytes, and a file too large for it pushes nothing out", async () => {
  const asked: string[] = [];
  const content = (c) => (
    asked.push(c.params.f),
    new Uint8Array(c.params.f === "H" ? 30_000 : 10_000)
  );
  const fs = createFileSystem(
    { ":f": { [cache]: { ttlMs: 1e9 }, [read]: content } },
    { cacheBytes: 25_000 },
  );
  for (const name of "abaHHbcba") await fs.readFile(name);
  expect(asked.join("")).toBe("abHHca");
});
