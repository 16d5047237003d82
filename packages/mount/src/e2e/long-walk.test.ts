import { createFileSystem, list, read } from "@routefs/core";
import { createVolume, ROOT } from "@routefs/posix";
import { expect, test } from "vitest";

// Far more files than any cache below a mount has room for.
const DIRECTORIES = 100;
const FILES = 1000;

const upTo = (count, key) => () => Array.from({ length: count }, (_, n) => ({ [key]: n }));

test("the first handle of a long walk is good at its end", { timeout: 180_000 }, async () => {
  const fs = createFileSystem({
    ":a": {
      [list]: upTo(DIRECTORIES, "a"),
      ":b.md": { [list]: upTo(FILES, "b"), [read]: (c) => c.path },
    },
  });
  const volume = createVolume(fs, { keep: async () => "", clientCachesDirectories: true });
  const directory = await volume.lookup(ROOT, "0");
  const first = await volume.lookup(directory.id, "0.md");

  async function countFiles(id) {
    let count = 0;
    for (const { name } of (await volume.readdir(id, 0, FILES + 2)).entries.slice(2)) {
      const entry = await volume.lookup(id, name);
      count += entry.type === "directory" ? await countFiles(entry.id) : 1;
    }
    return count;
  }

  expect(await countFiles(ROOT)).toBe(DIRECTORIES * FILES);
  const { data, attributes } = await volume.read(first.id, 0, 100);
  expect([new TextDecoder().decode(data), attributes]).toEqual(["/0/0.md", first]);
  expect(await volume.lookup(directory.id, "0.md")).toEqual(first);
});
