import { ensure, fails, holds, same } from "../assert.js";
import type { Clause } from "../clause.js";

const LONG_AGO = new Date("2001-02-03T04:05:06.789Z");

/** Modes and times. */
export const attributes: Clause[] = [
  {
    name: "a mode is permission bits, and a time does not move without cause",
    async check(fs) {
      for (const path of ["/a.txt", "/dir"]) {
        const { mode, mtime } = await fs.stat(path);
        const time = mtime.getTime();
        ensure(mode === (mode & 0o7777), `the mode of ${path} is permission bits alone`);
        ensure(Number.isFinite(time), `the time of ${path} is valid`);
        mtime.setTime(time + 1);
        // Two readings of a clock would be alike within one tick.
        for (const start = Date.now(); Date.now() < start + 2;) await fs.readFile("/a.txt");
        await fs.readdir("/dir");
        fs.invalidate();
        same((await fs.stat(path)).mtime.getTime(), time, `the time of ${path}`);
      }
    },
  },
  {
    name: "mode and time are set each without the other",
    needs: ["attributes"],
    async check(fs) {
      for (const path of ["/a.txt", "/dir"]) {
        await fs.setAttributes(path, { mtime: LONG_AGO });
        await fs.setAttributes(path, { mode: 0o750 });
        same((await fs.stat(path)).mtime, LONG_AGO, `the time of ${path}`);
        await fs.setAttributes(path, { mtime: 0 });
        const { mode, mtime } = await fs.stat(path);
        same([mode, mtime.getTime()], [0o750, 0], `the mode and time of ${path}`);
      }
      await holds(fs, "/a.txt", "alpha");
    },
  },
  {
    name: "setAttributes needs an entry and valid values",
    needs: ["attributes"],
    async check(fs) {
      await fails("ENOENT", () => fs.setAttributes("/nothing", { mode: 0o600 }));
      await fails("EINVAL", () => fs.setAttributes("/a.txt", { mode: -1 }));
      await fails("EINVAL", () => fs.setAttributes("/a.txt", { mtime: Number.NaN }));
    },
  },
  {
    name: "a write keeps the mode and moves the time",
    needs: ["attributes", "write"],
    async check(fs) {
      for (const call of ["writeFile", "appendFile"] as const) {
        await fs.setAttributes("/a.txt", { mode: 0o751, mtime: LONG_AGO });
        await fs[call]("/a.txt", "new");
        const { mode, mtime } = await fs.stat("/a.txt");
        same(mode, 0o751, `the mode after ${call}`);
        ensure(mtime > LONG_AGO, `${call} moves the time`);
      }
    },
  },
  {
    name: "a rename keeps the mode and the time",
    needs: ["attributes", "rename"],
    async check(fs) {
      await fs.setAttributes("/a.txt", { mode: 0o751, mtime: LONG_AGO });
      await fs.rename("/a.txt", "/dir/b.txt");
      const { mode, mtime } = await fs.stat("/dir/b.txt");
      same([mode, mtime], [0o751, LONG_AGO], "the mode and time");
    },
  },
  {
    name: "setAttributes does not follow a link",
    needs: ["attributes", "symlink"],
    links: { "/link": "a.txt" },
    async check(fs) {
      const before = await fs.stat("/a.txt");
      await fs.setAttributes("/link", { mode: 0o700, mtime: LONG_AGO });
      same(await fs.stat("/a.txt"), before, "the target's attributes");
      same((await fs.lstat("/link")).mtime, LONG_AGO, "the link's time");
    },
  },
];
