import { execFileSync } from "node:child_process";
import * as disk from "node:fs";
import { join } from "node:path";
import { shortcutsOf, toText } from "@routefs/core/internal";
import { tempDir, writeFiles } from "@routefs/testbed";
import { beforeEach, describe, expect, test } from "vitest";
import { directory } from "../index.js";

let outside, root, fs, shortcuts;
beforeEach(() => {
  outside = writeFiles(tempDir(), { secret: "secret", "root/dir/b.txt": "bravo" });
  root = join(outside, "root");
  fs = directory(root);
  shortcuts = shortcutsOf(fs);
  return () => fs.close();
});

// Names have several spellings on macOS, so a folder offers no shortcuts there.
describe.runIf(process.platform !== "darwin")("a folder's shortcuts", () => {
  test("tell what the usual calls do", async () => {
    disk.writeFileSync(join(root, "dir/.routefs-0123456789abcdef.tmp"), "");
    await fs.setAttributes("/dir/b.txt", { mode: 0o640, mtime: 1_700_000_000_123 });
    const file = { type: "file", size: 5, mode: 0o640, mtime: 1_700_000_000_123 };
    expect(await shortcuts.list("/dir")).toEqual([{ name: "b.txt", type: "file" }]);
    expect(await shortcuts.glance("/dir", ["nope", "b.txt"])).toEqual([undefined, file]);
    const loan = await shortcuts.borrow("/dir/b.txt", 2, 99);
    expect([toText(loan.data), loan.file]).toEqual(["avo", file]);
    expect((await shortcuts.borrow("/dir/b.txt", 9, 1)).data).toHaveLength(0);
  });

  test("follow no link, and wait on no pipe", async () => {
    disk.symlinkSync(outside, join(root, "out"));
    disk.symlinkSync(join(outside, "secret"), join(root, "dir/link"));
    execFileSync("mkfifo", [join(root, "dir/pipe")]);
    const answers = await Promise.all([
      shortcuts.list("/out"),
      shortcuts.glance("/out", ["secret"]),
      ...["/out/secret", "/dir/link", "/dir/pipe"].map((path) => shortcuts.borrow(path, 0, 9)),
    ]);
    expect(answers).toEqual(Array(5).fill(undefined));
    expect(await shortcuts.glance("/dir", ["link", "pipe"])).toEqual([undefined, undefined]);
  });

  test("leave the root's listing to the call that can tell an outage from an empty folder", () => {
    expect(shortcuts.list("/")).toBeUndefined();
  });
});
