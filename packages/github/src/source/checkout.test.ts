import { expect, test } from "vitest";
import { APP, failure, later, setUp } from "../testing/setup.fixture.js";

const MAIN = `${APP}/source/main`;
const link = (content) => ({ content, mode: "120000" });

test("branches are listed, and a tag, a hash and HEAD open too", async () => {
  const { fs, api, commit, names, take } = await setUp();
  const sha = await commit("fix/50%-#1", { "a.txt": "on the branch" });
  await api("POST", "/git/refs", { ref: "refs/tags/v1.0", sha });

  expect(await names(`${APP}/source`)).toEqual(["fix%2F50%-#1", "main"]);
  take();
  await fs.stat(MAIN);
  expect(take()).toEqual([]);
  for (const ref of ["fix%2F50%-#1", "v1.0", sha]) {
    expect(await fs.readText(`${APP}/source/${ref}/a.txt`)).toBe("on the branch");
  }
  expect(await names(`${APP}/source/HEAD`)).toEqual(["README.md"]);
  expect(await fs.exists(`${APP}/source/nope`)).toBe(false);
  take();
  for (const name of [".git", "a..b", "a b"]) {
    expect(await fs.exists(`${APP}/source/${name}`)).toBe(false);
  }
  expect(take().filter((line) => line.includes("commits"))).toEqual([]);
});

test("sizes, modes and versions come from the tree, and bytes arrive whole", async () => {
  const { fs, commit, take } = await setUp();
  const large = Buffer.alloc(1_200_000, Buffer.from([0, 255, 128, 10]));
  await commit("main", {
    "bin/run": { content: "#!/bin/sh\n", mode: "100755" },
    "a%20b/é.bin": { content: large },
    ".env.sample": "",
  });

  expect(await fs.stat(`${MAIN}/bin/run`)).toMatchObject({
    size: 10,
    mode: 0o555,
    version: expect.stringMatching(/^[0-9a-f]{40}$/),
  });
  expect(await fs.stat(`${MAIN}/a%20b/é.bin`)).toMatchObject({ size: large.length, mode: 0o444 });
  expect(take()).toHaveLength(3);
  expect(large.equals(await fs.readFile(`${MAIN}/a%20b/é.bin`))).toBe(true);
  expect([...(await fs.readFile(`${MAIN}/a%20b/é.bin`, { offset: 1, length: 2 }))]).toEqual([
    255, 128,
  ]);
  expect(take()).toHaveLength(1);
  expect(await fs.readText(`${MAIN}/.env.sample`)).toBe("");
  await expect(fs.writeFile(`${MAIN}/bin/run`, "x")).rejects.toMatchObject({ code: "EROFS" });
});

test("a link is followed within the commit, and is a plain file if it might leave it", async () => {
  const { fs, commit } = await setUp();
  const leaving = { absolute: "/elsewhere", above: "../../x", sideways: "top/../x" };
  await commit("main", {
    "a.txt": "A",
    "docs/a": link("../a.txt"),
    "docs/top": link(".."),
    ...Object.fromEntries(Object.entries(leaving).map(([name, to]) => [`docs/${name}`, link(to)])),
    vendor: { mode: "160000", type: "commit", sha: "ab".repeat(20) },
  });

  expect(await fs.readlink(`${MAIN}/docs/a`)).toBe("../a.txt");
  expect(await fs.readText(`${MAIN}/docs/top/docs/a`)).toBe("A");
  for (const [name, target] of Object.entries(leaving)) {
    expect(await fs.readdir(`${MAIN}/docs`)).toContainEqual({ name, type: "file" });
    expect(await fs.readText(`${MAIN}/docs/${name}`)).toBe(target);
  }
  expect(await fs.readText(`${MAIN}/vendor`)).toBe(`Subproject commit ${"ab".repeat(20)}\n`);
  expect(await fs.stat(`${MAIN}/vendor`)).toMatchObject({ size: 59 });
});

test("a truncated tree is read a directory at a time, and one cut short is an error", async () => {
  const { fs, api, commit, names, on } = await setUp();
  await commit("main", { "a/b/c.txt": "deep", "many/0": "", "huge/0": "x" });
  const { tree } = await api("GET", "/git/trees/main");
  const treeOf = (name) => new RegExp(tree.find(({ path }) => path === name).sha);
  const file = { mode: "100644", type: "blob", sha: "0".repeat(40), size: 1 };
  const many = Array.from({ length: 1500 }, (_, n) => ({ ...file, path: `f${n}` }));
  on(/recursive/, { status: 200, body: { tree: [], truncated: true } });
  on(treeOf("many"), { status: 200, body: { tree: many, truncated: false } });
  on(treeOf("huge"), { status: 200, body: { tree: many, truncated: true } });

  expect(await fs.readText(`${MAIN}/a/b/c.txt`)).toBe("deep");
  expect(await names(`${MAIN}/many`)).toHaveLength(1500);
  await expect(names(`${MAIN}/huge`)).rejects.toMatchObject(failure("EIO", /only part/));
});

test("a file over 64 MiB has its size, and is refused before it is fetched", async () => {
  const { fs, on, take } = await setUp();
  const file = { path: "big", mode: "100644", type: "blob", sha: "0".repeat(40), size: 9e7 };
  on(/git\/trees/, { status: 200, body: { tree: [file], truncated: false } });
  expect(await fs.stat(`${MAIN}/big`)).toMatchObject({ size: 9e7 });
  await expect(fs.readFile(`${MAIN}/big`)).rejects.toMatchObject({ code: "EFBIG" });
  expect(take().join()).not.toContain("blobs");
});

test("a branch stays on its commit for five minutes", async () => {
  const { fs, commit } = await setUp();
  await commit("main", { a: "old a", b: "old b" });
  await fs.readText(`${MAIN}/a`);
  await commit("main", { a: "new a", b: "new b" });
  later(200);
  expect(await fs.readText(`${MAIN}/b`)).toBe("old b");
  later(200);
  expect(await fs.readText(`${MAIN}/b`)).toBe("new b");
});

test("an empty repository has no refs", async () => {
  const { fs, names } = await setUp();
  expect(await names("/repos/alice/empty/source")).toEqual([]);
  expect(await fs.exists("/repos/alice/empty/source/main")).toBe(false);
});
