import { afterEach, expect, test, vi } from "vitest";
import { shortcutsOf } from "../driver/shortcuts.js";
import { compose, createFileSystem, exists, link, list, memory, read } from "../index.js";
import { remove, stat, subtree, write } from "../index.js";

afterEach(() => vi.useRealTimers());

const handler = vi.fn((result) => result);
const gives = (result) => () => handler(result);
const file = { [read]: gives("text") };
const tree = () =>
  createFileSystem({
    ":id": {
      [list]: gives([{ id: "a b" }]),
      [remove]: gives(undefined),
      fixed: { "body.md": { ...file, [write]: gives(undefined) }, "meta.json": file },
      maybe: { gone: { ...file, [exists]: gives(false) } },
      links: { up: { [link]: gives("/") } },
      sized: { ...file, [stat]: gives({ size: 4 }) },
      opened: { [subtree]: () => handler(memory({ inner: "" })) },
      plain: memory({ inner: "" }),
      search: { ":words": file },
    },
  });

const sure = ["", "/fixed", "/fixed/body.md", "/fixed/meta.json", "/search", "/search/a%20b"];
const unsure = [
  "/maybe/gone",
  "/links/up",
  "/links/up/a b",
  "/sized",
  "/opened",
  "/opened/inner",
  "/plain",
  "/plain/inner",
  "/search/.git",
  "/nope",
  "/fixed/body.md/below",
];

test.each([
  ["a tree", tree, "/a b"],
  ["a composed tree", () => compose({ "/x/y": tree() }), "/x/y/a b"],
])("the shortcuts of %s tell what its calls do, and ask no handler", async (_, source, record) => {
  const fs = source();
  await fs.stat(record);
  const shortcuts = shortcutsOf(fs);
  handler.mockClear();
  const told = [...sure, ...unsure].map((path) => shortcuts.inspect(record + path));
  const lists = ["/fixed", "/search", "/maybe", "/links", "/plain", "/fixed/body.md"].map((path) =>
    shortcuts.list(record + path),
  );
  expect(handler).not.toHaveBeenCalled();

  const inspected = await Promise.all(sure.map((path) => fs.inspect(record + path)));
  expect(told).toEqual([...inspected, ...unsure.map(() => undefined)]);
  expect(lists).toEqual([await fs.readdir(`${record}/fixed`), [], ...Array(4).fill(undefined)]);
});

test("a listed name is sure only while its listing is trusted", async () => {
  vi.useFakeTimers();
  const fs = tree();
  const isSure = () => shortcutsOf(fs).inspect("/a b/fixed") !== undefined;
  expect(isSure()).toBe(false);
  for (const outdate of [() => vi.advanceTimersByTime(1001), () => fs.invalidate("/a b")]) {
    await fs.readdir("/");
    expect(isSure()).toBe(true);
    outdate();
    expect(isSure()).toBe(false);
  }
});
