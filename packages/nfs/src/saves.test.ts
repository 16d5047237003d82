import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createFileSystem, read, write } from "@routefs/core";
import { describe, expect, test } from "vitest";
import {
  exclusive,
  FILE_SYNC,
  guarded,
  unchecked,
  UNSTABLE,
} from "./testing/nfs-client.fixture.js";
import { served, status } from "./testing/served.fixture.js";

const OLD = "old text\n";
const NEW = "new\n";
const MIB = 2 ** 20;
const LARGE = "a".repeat(MIB) + "b".repeat(MIB) + "c".repeat(MIB);

/** One writable file, `f`. `store` gives what the service makes of a text, or throws. */
async function service(store = (text) => text, options?) {
  const calls = [];
  let stored = OLD;
  const save = (_, data) => {
    calls.push(new TextDecoder().decode(data));
    stored = store(calls.at(-1));
  };
  const mounted = await served(
    createFileSystem({ f: { [read]: () => stored, [write]: save } }),
    options,
  );
  return { ...mounted, calls, file: await mounted.nfs.open(mounted.root, "f") };
}

const refuse = () => {
  throw new Error("the title is missing");
};

const keptIn = (directory) =>
  readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), "utf8"));

const throughTemporary =
  (name) =>
  async ({ nfs, root }) => {
    const { handle } = await nfs.create(root, name, exclusive(1n));
    await nfs.setattr(handle, { mode: 0o600, mtime: "now" });
    await nfs.setattr(handle, { mode: 0o644, owner: 0 });
    await nfs.write(handle, 0, NEW);
    await nfs.rename(root, name, root, "f");
  };

/** What clients send, and the text that each sequence means to save. */
const SEQUENCES = {
  "Linux, echo >": [
    NEW,
    async ({ nfs, file }) => {
      await nfs.setattr(file, { size: 0, mtime: "now" });
      await nfs.write(file, 0, NEW);
    },
  ],
  "Linux, echo >>": [OLD + NEW, ({ nfs, file }) => nfs.write(file, 0, OLD + NEW)],
  "Linux, CREATE with O_TRUNC": [
    NEW,
    async ({ nfs, root }) => {
      const { handle } = await nfs.create(root, "f", unchecked({ mode: 0o644, size: 0 }));
      await nfs.write(handle, 0, NEW);
    },
  ],
  "Linux, 3 MB out of order": [
    LARGE,
    async ({ nfs, file }) => {
      await nfs.setattr(file, { size: 0, mtime: "now" });
      const piece = (at) => nfs.write(file, at, LARGE.slice(at, at + MIB), UNSTABLE);
      await Promise.all([2 * MIB, 0, MIB].map(piece));
      await nfs.commit(file);
    },
  ],
  "Linux, sed -i": [NEW, throughTemporary("sed8qVD0z")],
  "Linux, rsync": [NEW, throughTemporary(".f.AUFJ2L")],
  "a coding agent": [NEW, throughTemporary("f.tmp.4242.1766293200000")],
  "Linux, vim": [
    NEW,
    async ({ nfs, root }) => {
      const swap = await nfs.create(root, ".f.swp", exclusive(1n));
      await nfs.write(swap.handle, 0, "b0VIM");
      for (const probe of [".f.swpx", "4913"]) {
        await nfs.create(root, probe, exclusive(2n));
        await nfs.remove(root, probe);
      }
      await nfs.rename(root, "f", root, "f~");
      const { handle } = await nfs.create(root, "f", unchecked({ mode: 0o644 }));
      await nfs.write(handle, 0, NEW);
      await nfs.remove(root, "f~");
      await nfs.remove(root, ".f.swp");
    },
  ],
  "macOS, with a failed COMMIT sent again as FILE_SYNC": [
    NEW,
    async ({ nfs, file }) => {
      await nfs.setattr(file, { size: 0 });
      await nfs.write(file, 0, NEW, UNSTABLE);
      const committed = await status(nfs.commit(file));
      if (committed === "OK") return;
      expect(await status(nfs.write(file, 0, NEW, FILE_SYNC))).toBe(committed);
      throw new Error(committed);
    },
  ],
  "macOS, Finder": [
    NEW,
    async ({ nfs, root, file }) => {
      for (const name of ["._f", ".DS_Store"]) {
        const { handle } = await nfs.create(root, name, guarded({ mode: 0o644 }));
        await nfs.write(handle, 0, "\0\x05\x16\x07", UNSTABLE);
        await nfs.commit(handle);
      }
      await nfs.setattr(file, { size: 0 });
      await nfs.write(file, 0, NEW, UNSTABLE);
      await nfs.commit(file);
    },
  ],
};

describe.each(Object.entries(SEQUENCES))("%s", (_, [text, replay]) => {
  test("is one call with the whole text", async () => {
    const mounted = await service();
    await replay(mounted);
    await mounted.server.close();
    expect(mounted.calls).toEqual([text]);
  });

  test("hears of a refusal, which leaves the old text and keeps the new", async () => {
    const mounted = await service(refuse);
    const { nfs, root } = mounted;
    expect(await status(replay(mounted))).toBe("IO");
    expect(await nfs.text(await nfs.open(root, "f"))).toBe(OLD);
    expect(await nfs.text(await nfs.open(root, ".routefs/errors.log"))).toContain(
      "the title is missing",
    );
    expect(keptIn(mounted.keepDirectory)).toContain(text);
    await mounted.server.close();
    expect(mounted.calls).toEqual([text]);
  });

  test("is followed by the service's own text, at its true size", async () => {
    const mounted = await service(() => "as the service put it\n");
    await replay(mounted);
    const { handle, attributes } = await mounted.nfs.lookup(mounted.root, "f");
    expect([attributes.size, await mounted.nfs.text(handle)]).toEqual([
      22,
      "as the service put it\n",
    ]);
    await mounted.server.close();
    expect(mounted.calls).toEqual([text]);
  });
});

test("WRITE and COMMIT describe the writer's bytes, and the next GETATTR the service's", async () => {
  const { nfs, file } = await service((text) => `${text}signed\n`);
  await nfs.setattr(file, { size: 0 });
  expect((await nfs.write(file, 0, NEW)).size).toBe(4);
  expect((await nfs.getattr(file)).size).toBe(11);
  await nfs.setattr(file, { size: 0 });
  await nfs.write(file, 0, "other\n", UNSTABLE);
  expect((await nfs.commit(file)).size).toBe(6);
  expect((await nfs.getattr(file)).size).toBe(13);
});

test("a writer that flushes twice causes a prefix, then the whole", async () => {
  const { nfs, file, calls } = await service();
  await nfs.setattr(file, { size: 0, mtime: "now" });
  await nfs.write(file, 0, "a\n");
  await nfs.write(file, 0, "a\nb\n");
  expect(calls).toEqual(["a\n", "a\nb\n"]);
});

test("a write at a far offset is too large at once", async () => {
  const { nfs, file, calls } = await service();
  expect(await status(nfs.write(file, 2 ** 40, "x", UNSTABLE))).toBe("FBIG");
  expect(calls).toEqual([]);
});

describe("a truncate that nothing follows", () => {
  test("is saved after the quiet period", async () => {
    const { nfs, file, calls } = await service(undefined, { quietMs: 20 });
    await nfs.setattr(file, { size: 0, mtime: "now" });
    await expect.poll(() => calls, { timeout: 20_000 }).toEqual([""]);
  });

  test("is not saved by closing the server on a connected client", async () => {
    const { nfs, file, calls, server } = await service();
    await nfs.setattr(file, { size: 0, mtime: "now" });
    await server.close();
    expect(calls).toEqual([]);
  });

  test("is saved by closing the server once the client has left", async () => {
    const { nfs, file, calls, server } = await service();
    await nfs.setattr(file, { size: 0, mtime: "now" });
    nfs.rpc.socket.end();
    await nfs.rpc.closed;
    await server.close();
    expect(calls).toEqual([""]);
  });
});
