import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { repositoryPath, tempDir } from "@routefs/testbed";

const from = (name: string): string =>
  JSON.stringify(pathToFileURL(repositoryPath(`packages/${name}/dist/index.js`)));

/** A command with files for the shell's tests. Reading `slow` says so, and never ends. */
export const shelf: string = join(tempDir(), "shelf.mjs");

writeFileSync(
  shelf,
  `import { runCli } from ${from("cli")};
  import { createFileSystem, memory, read, write } from ${from("core")};
  await runCli({
    name: "shelf",
    examples: (root) => ["ls " + root + "/books"],
    create(_, { log }) {
      if (process.env.LINGER) setInterval(() => {}, 1000);
      return createFileSystem({
        books: memory({ "it's here.md": "found it\\n", "poems/ode.md": "an ode\\n" }),
        bytes: { [read]: () => Uint8Array.from({ length: 256 }, (_, byte) => byte) },
        large: { [read]: () => "0123456789abcde\\n".repeat(65536) },
        loaned: { [read]: () => "text\\n", [write]: () => ({ error: "on loan" }) },
        noisy: { [read]: () => (console.log("a handler speaks"), "quiet\\n") },
        slow: { [read]: () => (log("waiting"), new Promise((resolve) => setTimeout(resolve, 1e6))) },
      });
    },
  });`,
);
