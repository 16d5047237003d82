import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { locate } from "./locate.js";
import { mountAt, parseMountInfo, parseMountOutput, transportOf } from "./mount-table.js";

test("mountinfo is read with its escapes and optional fields, and the last mount is on top", () => {
  const table = parseMountInfo(
    [
      String.raw`30 1 0:40 / /a\040b\134040\012c rw shared:1 master:2 - fuse.routefs routefs rw`,
      "31 1 0:41 / /n rw - nfs files.example:/routefs-1 rw,port=1",
      "32 31 0:42 / /n rw - nfs 127.0.0.1:/routefs-1 rw,port=2",
      "",
    ].join("\n"),
  );
  expect(table.map((entry) => [entry.point, transportOf(entry)])).toEqual([
    ["/a b\\040\nc", "fuse"],
    ["/n", undefined],
    ["/n", "nfs"],
  ]);
  expect(mountAt(table, "/n")?.options).toBe("rw,port=2");
});

test("macOS's listing is read with spaces, brackets and the word 'on' in a path", () => {
  const table = parseMountOutput(
    "map auto_home on /System/Volumes/Data/home (autofs, automounted)\n" +
      "127.0.0.1:/routefs-ab on /Users/a/work on it (2) (nfs, nodev, mounted by a)\n" +
      "/dev/disk4 on /Volumes/X (hfs)\n",
  );
  expect(table.map((entry) => [entry.point, transportOf(entry)])).toEqual([
    ["/System/Volumes/Data/home", undefined],
    ["/Users/a/work on it (2)", "nfs"],
    ["/Volumes/X", undefined],
  ]);
});

test("a path is followed through links up to a routefs mount, and no further", () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "locate-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "real/mnt"), { recursive: true });
  symlinkSync("real/mnt", join(root, "link"));
  symlinkSync("loop", join(root, "real/mnt/loop"));
  const table = parseMountInfo(`1 1 0:1 / ${root}/real/mnt rw - fuse.routefs routefs rw`);

  expect(locate(`${root}/link/loop`, table)).toEqual({
    path: `${root}/real/mnt/loop`,
    within: table[0],
  });
  expect(locate(`${root}/link/../new/`, [])).toEqual({ path: `${root}/real/new` });
  expect(() => locate(`${root}/link/loop`, [])).toThrow("too many levels of links");
});
