import { expect, test } from "vitest";
import { FsError, memory, type FileSystem } from "../index.js";
import { contractCases } from "./index.js";

const without = (options, key) => ({ ...options, [key]: undefined });
let counter = 0;

/** For each fault: a case that must catch it, and the methods that have it. */
const faults: Record<string, [RegExp, (fs: FileSystem) => Partial<FileSystem>]> = {
  "sizes in characters": [
    /sized in bytes/,
    (fs) => ({
      stat: async (path) => ({ ...(await fs.stat(path)), size: (await fs.readText(path)).length }),
    }),
  ],
  "a dropped byte order mark": [
    /byte order mark/,
    (fs) => ({ readText: async (path) => new TextDecoder().decode(await fs.readFile(path)) }),
  ],
  "bytes that pass through text": [
    /written byte for byte/,
    (fs) => ({ writeFile: (path, data) => fs.writeFile(path, Buffer.from(data).toString()) }),
  ],
  "ignored ranges": [/a range gives/, (fs) => ({ readFile: (path) => fs.readFile(path) })],
  "shared bytes": [
    /may change what it is given/,
    (fs) => {
      const kept = new Map();
      const readFile = (path) => kept.get(path) ?? kept.set(path, fs.readFile(path)).get(path);
      return { readFile, readText: async (path) => Buffer.from(await readFile(path)).toString() };
    },
  ],
  "a listing that stops at its first page": [
    /long listing/,
    (fs) => ({ readdir: async (path) => (await fs.readdir(path)).slice(0, 250) }),
  ],
  "a failure shown as an empty listing": [
    /missing is ENOENT/,
    (fs) => ({ readdir: (path) => fs.readdir(path).catch(() => []) }),
  ],
  "one code for every failure": [
    /wrong kind of entry/,
    (fs) => ({
      readFile: (path) =>
        fs.readFile(path).catch(() => Promise.reject(new FsError("ENOENT", path))),
    }),
  ],
  "errors that are no FsError": [
    /missing is ENOENT/,
    (fs) => ({ stat: (path) => fs.stat(path).catch(({ code }) => Promise.reject({ code })) }),
  ],
  "a size for a version": [
    /every change of content/,
    (fs) => ({
      stat: (path) => fs.stat(path).then((stat) => ({ ...stat, version: `${stat.size}` })),
    }),
  ],
  "a version of the instance's own": [
    /second instance/,
    (fs, id = counter++) => ({
      stat: (path) => fs.stat(path).then((stat) => ({ ...stat, version: stat.version + id })),
    }),
  ],
  "the present time for mtime": [
    /without cause/,
    (fs) => ({ stat: async (path) => ({ ...(await fs.stat(path)), mtime: new Date() }) }),
  ],
  "ifVersion checked apart from the write": [
    /racing writes from one version/,
    (fs) => ({
      async writeFile(path, data, { ifVersion } = {}) {
        if (ifVersion && ifVersion !== (await fs.stat(path)).version)
          throw new FsError("ECONFLICT", path);
        await fs.writeFile(path, data);
      },
    }),
  ],
  "ignored exclusive": [
    /racing exclusive/,
    (fs) => ({
      writeFile: (path, data, options) => fs.writeFile(path, data, without(options, "exclusive")),
    }),
  ],
  "appends that read and then write": [
    /racing ones lose nothing/,
    (fs) => ({
      appendFile: async (path, data) =>
        fs.writeFile(path, (await fs.readText(path)) + Buffer.from(data)),
    }),
  ],
  "an ignored signal": [
    /signal that has fired/,
    (fs) => ({ mkdir: (path, options) => fs.mkdir(path, without(options, "signal")) }),
  ],
  "a change that is silently dropped": [/never ignored/, () => ({ setAttributes: async () => {} })],
  "remove that is always recursive": [
    /only recursively/,
    (fs) => ({ remove: (path) => fs.remove(path, { recursive: true }) }),
  ],
  "remove that follows links": [
    /never its target/,
    (fs) => ({ remove: async (path, options) => fs.remove(await fs.realpath(path), options) }),
  ],
  "lstat that follows links": [/the link itself/, (fs) => ({ lstat: fs.stat })],
  "trimmed names": [
    /any name is listed/,
    (fs) => ({ readText: (path) => fs.readText(path.trim()) }),
  ],
};

test.each(Object.keys(faults))("the suite catches %s", async (fault) => {
  const [catcher, methods] = faults[fault];
  const create = (files) => {
    const fs = memory(files);
    return { ...fs, ...methods(fs) };
  };
  const found = contractCases({ create, capabilities: "all" }).find(({ name }) =>
    catcher.test(name),
  );
  await expect(found!.run()).rejects.toThrow(/expected|ENOENT: \/odd/);
});

test("capabilities choose the cases, and every case has a name of its own", () => {
  const namesFor = (capabilities) =>
    contractCases({ create: memory, capabilities }).map(({ name }) => name);
  expect(namesFor({}).filter((name) => /^(writing|structure|links):/.test(name))).toEqual([]);
  expect(namesFor({ links: true })).toContain("links: a loop is ELOOP");
  expect(namesFor("all")).toEqual([...new Set(namesFor("all"))]);
});

test("a FileSystem is closed even when its case fails", async () => {
  let closed = 0;
  const create = () => ({ ...memory(), close: async () => void closed++ });
  await expect(contractCases({ create, capabilities: {} })[0].run()).rejects.toThrow("ENOENT");
  expect(closed).toBe(1);
});
