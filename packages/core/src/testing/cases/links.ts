import { toBytes } from "../../driver/bytes.js";
import { fails, holds, lists, same } from "../assert.js";
import type { Clause } from "../clause.js";

/** Symbolic links. */
export const links: Clause[] = [
  {
    name: "stat follows a link; lstat, inspect and listings show the link itself",
    files: { "/é.txt": "accent" },
    links: { "/dir/link": "../é.txt" },
    async check(fs) {
      await holds(fs, "/dir/link", "accent");
      same(await fs.readlink("/dir/link"), "../é.txt", "the target");
      same((await fs.stat("/dir/link")).type, "file", "the type from stat");
      const { type, size } = await fs.lstat("/dir/link");
      same([type, size], ["symlink", toBytes("../é.txt").length], "the type and size from lstat");
      const seen = await fs.inspect("/dir/link");
      same([seen.path, seen.type], ["/dir/link", "symlink"], "the name and type from inspect");
      const entry = (await fs.readdir("/dir")).find(({ name }) => name === "link");
      same(entry?.type, "symlink", "the listed type");
    },
  },
  {
    name: "links are followed all along a path, to one canonical name",
    links: { "/first": "second", "/second": "dir", "/dir/sub/up": "../b.txt" },
    async check(fs) {
      await lists(fs, "/first", ["b.txt", "sub"]);
      await holds(fs, "/first/sub/up", "bravo");
      same(await fs.realpath("/first/sub/up"), "/dir/b.txt", "realpath");
      same((await fs.inspect("/first/sub/up")).path, "/dir/sub/up", "the name from inspect");
    },
  },
  {
    name: "an absolute target starts at the root",
    links: { "/dir/sub/link": "/a.txt" },
    async check(fs) {
      await holds(fs, "/dir/sub/link", "alpha");
      same(await fs.realpath("/dir/sub/link"), "/a.txt", "realpath");
    },
  },
  {
    name: "no target leads above the root",
    links: { "/dir/out": "../../../../../../../.." },
    async check(fs) {
      same(await fs.realpath("/dir/out"), "/", "realpath");
      await holds(fs, "/dir/out/a.txt", "alpha");
    },
  },
  {
    name: "a target's .. leaves the directory that a link led to",
    needs: ["symlink"],
    links: { "/deep": "dir/sub", "/link": "deep/../b.txt" },
    check: (fs) => holds(fs, "/link", "bravo"),
  },
  {
    name: "a dangling link is there, but leads nowhere",
    links: { "/link": "nothing" },
    async check(fs) {
      same((await fs.lstat("/link")).type, "symlink", "the type");
      same(await fs.exists("/link"), false, "exists");
      await fails("ENOENT", () => fs.stat("/link"));
      await fails("ENOENT", () => fs.readFile("/link"));
      await fails("ENOENT", () => fs.realpath("/link"));
    },
  },
  {
    name: "a loop is ELOOP",
    links: { "/self": "self", "/ping": "pong", "/pong": "ping", "/grows": "grows/more" },
    async check(fs) {
      for (const path of ["/self", "/ping", "/ping/below", "/grows"]) {
        await fails("ELOOP", () => fs.readFile(path));
        await fails("ELOOP", () => fs.realpath(path));
        same(await fs.exists(path), false, `exists at ${path}`);
      }
      same(await fs.readlink("/ping"), "pong", "the target");
    },
  },
  {
    name: "a write goes through a link, and leaves it a link",
    needs: ["write"],
    links: { "/link": "dir/b.txt" },
    async check(fs) {
      await fs.writeFile("/link", "new");
      await fs.appendFile("/link", "er");
      await holds(fs, "/dir/b.txt", "newer");
      same((await fs.lstat("/link")).type, "symlink", "the type");
    },
  },
  {
    name: "a write through a dangling link makes its target, unless it is exclusive",
    needs: ["create"],
    links: { "/link": "dir/new.txt" },
    async check(fs) {
      await fails("EEXIST", () => fs.writeFile("/link", "x", { exclusive: true }));
      await fs.writeFile("/link", "made");
      await holds(fs, "/dir/new.txt", "made");
    },
  },
  {
    name: "symlink keeps a relative target as given, and needs a free name",
    needs: ["symlink"],
    links: { "/link": "./dir//sub/../it's 日本" },
    async check(fs) {
      same(await fs.readlink("/link"), "./dir//sub/../it's 日本", "the target");
      for (const path of ["/link", "/a.txt", "/dir"])
        await fails("EEXIST", () => fs.symlink("x", path));
      await fails("ENOENT", () => fs.symlink("x", "/nothing/link"));
      await fails("EINVAL", () => fs.symlink("", "/empty"));
    },
  },
  {
    name: "remove takes the link and never its target, also recursively",
    needs: ["symlink", "remove", "mkdir"],
    files: { "/box/file": "" },
    links: { "/to-file": "a.txt", "/to-dir": "dir", "/box/to-dir": "../dir" },
    async check(fs) {
      for (const path of ["/to-file", "/to-dir", "/box"]) {
        await fs.remove(path, { recursive: true });
        await fails("ENOENT", () => fs.lstat(path));
      }
      await holds(fs, "/a.txt", "alpha");
      await holds(fs, "/dir/sub/c.txt", "charlie");
    },
  },
  {
    name: "rename moves and replaces links, not their targets",
    needs: ["symlink", "rename"],
    links: { "/link": "a.txt", "/to-dir": "dir" },
    async check(fs) {
      await fails("EINVAL", () => fs.rename("/dir", "/to-dir/inside"));
      await fs.rename("/link", "/moved");
      same(await fs.readlink("/moved"), "a.txt", "the target");
      await fs.rename("/dir/b.txt", "/moved");
      await holds(fs, "/moved", "bravo");
      await holds(fs, "/a.txt", "alpha");
    },
  },
];
