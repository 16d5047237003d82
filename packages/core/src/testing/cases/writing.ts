import { toBytes, toText } from "../../driver/bytes.js";
import { ensure, fails, holds, lists, oneWins, same } from "../assert.js";
import { noise, type Clause } from "../clause.js";

const WRITERS = ["0", "1", "2", "3", "4", "5"];

/** Whole files, appends and ranges. */
export const writing: Clause[] = [
  {
    name: "a write replaces all of the content, and no other file's",
    needs: ["write"],
    async check(fs) {
      same((await fs.inspect("/dir/b.txt")).writable, true, "writable");
      for (const text of ["longer, and naïve 🙂", "short", "", "again"]) {
        await fs.writeFile("/dir/b.txt", text);
        await holds(fs, "/dir/b.txt", text);
      }
      await holds(fs, "/a.txt", "alpha");
      await lists(fs, "/dir", ["b.txt", "sub"]);
    },
  },
  {
    name: "binary content is written byte for byte, from a view too",
    needs: ["write"],
    async check(fs) {
      const content = noise(2 * 1024 * 1024 + 100).subarray(7, -7);
      await fs.writeFile("/a.txt", content);
      same(await fs.readFile("/a.txt"), content, "the content");
    },
  },
  {
    name: "the caller may reuse its bytes after a write, and keeps those that it has read",
    needs: ["write"],
    async check(fs) {
      const bytes = toBytes("first");
      await fs.writeFile("/a.txt", bytes);
      bytes.fill(0);
      const read = await fs.readFile("/a.txt");
      await fs.writeRange("/a.txt", 0, toBytes("w"));
      same(toText(read), "first", "bytes that were read before a write");
      await holds(fs, "/a.txt", "wirst");
    },
  },
  {
    name: "a new file is listed and read at once",
    needs: ["create"],
    async check(fs) {
      await lists(fs, "/dir", ["b.txt", "sub"]);
      same(await fs.exists("/dir/new.txt"), false, "exists, before");
      same((await fs.inspect("/dir/new.txt")).writable, true, "writable");
      await fs.writeFile("/dir/new.txt", "new");
      await fs.appendFile("/dir/log.txt", "line");
      await holds(fs, "/dir/new.txt", "new");
      await holds(fs, "/dir/log.txt", "line");
      await lists(fs, "/dir", ["b.txt", "log.txt", "new.txt", "sub"]);
    },
  },
  {
    name: "a write needs a directory to be in, and cannot replace one",
    needs: ["write"],
    async check(fs) {
      for (const call of ["writeFile", "appendFile"] as const) {
        await fails("ENOENT", () => fs[call]("/nothing/new.txt", "x"));
        await fails("ENOTDIR", () => fs[call]("/a.txt/new.txt", "x"));
        await fails("EISDIR", () => fs[call]("/dir", "x"));
      }
      same(await fs.exists("/nothing"), false, "exists");
    },
  },
  {
    name: "appends add to the end, and racing ones lose nothing",
    needs: ["write"],
    async check(fs) {
      await fs.appendFile("/a.txt", "-é");
      await fs.appendFile("/a.txt", "");
      await fs.appendFile("/a.txt", toBytes("-"));
      await holds(fs, "/a.txt", "alpha-é-");
      await Promise.all(WRITERS.map((digit) => fs.appendFile("/a.txt", digit)));
      same(
        (await fs.readText("/a.txt")).slice(8).split("").toSorted(),
        WRITERS,
        "what was appended",
      );
    },
  },
  {
    name: "writeRange overwrites in place, extends, and fills a gap with zeros",
    needs: ["write"],
    async check(fs) {
      await fs.writeRange("/a.txt", 1, toBytes("LP"));
      await holds(fs, "/a.txt", "aLPha");
      await fs.writeRange("/a.txt", 4, toBytes("AB"));
      await fs.writeRange("/a.txt", 8, toBytes("Z"));
      await fs.writeRange("/a.txt", 100, new Uint8Array());
      await holds(fs, "/a.txt", "aLPhAB\0\0Z");
    },
  },
  {
    name: "racing ranges all land",
    needs: ["write"],
    async check(fs) {
      await Promise.all(WRITERS.map((digit, at) => fs.writeRange("/a.txt", at, toBytes(digit))));
      await holds(fs, "/a.txt", WRITERS.join(""));
    },
  },
  {
    name: "truncate cuts, and extends with zeros rather than with what was cut",
    needs: ["write"],
    async check(fs) {
      await fs.truncate("/a.txt", 2);
      await holds(fs, "/a.txt", "al");
      await fs.truncate("/a.txt", 4);
      await holds(fs, "/a.txt", "al\0\0");
      await fs.truncate("/a.txt", 0);
      await holds(fs, "/a.txt", "");
    },
  },
  {
    name: "writeRange and truncate need an existing file and a whole number",
    needs: ["write"],
    async check(fs) {
      const x = toBytes("x");
      await fails("ENOENT", () => fs.writeRange("/dir/new.txt", 0, x));
      await fails("ENOENT", () => fs.truncate("/dir/new.txt", 0));
      await fails("EISDIR", () => fs.writeRange("/dir", 0, x));
      await fails("EISDIR", () => fs.truncate("/dir", 0));
      for (const bad of [-1, 0.5, Number.NaN]) {
        await fails("EINVAL", () => fs.writeRange("/a.txt", bad, x));
        await fails("EINVAL", () => fs.truncate("/a.txt", bad));
      }
      await holds(fs, "/a.txt", "alpha");
    },
  },
  {
    name: "racing writes leave one of them whole",
    needs: ["write"],
    async check(fs) {
      const texts = WRITERS.map((digit, index) => digit.repeat(9000 - index * 1000));
      await Promise.all(texts.map((text) => fs.writeFile("/a.txt", text)));
      ensure(texts.includes(await fs.readText("/a.txt")), "the content is one writer's");
    },
  },
  {
    name: "an exclusive write leaves a taken name alone",
    needs: ["write"],
    async check(fs) {
      await fails("EEXIST", () => fs.writeFile("/a.txt", "x", { exclusive: true }));
      await fails("EEXIST", () => fs.writeFile("/dir", "x", { exclusive: true }));
      await holds(fs, "/a.txt", "alpha");
    },
  },
  {
    name: "of racing exclusive writes, one wins",
    needs: ["create"],
    async check(fs) {
      const writes = WRITERS.map((text) => fs.writeFile("/dir/lock", text, { exclusive: true }));
      await holds(fs, "/dir/lock", String(await oneWins("EEXIST", writes)));
      await lists(fs, "/dir", ["b.txt", "lock", "sub"]);
    },
  },
];
