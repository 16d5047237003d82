import { create, createFileSystem, link, list, read, remove, write } from "@routefs/core";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Client, refuse } from "../notes.fixture.js";

let issues, comments, calls, client, volume, removeComment;
beforeEach(() => {
  vi.useFakeTimers();
  [issues, comments, calls] = [new Set(["1"]), new Set(), []];
  removeComment = (n) => void comments.delete(n);
  const fs = createFileSystem({
    ":id": {
      [list]: () => [...issues].map((id) => ({ id })),
      [create]: (c) => void (calls.push(`create ${c.params.id}`), issues.add("2")),
      [remove]: (c) => void (calls.push(`remove ${c.params.id}`), issues.delete(c.params.id)),
      "body.md": { [read]: () => "body", [write]: () => void calls.push("write") },
      "meta.json": { [read]: () => "{}" },
      self: { [link]: (c) => `/${c.params.id}` },
      comments: {
        ":n": {
          [list]: () => [...comments].map((n) => ({ n })),
          [read]: () => "comment",
          [write]: () => {},
          [remove]: (c) => removeComment(c.params.n),
        },
      },
    },
  });
  client = new Client(fs);
  volume = client.volume;
});
afterEach(() => vi.useRealTimers());

async function removeTree(parent, name) {
  const { id, type } = await volume.lookup(parent, name);
  if (type !== "directory") return volume.unlink(parent, name);
  const { entries } = await volume.readdir(id, 0, Infinity);
  for (const entry of entries.slice(2)) await removeTree(id, entry.name);
  await volume.rmdir(parent, name);
}

test("rm -r removes a record with read-only files, links and directories", async () => {
  comments.add("7");
  await removeTree(1, "1");
  await vi.advanceTimersByTimeAsync(5000);
  expect([calls, [...comments], await client.log()]).toEqual([["remove 1"], [], ""]);
});

test("rmdir spares a record that shows files", async () => {
  await expect(volume.rmdir(1, "1")).rejects.toMatchObject({ code: "ENOTEMPTY" });
  expect(calls).toEqual([]);
});

test("rm -r stops at a part whose removal is refused, and the rest comes back", async () => {
  comments.add("7");
  removeComment = refuse;
  await expect(removeTree(1, "1")).rejects.toMatchObject({ code: "ENOTEMPTY" });
  await vi.advanceTimersByTimeAsync(2000);
  expect([calls, await client.ls("/1")]).toEqual([
    [],
    ["body.md", "comments", "meta.json", "self"],
  ]);
});

test("a fixed part that is removed alone comes back, and the log says why", async () => {
  await volume.unlink(await client.id("/1"), "meta.json");
  await vi.advanceTimersByTimeAsync(2000);
  expect([calls, await client.cat("/1/meta.json")]).toEqual([[], "{}"]);
  expect(await client.log()).toContain("/1/meta.json: this entry cannot be removed");
});

test("mkdir succeeds though the record gets another name", async () => {
  await expect(volume.mkdir(1, "crash")).resolves.toMatchObject({ type: "directory" });
  expect([calls, await client.ls("/")]).toEqual([["create crash"], ["1", "2"]]);
});

describe("in a folder that cannot be removed", () => {
  let orders;
  async function open(belongings?, meanwhile?) {
    orders = new Set(["a", "b", "c"]);
    const names = { [list]: () => [...orders].map((id) => ({ id })) };
    const file = {
      ...names,
      [read]: () => "order",
      [write]: () => {},
      [remove]: (c) => void orders.delete(c.params.id),
    };
    client = new Client(createFileSystem({ orders: { ":id.md": file, ...belongings } }));
    volume = client.volume;
    const folder = await client.id("/orders");
    await client.ls("/orders");
    for (const id of ["c", "a", "b"]) {
      await volume.unlink(folder, `${id}.md`);
      await meanwhile?.(folder, id);
      await vi.advanceTimersByTimeAsync(1500);
    }
    return folder;
  }

  test("files that are named are removed", async () => {
    await open();
    await vi.advanceTimersByTimeAsync(500);
    expect([...orders]).toEqual([]);
  });

  test("files that keep coming and going put off no removal", async () => {
    const folder = await open();
    for (const id of ["d", "e", "f", "g"]) {
      orders.add(id);
      await client.id(`/orders/${id}.md`);
      await volume.unlink(folder, `${id}.md`);
      await vi.advanceTimersByTimeAsync(1500);
    }
    expect([...orders]).toEqual(["g"]);
  });

  test("a file that comes and goes beside a slow rm -r does not end its wait", async () => {
    await open(undefined, async (folder, id) => {
      orders.add(`${id}-new`);
      await client.id(`/orders/${id}-new.md`);
      await volume.unlink(folder, `${id}-new.md`);
    });
    await expect(volume.rmdir(1, "orders")).rejects.toThrow();
    await vi.advanceTimersByTimeAsync(5000);
    expect([...orders].filter((id) => !id.endsWith("-new"))).toEqual(["a", "b", "c"]);
  });

  test.each([
    ["the folder", undefined, () => volume.rmdir(1, "orders")],
    ["a folder inside", { more: { ":n": { [list]: () => [], [read]: () => "" } } }],
    ["a file further down", { more: { "fixed.md": { [read]: () => "" } } }],
  ])("a slow rm -r that fails at %s removes nothing", async (_, belongings, last?) => {
    const folder = await open(belongings);
    await expect(last?.() ?? removeTree(folder, "more")).rejects.toThrow();
    await vi.advanceTimersByTimeAsync(5000);
    expect([...orders]).toEqual(["a", "b", "c"]);
    expect(await client.ls("/orders")).toContain("a.md");
    expect(await client.log()).toContain("/orders/a.md: not removed, because it was to go with");
  });
});
