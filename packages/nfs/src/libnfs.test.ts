import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createFileSystem, link, list, read } from "@routefs/core";
import { needs, sh, tempDir } from "@routefs/testbed";
import { beforeEach, expect, test } from "vitest";
import { served } from "./testing/served.fixture.js";

beforeEach((context) => needs(context, "nfs-ls", "nfs-cat", "nfs-cp"));

const url = ({ port, exportPath }, path = "") =>
  `'nfs://127.0.0.1${exportPath}${path}?nfsport=${port}&mountport=${port}'`;

const books = () =>
  createFileSystem({
    books: {
      ":id": {
        [list]: () => Array.from({ length: 500 }, (_, id) => ({ id: `${id}` })),
        "title.txt": { [read]: (c) => `Book ${c.params.id}\n` },
      },
    },
    latest: { [link]: () => "/books/499" },
  });

test("nfs-ls lists every page, with true sizes", async () => {
  const { server } = await served(books());
  const { stdout } = await sh(`nfs-ls ${url(server, "/books")}`);
  expect(new Set(stdout.match(/ \d+$/gm)).size).toBe(500);
  expect((await sh(`nfs-ls ${url(server, "/books/42")}`)).stdout).toMatch(/^-r.* 8 title\.txt$/m);
});

test("nfs-cat reads a generated file, also through a link", async () => {
  const { server } = await served(books());
  const script = `nfs-cat ${url(server, "/books/7/title.txt")}; nfs-cat ${url(server, "/latest/title.txt")}`;
  expect(await sh(script)).toMatchObject({ stdout: "Book 7\nBook 499\n", exitCode: 0 });
});

test("nfs-cp carries 5 MB there and back", async () => {
  const { fs, server } = await served();
  const [cwd, content] = [tempDir(), randomBytes(5_000_001)];
  writeFileSync(join(cwd, "out"), content);
  const remote = url(server, "/copy");
  expect(await sh(`nfs-cp out ${remote} && nfs-cp ${remote} back`, { cwd })).toMatchObject({
    exitCode: 0,
  });
  expect(content.equals(await fs.readFile("copy"))).toBe(true);
  expect(content.equals(readFileSync(join(cwd, "back")))).toBe(true);
});

test("libnfs gets nowhere without the export path", async () => {
  const { server } = await served(books());
  const { stdout, stderr } = await sh(`nfs-ls ${url({ ...server, exportPath: "/books" })}`);
  expect(stdout + stderr).toContain("MNT3ERR_ACCES");
});
