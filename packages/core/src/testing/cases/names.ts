import { fails, holds, lists, same } from "../assert.js";
import type { Clause } from "../clause.js";

const OBJECT_KEYS = ["__proto__", "constructor", "toString", "then"];
const ODD_NAMES = [
  ...OBJECT_KEYS,
  "two words",
  " padded ",
  `it's "quoted"`,
  "$(x) `y`; *?[a]",
  "back\\slash",
  "100%",
  "a+b#c&d=e",
  "-rf",
  ".hidden",
  "...",
  "Ünï 日本語 مرحبا 🙂",
  "n".repeat(255),
];

/** Names and paths. */
export const names: Clause[] = [
  {
    name: "any name is listed and read as it is",
    files: Object.fromEntries(ODD_NAMES.map((name) => [`/odd/${name}`, name])),
    async check(fs) {
      await lists(fs, "/odd", ODD_NAMES);
      for (const name of ODD_NAMES) await holds(fs, `/odd/${name}`, name);
    },
  },
  {
    name: "the names of an object's own machinery are not there unless they were made",
    files: { "/odd/__proto__/constructor": "deep" },
    async check(fs) {
      await holds(fs, "/odd/__proto__/constructor", "deep");
      for (const name of OBJECT_KEYS) {
        await fails("ENOENT", () => fs.stat(`/${name}`));
        await fails("ENOENT", () => fs.stat(`/dir/${name}`));
      }
    },
  },
  {
    name: "any name can be made and removed",
    needs: ["create", "remove"],
    async check(fs) {
      // A route tree keeps new dot-names from its handlers.
      const made = ODD_NAMES.filter((name) => !name.startsWith("."));
      for (const name of made) await fs.writeFile(`/dir/sub/${name}`, name);
      await lists(fs, "/dir/sub", ["c.txt", ...made]);
      for (const name of made) {
        same(await fs.readText(`/dir/sub/${name}`), name, "the content");
        await fs.remove(`/dir/sub/${name}`);
      }
      await lists(fs, "/dir/sub", ["c.txt"]);
    },
  },
  {
    name: "every spelling of a path names one file, and .. stops at the root",
    async check(fs) {
      for (const path of [
        "dir/b.txt",
        "//dir///b.txt",
        "./dir/./b.txt",
        "/dir/sub/../b.txt",
        "../../dir/b.txt",
      ]) {
        same(await fs.readText(path), "bravo", `the content of ${path}`);
        same(await fs.realpath(path), "/dir/b.txt", `realpath of ${path}`);
      }
      for (const path of ["", ".", "/", "/..", "/dir/.."]) {
        same(await fs.realpath(path), "/", `realpath of "${path}"`);
      }
      await lists(fs, "/dir/", ["b.txt", "sub"]);
    },
  },
  {
    name: "a NUL is EINVAL, and a name or path past the limit is ENAMETOOLONG",
    async check(fs) {
      await fails("EINVAL", () => fs.readFile("/a.txt\0.png"));
      await fails("ENAMETOOLONG", () => fs.stat(`/${"n".repeat(256)}`));
      await fails("ENAMETOOLONG", () => fs.stat(`/${"é".repeat(128)}`));
      await fails("ENAMETOOLONG", () => fs.stat("/dir".repeat(2000)));
    },
  },
];
