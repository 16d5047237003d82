import { createFileSystem, list, read } from "@routefs/core";
import { describe, expect, test } from "vitest";
import { filesOf, served, status } from "../testing/served.fixture.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => `entry-${index}`);

describe.each(["readdir", "readdirplus"])("%s", (procedure) => {
  test("lists each of 50,000 lasting names once while others come and go", async () => {
    const lasting = numbered(50_000);
    let round = 0;
    const names = () => [`early-${round}`, ...lasting, `late-${round}`].map((name) => ({ name }));
    const { fs, nfs, root } = await served(
      createFileSystem({ ":name": { [list]: names, [read]: () => "" } }),
    );

    const seen = [];
    for (let cookie = 0, end = false, pages = 0; !end; pages++) {
      const page = await nfs[procedure](root, cookie, 2 ** 20);
      seen.push(...page.entries.map((entry) => entry.name));
      [cookie, end] = [page.entries.at(-1).cookie, page.end];
      if (pages % 10 !== 0) continue;
      // Another program lists the changed directory from its start.
      round++;
      fs.invalidate();
      await nfs[procedure](root);
    }
    expect(round).toBeGreaterThan(1);
    expect(new Set(seen).size).toBe(seen.length);
    expect(seen.filter((name) => name.startsWith("entry-"))).toHaveLength(50_000);
  });

  test("lets a client remove what it has listed, as rm -r does", async () => {
    const { fs, nfs, root } = await served(
      await filesOf(Object.fromEntries(numbered(300).map((name) => [name, ""]))),
    );
    for (let cookie = 0, end = false; !end;) {
      const page = await nfs[procedure](root, cookie, 2000);
      for (const { name } of page.entries) if (name[0] !== ".") await nfs.remove(root, name);
      [cookie, end] = [page.entries.at(-1)?.cookie, page.end];
    }
    expect(await fs.readdir("/")).toEqual([]);
  });

  test("fills the client's budget and never passes it", async () => {
    const files = numbered(200).map((name, index) => [name + "é".repeat(index % 9), ""]);
    const { nfs, root } = await served(await filesOf(Object.fromEntries(files)));
    for (let budget = 400; budget < 4000; budget += 37) {
      const { bytes, end } = await nfs[procedure](root, 0, budget);
      expect(end).toBe(false);
      expect(bytes).toBeLessThanOrEqual(budget);
      expect(bytes).toBeGreaterThan(budget - 260);
    }
  });

  test("refuses a budget for no entry, an impossible cookie and a file", async () => {
    const { nfs, root } = await served(await filesOf({ f: "" }));
    expect(await status(nfs[procedure](root, 0, 0))).toBe("TOOSMALL");
    expect(await status(nfs[procedure](root, 0, 120))).toBe("TOOSMALL");
    expect(await status(nfs[procedure](root, 2n ** 63n))).toBe("BAD_COOKIE");
    expect(await status(nfs[procedure](await nfs.open(root, "f")))).toBe("NOTDIR");
  });

  test("shows an outage as an error, and calls no [read]", async () => {
    let reads = 0;
    const fs = createFileSystem({
      up: { ":name": { [list]: () => [{ name: "a" }], [read]: () => `${++reads}` } },
      down: { ":name": { [list]: () => Promise.reject(new Error("503")), [read]: () => "" } },
    });
    const { nfs, root } = await served(fs);
    const { entries } = await nfs[procedure](await nfs.open(root, "up"));
    expect(entries.at(-1)).toMatchObject({ name: "a", attributes: undefined, handle: undefined });
    expect(reads).toBe(0);
    expect(await status(nfs[procedure](await nfs.open(root, "down")))).toBe("IO");
  });
});

test("READDIRPLUS gives what LOOKUP would, within the budget for names", async () => {
  const { nfs, root } = await served(await filesOf({ a: "1", b: "22", c: "333" }));
  const { entries, end } = await nfs.readdirplus(root);
  expect([entries.length, end]).toEqual([5, true]);
  for (const { name, id, handle, attributes } of entries.slice(2)) {
    expect({ handle, attributes }).toEqual(await nfs.lookup(root, name));
    expect(attributes.id).toBe(id);
  }
  expect((await nfs.readdirplus(root, 0, 8192, 60)).entries).toHaveLength(2);
});

describe("a listing that is asked for again", () => {
  test.each([
    ["a new file", ({ fs }) => fs.writeFile("/d/new", "")],
    ["a write", ({ fs }) => fs.appendFile("/d/a", "more")],
    ["a new mode", ({ fs }) => fs.setAttributes("/d/a", { mode: 0o600 })],
    ["a rename", ({ fs }) => fs.rename("/d/a", "/d/b")],
    ["a removal by the client", ({ nfs }, directory) => nfs.remove(directory, "a")],
  ])("is the same until %s", async (_, change) => {
    const server = await served(await filesOf({ "d/a": "text" }));
    const directory = await server.nfs.open(server.root, "d");
    const first = await server.nfs.readdirplus(directory);
    expect(await server.nfs.readdirplus(directory)).toEqual(first);
    await change(server, directory);
    expect(await server.nfs.readdirplus(directory)).not.toEqual(first);
  });

  test("has all its pages anew once it is begun anew", async () => {
    const files = Object.fromEntries(numbered(10).map((name) => [`d/${name}`, ""]));
    const { fs, nfs, root } = await served(await filesOf(files));
    const directory = await nfs.open(root, "d");
    const { cookie } = (await nfs.readdirplus(directory, 0, 1000)).entries.at(-1);
    await fs.writeFile("/d/new", "");
    await nfs.readdirplus(directory, cookie);
    await nfs.readdirplus(directory, 0, 1000);
    expect((await nfs.readdirplus(directory, cookie)).entries.at(-1).name).toBe("new");
  });
});
