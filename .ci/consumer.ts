// A user's program, which `check-packages` compiles and runs against the packed release.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { runCli } from "@routefs/cli";
import { compose, createFileSystem, list, memory, read } from "@routefs/core";
import { contractCases } from "@routefs/core/testing";
import { fuseObstacle } from "@routefs/fuse";
import { createShell, RouteFs } from "@routefs/just-bash";
import { linear } from "@routefs/linear";
import { mount } from "@routefs/mount";
import { serve } from "@routefs/nfs";
import { directory } from "@routefs/workspace";
import { Bash } from "just-bash";

const books = createFileSystem({
  ":isbn.txt": {
    [list]: () => [{ isbn: 1 }],
    [read]: (c) => {
      // @ts-expect-error The published types infer params, too.
      void c.params.ibsn;
      return `book ${c.params.isbn}\n`;
    },
  },
});
const fs = compose({ "/books": books, "/linear": linear({ demo: true }), "/here": directory(".") });

assert.equal((await createShell(fs).exec("cat /books/*")).stdout, "book 1\n");
assert.equal((await new Bash({ fs: new RouteFs(fs) }).exec("cat /books/1.txt")).stdout, "book 1\n");
assert.match(await fs.readText("/here/package.json"), /module/);
assert.equal(await fuseObstacle(), undefined);
assert.equal(typeof runCli, "function");
for (const { run } of contractCases({ create: (files) => memory(files), capabilities: {} }))
  await run();

{
  await using server = await serve(fs, { port: 0 });
  await using handle = await mount(fs, { mountPoint: "../consumer-mount" });
  assert.notEqual(server.port, 0);
  assert.match(
    await readFile(`${handle.mountPoint}/linear/issues/by-id/ENG-1/content.md`, "utf8"),
    /title/,
  );
}
await fs.close();
