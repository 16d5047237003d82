import { toBytes } from "../../driver/bytes.js";
import type { CallOptions, FileSystem } from "../../file-system.js";
import { hasCode } from "../../fs-error.js";
import { ensure, fails, holds, lists, same } from "../assert.js";
import type { Clause } from "../clause.js";

type Call = (fs: FileSystem, options: CallOptions) => Promise<unknown>;

const READS: Call[] = [
  (fs, options) => fs.readFile("/a.txt", options),
  (fs, options) => fs.readText("/a.txt", options),
  (fs, options) => fs.readdir("/dir", options),
  (fs, options) => fs.stat("/a.txt", options),
  (fs, options) => fs.lstat("/a.txt", options),
  (fs, options) => fs.inspect("/a.txt", options),
  (fs, options) => fs.exists("/a.txt", options),
  (fs, options) => fs.realpath("/a.txt", options),
];

/** Each change, and a look that tells whether it has been made. */
const CHANGES: [change: Call, look: (fs: FileSystem) => Promise<unknown>][] = [
  [(fs, options) => fs.writeFile("/a.txt", "new", options), (fs) => fs.readText("/a.txt")],
  [(fs, options) => fs.appendFile("/a.txt", "er", options), (fs) => fs.readText("/a.txt")],
  [
    (fs, options) => fs.writeRange("/a.txt", 0, toBytes("N"), options),
    (fs) => fs.readText("/a.txt"),
  ],
  [(fs, options) => fs.truncate("/a.txt", 1, options), (fs) => fs.readText("/a.txt")],
  [(fs, options) => fs.writeFile("/dir/file", "new", options), (fs) => fs.exists("/dir/file")],
  [(fs, options) => fs.mkdir("/dir/folder", options), (fs) => fs.exists("/dir/folder")],
  [(fs, options) => fs.symlink("sub", "/dir/link", options), (fs) => fs.exists("/dir/link")],
  [
    (fs, options) => fs.setAttributes("/a.txt", { mode: 0o701 }, options),
    async (fs) => (await fs.stat("/a.txt")).mode,
  ],
  [
    (fs, options) => fs.rename("/dir/b.txt", "/dir/moved", options),
    (fs) => fs.exists("/dir/moved"),
  ],
  [(fs, options) => fs.remove("/dir/sub/c.txt", options), (fs) => fs.exists("/dir/sub/c.txt")],
];

/** What holds for every call: errors, signals, actors and closing. */
export const calls: Clause[] = [
  {
    name: "an error has the path that was asked for, and a message that names it",
    async check(fs) {
      for (const path of ["/dir/nothing", "/nothing/below"]) {
        const error = await fails("ENOENT", () => fs.readFile(path));
        same(error.path, path, "the error's path");
        ensure(
          error.message.includes(path) && error.reason !== "",
          "the message has path and reason",
        );
      }
    },
  },
  {
    name: "a change is made or refused, never ignored",
    async check(fs) {
      for (const [change, look] of CHANGES) {
        const before = await look(fs);
        const accepted = await change(fs, {}).then(
          () => true,
          (error: unknown) => {
            if (hasCode(error, "EROFS", "EACCES", "EPERM", "ENOTSUP", "EXDEV")) return false;
            throw error;
          },
        );
        same((await look(fs)) !== before, accepted, `whether ${String(change)} had an effect`);
      }
    },
  },
  {
    name: "writable and removable are not offered where the call is refused",
    async check(fs) {
      const { writable, removable } = await fs.inspect("/dir/b.txt");
      const works = (call: Promise<void>): Promise<boolean> =>
        call.then(
          () => true,
          () => false,
        );
      same(await works(fs.writeFile("/dir/b.txt", "new")), writable, "whether writeFile works");
      same(await works(fs.remove("/dir/b.txt")), removable, "whether remove works");
    },
  },
  {
    name: "a signal that has fired is ECANCELED, or ETIMEDOUT for a time-out, and nothing changes",
    async check(fs) {
      const signals = [
        ["ECANCELED", AbortSignal.abort()],
        ["ETIMEDOUT", AbortSignal.abort(new DOMException("too slow", "TimeoutError"))],
      ] as const;
      for (const [code, signal] of signals) {
        for (const call of [...READS, ...CHANGES.map(([change]) => change)]) {
          await fails(code, call.bind(undefined, fs, { signal })).catch((error: Error) => {
            throw new Error(`${String(call)}: ${error.message}`, { cause: error });
          });
        }
        await fails(code, () => fs.readlink("/a.txt", { signal }));
      }
      await holds(fs, "/a.txt", "alpha");
      await lists(fs, "/dir", ["b.txt", "sub"]);
      await lists(fs, "/dir/sub", ["c.txt"]);
    },
  },
  {
    name: "one caller's signal does not end another's call",
    async check(fs) {
      const controller = new AbortController();
      const given = fs.readText("/a.txt", { signal: controller.signal });
      const other = fs.readText("/a.txt");
      controller.abort();
      const [, text] = await Promise.all([fails("ECANCELED", () => given), other]);
      same(text, "alpha", "the other caller's text");
    },
  },
  {
    name: "an actor and a signal that never fires change no result",
    async check(fs) {
      const options = { actor: "contract", signal: new AbortController().signal };
      await fs.stat("/a.txt");
      for (const read of READS) same(await read(fs, options), await read(fs, {}), String(read));
    },
  },
  {
    name: "invalidate takes any path and loses nothing, and closing twice is harmless",
    async check(fs) {
      for (const path of [undefined, "/dir", "a.txt", "/nothing/below"]) fs.invalidate(path);
      await holds(fs, "/dir/b.txt", "bravo");
      await fs.close();
      await fs.close();
    },
  },
];
