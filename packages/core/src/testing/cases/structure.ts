import { fails, holds, lists, oneWins, same } from "../assert.js";
import type { Clause } from "../clause.js";

/** `mkdir`, `remove` and `rename`. */
export const structure: Clause[] = [
  {
    name: "mkdir makes one empty directory, at a free name in an existing one",
    needs: ["mkdir"],
    async check(fs) {
      await fs.mkdir("/dir/new");
      await lists(fs, "/dir/new", []);
      await lists(fs, "/dir", ["b.txt", "new", "sub"]);
      for (const path of ["/", "/dir", "/a.txt"]) await fails("EEXIST", () => fs.mkdir(path));
      await fails("ENOENT", () => fs.mkdir("/nothing/new"));
      await fails("ENOTDIR", () => fs.mkdir("/a.txt/new"));
    },
  },
  {
    name: "a recursive mkdir makes parents, and accepts a directory but not a file",
    needs: ["mkdir"],
    async check(fs) {
      const recursive = true;
      for (const path of ["/x/y/z", "/x/y/z", "/dir", "/"]) await fs.mkdir(path, { recursive });
      await lists(fs, "/x/y", ["z"]);
      await holds(fs, "/dir/b.txt", "bravo");
      await fails("EEXIST", () => fs.mkdir("/a.txt", { recursive }));
      await fails("ENOTDIR", () => fs.mkdir("/a.txt/x/y", { recursive }));
    },
  },
  {
    name: "of racing mkdirs one wins, and recursive ones all do",
    needs: ["mkdir"],
    async check(fs) {
      const names = ["p", "q", "r"];
      await oneWins(
        "EEXIST",
        names.map(() => fs.mkdir("/lock")),
      );
      await Promise.all(names.map((name) => fs.mkdir(`/x/y/${name}`, { recursive: true })));
      await lists(fs, "/x/y", names);
    },
  },
  {
    name: "a removed file is gone at once",
    needs: ["remove"],
    async check(fs) {
      await lists(fs, "/dir", ["b.txt", "sub"]);
      await holds(fs, "/dir/b.txt", "bravo");
      same((await fs.inspect("/dir/b.txt")).removable, true, "removable");
      await fs.remove("/dir/b.txt");
      await fails("ENOENT", () => fs.readFile("/dir/b.txt"));
      await fails("ENOENT", () => fs.remove("/dir/b.txt"));
      await fails("ENOENT", () => fs.remove("/dir/b.txt", { recursive: true }));
      await lists(fs, "/dir", ["sub"]);
    },
  },
  {
    name: "a directory with entries goes only recursively, and the root never",
    needs: ["remove", "mkdir"],
    files: { "/dir2/kept": "kept" },
    async check(fs) {
      await fails("ENOTEMPTY", () => fs.remove("/dir"));
      await fails("EBUSY", () => fs.remove("/", { recursive: true }));
      await holds(fs, "/dir/sub/c.txt", "charlie");
      await fs.remove("/dir", { recursive: true });
      same(await fs.exists("/dir/sub/c.txt"), false, "exists, below what was removed");
      await holds(fs, "/dir2/kept", "kept");
    },
  },
  {
    name: "a name that is used again starts afresh",
    needs: ["remove", "mkdir", "create"],
    async check(fs) {
      await fs.remove("/dir", { recursive: true });
      await fs.mkdir("/dir");
      await lists(fs, "/dir", []);
      await fs.remove("/dir");
      await fs.writeFile("/dir", "now a file");
      await holds(fs, "/dir", "now a file");
      await fs.remove("/a.txt");
      await fs.appendFile("/a.txt", "new");
      await holds(fs, "/a.txt", "new");
    },
  },
  {
    name: "rename moves a file, and replaces one",
    needs: ["rename"],
    async check(fs) {
      await fs.rename("/a.txt", "/dir/moved.txt");
      same(await fs.exists("/a.txt"), false, "exists, at the old name");
      await holds(fs, "/dir/b.txt", "bravo");
      await fs.rename("/dir/moved.txt", "/dir/b.txt");
      await holds(fs, "/dir/b.txt", "alpha");
      await lists(fs, "/dir", ["b.txt", "sub"]);
    },
  },
  {
    name: "rename moves a directory with all below it, and nothing beside it",
    needs: ["rename"],
    files: { "/dir2/kept": "kept" },
    async check(fs) {
      await holds(fs, "/dir/sub/c.txt", "charlie");
      await fs.rename("/dir", "/dir3");
      await holds(fs, "/dir3/sub/c.txt", "charlie");
      await holds(fs, "/dir2/kept", "kept");
      await fails("ENOENT", () => fs.readFile("/dir/sub/c.txt"));
    },
  },
  {
    name: "rename replaces an empty directory",
    needs: ["rename", "mkdir"],
    async check(fs) {
      await fs.mkdir("/empty");
      await fs.rename("/dir", "/empty");
      await lists(fs, "/empty", ["b.txt", "sub"]);
    },
  },
  {
    name: "a rename onto itself, or one that is refused, loses nothing",
    needs: ["rename"],
    files: { "/full/kept": "kept" },
    async check(fs) {
      await fs.rename("/a.txt", "/./a.txt");
      await fs.rename("/dir", "/dir");
      await fails("ENOENT", () => fs.rename("/nothing", "/a.txt"));
      await fails("ENOENT", () => fs.rename("/a.txt", "/nothing/a.txt"));
      await fails("EISDIR", () => fs.rename("/a.txt", "/dir"));
      await fails("ENOTDIR", () => fs.rename("/dir", "/a.txt"));
      await fails("ENOTEMPTY", () => fs.rename("/dir", "/full"));
      await fails("ENOTEMPTY", () => fs.rename("/dir/sub", "/dir"));
      await fails("EINVAL", () => fs.rename("/dir", "/dir/sub/inside"));
      await holds(fs, "/a.txt", "alpha");
      await holds(fs, "/dir/sub/c.txt", "charlie");
      await holds(fs, "/full/kept", "kept");
    },
  },
];
