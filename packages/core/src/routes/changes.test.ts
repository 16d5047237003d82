import { expect, test, vi } from "vitest";
import { outcome } from "../gate.fixture.js";
import { cache, create, createFileSystem, FsError, list, read, remove, write } from "../index.js";

function notebook({ listed }: { listed: boolean }) {
  const notes = new Map([["old", "text"]]);
  const calls: string[] = [];
  const save = (verb: string) => async (c, data: Uint8Array) => {
    calls.push(`${verb} ${c.params.slug}`);
    notes.set(c.params.slug, new TextDecoder().decode(data));
  };
  const fs = createFileSystem({
    [cache]: { ttlMs: 1e9 },
    "index.txt": { [read]: () => [...notes.keys()].join() },
    ":slug.md": {
      [list]: listed ? () => [...notes.keys()].map((slug) => ({ slug })) : undefined,
      [read]: (c) => notes.get(c.params.slug),
      [write]: save("write"),
      [create]: save("create"),
      [remove]: (c) => void (calls.push(`remove ${c.params.slug}`), notes.delete(c.params.slug)),
    },
  });
  return { fs, calls };
}

test.each([true, false])(
  "a new file is one [create], then [write]s (listed: %s)",
  async (listed) => {
    const { fs, calls } = notebook({ listed });
    expect([await fs.exists("new.md"), await fs.readText("index.txt")]).toEqual([false, "old"]);
    await Promise.all([fs.writeFile("new.md", "1"), fs.writeFile("%6Eew.md", "2")]);
    await fs.appendFile("new.md", "3");
    expect([await fs.readText("new.md"), await fs.readText("index.txt")]).toEqual([
      "23",
      "old,new",
    ]);
    expect(await outcome(fs.writeFile("new.md", "", { exclusive: true }))).toBe("EEXIST");
    await fs.remove("new.md");
    expect(await outcome(fs.remove("new.md"))).toBe("ENOENT");
    await fs.appendFile("new.md", "again");
    expect(calls).toEqual(["create new", "write new", "write new", "remove new", "create new"]);
  },
);

test("a refused name is told what can be written instead", async () => {
  const { fs, calls } = notebook({ listed: true });
  for (const path of ["typo.txt", "index.txt", ".hidden.md"]) {
    await expect(fs.writeFile(path, "x")).rejects.toThrow(
      /^EACCES.*write <slug>.md; create <slug>.md/,
    );
    expect(await fs.inspect(path)).toMatchObject({ handled: true, writable: false });
  }
  expect(await outcome(fs.remove("index.txt"))).toBe("EACCES");
  expect(await outcome(fs.mkdir("new.md"))).toBe("EACCES");
  expect(await outcome(fs.rename("old.md", "new.md"))).toBe("ENOTSUP");
  expect(await outcome(fs.setAttributes("old.md", { mode: 0o600 }))).toBe("ENOTSUP");
  expect(await outcome(fs.writeFile("old.md", new Uint8Array(64 * 2 ** 20 + 1)))).toBe("EFBIG");
  expect(calls).toEqual([]);
  expect(await fs.inspect("new.md")).toMatchObject({ type: undefined, writable: true });
  expect(await fs.inspect("old.md")).toMatchObject({ writable: true, removable: true });
});

test.each([
  [() => ({ error: "title is missing" }), "EINVAL: f: title is missing"],
  [() => ({ error: new Error("no") }), "EINVAL: f: no"],
  [() => ({ error: "" }), "EINVAL: f: refused"],
  [() => Promise.reject(new FsError("EPERM", "/x", "locked")), "EPERM: f: locked"],
  [() => Promise.reject(new Error("down")), "EIO: f: down"],
])("a refusal reaches the writer (%#)", async (handler, message) => {
  const fs = createFileSystem({ f: { [write]: handler } });
  await expect(fs.writeFile("f", "x")).rejects.toThrow(message);
});

test("ifVersion and appends look past the cache", async () => {
  let text = "a";
  const fs = createFileSystem({
    [cache]: { ttlMs: 1e9 },
    f: { [read]: () => text, [write]: (_c, data) => void (text = new TextDecoder().decode(data)) },
  });
  const { version } = await fs.stat("f");
  text = "b";
  expect(await outcome(fs.writeFile("f", "x", { ifVersion: version }))).toBe("ECONFLICT");
  text = "c";
  await fs.appendFile("f", "+");
  expect(text).toBe("c+");
});

test("handlers share no bytes with callers", async () => {
  let kept = new Uint8Array();
  const fs = createFileSystem({
    f: { [read]: () => kept, [write]: (_c, data) => void (kept = data) },
  });
  const mine = Buffer.from("a");
  await fs.writeFile("f", mine);
  mine.fill(0);
  const [first, second] = await Promise.all([fs.readFile("f"), fs.readFile("f")]);
  first.fill(0);
  expect([...kept, ...second]).toEqual([97, 97]);
});

test("a directory goes with its fixed files, but not with entries of its own", async () => {
  const projects = new Map([["full", [{ task: 1 }]]]);
  const created = vi.fn((c) => void projects.set(c.params.name, []));
  const fs = createFileSystem({
    ":name": {
      [list]: () => [...projects.keys()].map((name) => ({ name })),
      [create]: created,
      [remove]: (c) => void projects.delete(c.params.name),
      "info.json": { [read]: () => "{}" },
      tasks: { ":task": { [list]: (c) => projects.get(c.params.name)!, [read]: () => "" } },
    },
  });
  await expect(fs.writeFile("new", "x")).rejects.toThrow("you can mkdir <name>");
  await fs.mkdir("new/tasks", { recursive: true });
  expect(created.mock.calls).toEqual([[expect.anything(), new Uint8Array()]]);
  await fs.remove("new");
  expect(await outcome(fs.remove("full"))).toBe("ENOTEMPTY");
  await fs.remove("full", { recursive: true });
  expect(await fs.readdir("/")).toEqual([]);
});
