import { toBytes } from "../../driver/bytes.js";
import type { FileSystem } from "../../file-system.js";
import { ensure, fails, holds, oneWins, same } from "../assert.js";
import type { Clause } from "../clause.js";

async function versionOf(fs: FileSystem, path = "/a.txt"): Promise<string> {
  return (await fs.stat(path)).version;
}

/** `version` and `ifVersion`. */
export const versions: Clause[] = [
  {
    name: "a version outlasts reads and dropped caches, and is the same in a second instance",
    async check(fs, another) {
      const version = await versionOf(fs);
      ensure(typeof version === "string" && version !== "", "a version is a string with content");
      await fs.readFile("/a.txt");
      fs.invalidate();
      same(await versionOf(fs), version, "the version after a read");
      same(await versionOf(await another()), version, "the version in a second instance");
    },
  },
  {
    name: "every change of content changes the version, however quick and small",
    needs: ["write"],
    async check(fs) {
      const changes = [
        () => fs.writeFile("/a.txt", "alphb"),
        () => fs.writeFile("/a.txt", "alpbh"),
        () => fs.writeRange("/a.txt", 0, toBytes("b")),
        () => fs.writeRange("/a.txt", 0, toBytes("c")),
        () => fs.appendFile("/a.txt", "\0"),
        () => fs.truncate("/a.txt", 7),
        () => fs.truncate("/a.txt", 0),
      ];
      const seen = new Set([await versionOf(fs)]);
      for (const change of changes) {
        await change();
        const version = await versionOf(fs);
        ensure(!seen.has(version), `there is a new version after ${String(change)}`);
        seen.add(version);
      }
    },
  },
  {
    name: "writing the same content, or another file, keeps the version",
    needs: ["write"],
    async check(fs) {
      const version = await versionOf(fs);
      await fs.writeFile("/a.txt", "alpha");
      await fs.writeFile("/dir/b.txt", "other");
      same(await versionOf(fs), version, "the version");
    },
  },
  {
    name: "the version follows the content, not the mode or the time",
    needs: ["write", "attributes"],
    async check(fs) {
      const version = await versionOf(fs);
      await fs.setAttributes("/a.txt", { mode: 0o600, mtime: 1e12 });
      same(await versionOf(fs), version, "the version after setAttributes");
      await fs.writeRange("/a.txt", 0, toBytes("A"));
      await fs.setAttributes("/a.txt", { mtime: 1e12 });
      ensure((await versionOf(fs)) !== version, "an edit shows though its time was set back");
    },
  },
  {
    name: "ifVersion lets a current write through and refuses a stale one",
    needs: ["write"],
    async check(fs) {
      const ifVersion = await versionOf(fs);
      await fs.writeFile("/a.txt", "first", { ifVersion });
      await fails("ECONFLICT", () => fs.writeFile("/a.txt", "stale", { ifVersion }));
      await fails("ECONFLICT", () => fs.writeFile("/a.txt", "stale", { ifVersion: "" }));
      await holds(fs, "/a.txt", "first");
    },
  },
  {
    name: "ifVersion does not bring back a removed file",
    needs: ["create", "remove"],
    async check(fs) {
      const ifVersion = await versionOf(fs, "/dir/b.txt");
      await fs.remove("/dir/b.txt");
      await fails("ECONFLICT", () => fs.writeFile("/dir/b.txt", "stale", { ifVersion }));
      same(await fs.exists("/dir/b.txt"), false, "exists");
    },
  },
  {
    name: "of racing writes from one version, one wins",
    needs: ["write"],
    async check(fs) {
      const ifVersion = await versionOf(fs);
      const spellings = ["/a.txt", "a.txt", "/./a.txt", "/dir/../a.txt"];
      const writes = spellings.map((path, index) => fs.writeFile(path, `${index}`, { ifVersion }));
      await holds(fs, "/a.txt", String(await oneWins("ECONFLICT", writes)));
    },
  },
  {
    name: "a write through a link races with one to the file",
    needs: ["write"],
    links: { "/link": "a.txt" },
    async check(fs) {
      const ifVersion = await versionOf(fs, "/link");
      const writes = ["/link", "/a.txt"].map((path, index) =>
        fs.writeFile(path, `${index}`, { ifVersion }),
      );
      await holds(fs, "/a.txt", String(await oneWins("ECONFLICT", writes)));
    },
  },
];
