import { toText } from "../../driver/bytes.js";
import { ensure, fails, holds, lists, same } from "../assert.js";
import { noise, type Clause } from "../clause.js";

const TEXT = "\uFEFFnaïve\r\n日本語 🙂\0";
const LARGE = 2 * 1024 * 1024 + 3;
const MANY = Array.from({ length: 300 }, (_, index) => `entry-${index}`);

/** Content, listings and the errors of reads. */
export const reading: Clause[] = [
  {
    name: "text is UTF-8, keeps its byte order mark and line ends, and is sized in bytes",
    files: { "/text": TEXT, "/empty": "" },
    async check(fs) {
      await holds(fs, "/dir/sub/c.txt", "charlie");
      await holds(fs, "/text", TEXT);
      await holds(fs, "/empty", "");
    },
  },
  {
    name: "binary content comes back byte for byte",
    get files() {
      return { "/large": noise(LARGE) };
    },
    async check(fs) {
      const content = noise(LARGE);
      same(await fs.readFile("/large"), content, "the content");
      same((await fs.stat("/large")).size, LARGE, "the size");
      const range = { offset: 1_000_001, length: 100_000 };
      same(await fs.readFile("/large", range), content.slice(1_000_001, 1_100_001), "a range");
    },
  },
  {
    name: "a range gives what is there",
    async check(fs) {
      const ranges = [
        [{ offset: 1, length: 3 }, "lph"],
        [{ offset: 2 }, "pha"],
        [{ length: 2 }, "al"],
        [{ length: 0 }, ""],
        [{ offset: 3, length: Number.MAX_SAFE_INTEGER }, "ha"],
        [{ offset: 5 }, ""],
        [{ offset: 2 ** 40, length: 1 }, ""],
      ] as const;
      for (const [range, text] of ranges) {
        same(toText(await fs.readFile("/a.txt", range)), text, JSON.stringify(range));
      }
    },
  },
  {
    name: "a range that is negative or no whole number is EINVAL",
    async check(fs) {
      for (const bad of [-1, 1.5, Number.NaN]) {
        await fails("EINVAL", () => fs.readFile("/a.txt", { offset: bad }));
        await fails("EINVAL", () => fs.readFile("/a.txt", { length: bad }));
      }
    },
  },
  {
    name: "the caller may change what it is given",
    async check(fs) {
      (await fs.readFile("/a.txt")).fill(0);
      (await fs.readFile("/a.txt", { offset: 1, length: 2 })).fill(0);
      await holds(fs, "/a.txt", "alpha");
      (await fs.readdir("/dir")).length = 0;
      await lists(fs, "/dir", ["b.txt", "sub"]);
    },
  },
  {
    name: "callers that read at once do not share bytes",
    async check(fs) {
      const [first, second] = await Promise.all([fs.readFile("/a.txt"), fs.readFile("/a.txt")]);
      first.fill(0);
      same(toText(second), "alpha", "the second caller's bytes");
    },
  },
  {
    name: "listings, stat and lstat agree on types",
    async check(fs) {
      const entries = (await fs.readdir("/dir")).map(({ name, type }) => `${name} ${type}`);
      same(entries.toSorted(), ["b.txt file", "sub directory"], "the entries");
      for (const call of ["stat", "lstat"] as const) {
        same((await fs[call]("/a.txt")).type, "file", `${call} of a file`);
        for (const path of ["/", "/dir"]) {
          const { type, size } = await fs[call](path);
          same([type, size], ["directory", 0], `${call} of ${path}`);
        }
      }
      ensure(
        (await fs.readdir("/")).some(({ name }) => name === "dir"),
        "the root lists dir",
      );
    },
  },
  {
    name: "a long listing has every name once",
    files: Object.fromEntries(MANY.map((name) => [`/many/${name}`, ""])),
    check: (fs) => lists(fs, "/many", MANY),
  },
  {
    name: "what is missing is ENOENT",
    async check(fs) {
      for (const path of ["/nothing", "/dir/nothing", "/nothing/below"]) {
        await fails("ENOENT", () => fs.readFile(path));
        await fails("ENOENT", () => fs.readText(path));
        await fails("ENOENT", () => fs.readdir(path));
        await fails("ENOENT", () => fs.stat(path));
        await fails("ENOENT", () => fs.lstat(path));
        await fails("ENOENT", () => fs.readlink(path));
        await fails("ENOENT", () => fs.realpath(path));
      }
    },
  },
  {
    name: "the wrong kind of entry is EISDIR, ENOTDIR or EINVAL",
    async check(fs) {
      await fails("EISDIR", () => fs.readFile("/dir"));
      await fails("EISDIR", () => fs.readText("/"));
      await fails("ENOTDIR", () => fs.readdir("/a.txt"));
      await fails("ENOTDIR", () => fs.readFile("/a.txt/below"));
      await fails("ENOTDIR", () => fs.stat("/a.txt/far/below"));
      await fails("EINVAL", () => fs.readlink("/a.txt"));
      await fails("EINVAL", () => fs.readlink("/dir"));
    },
  },
  {
    name: "exists tells whether a path leads anywhere",
    async check(fs) {
      for (const path of ["/", "/dir", "/dir/b.txt"]) same(await fs.exists(path), true, path);
      for (const path of ["/no", "/no/no", "/a.txt/no"]) same(await fs.exists(path), false, path);
    },
  },
  {
    name: "inspect gives the canonical name, the type, and only attributes that are true",
    async check(fs) {
      const { path, type, handled, known } = await fs.inspect("dir//./b.txt");
      same([path, type], ["/dir/b.txt", "file"], "the name and type");
      const stat = await fs.stat(path);
      for (const key of ["size", "mode", "mtime", "version"] as const) {
        const optional = handled || key === "version";
        if (!optional || known[key] !== undefined) same(known[key], stat[key], `known.${key}`);
      }
      const folder = await fs.inspect("/dir");
      same([folder.type, folder.writable], ["directory", false], "a directory's type and writable");
      same((await fs.inspect("/")).removable, false, "the root's removable");
    },
  },
  {
    name: "inspect tells a free name from a missing directory",
    async check(fs) {
      const { path, type, removable } = await fs.inspect("/dir/free");
      same([path, type, removable], ["/dir/free", undefined, false], "a free name");
      await fails("ENOENT", () => fs.inspect("/nothing/free"));
      await fails("ENOTDIR", () => fs.inspect("/a.txt/free"));
    },
  },
];
