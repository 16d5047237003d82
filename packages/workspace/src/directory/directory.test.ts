import { createHash } from "node:crypto";
import * as disk from "node:fs";
import { join } from "node:path";
import { compose } from "@routefs/core";
import {
  docExamples,
  host,
  loadFixture,
  needs,
  repositoryPath,
  sh,
  tempDir,
  writeFiles,
} from "@routefs/testbed";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { directory } from "../index.js";

const fixtureUrl = new URL("process.fixture.ts", import.meta.url);
let outside;
let root;
let fs;

beforeEach(() => {
  outside = writeFiles(tempDir(), {
    secret: "secret",
    "root-sibling/secret": "secret",
    "root/a.txt": "alpha",
    "root/dir/b.txt": "bravo",
  });
  root = join(outside, "root");
  fs = directory(root);
  return () => fs.close();
});

const names = async (path = "/") => (await fs.readdir(path)).map(({ name }) => name).sort();
const failure = (call) =>
  call.then(
    () => "no failure",
    ({ code }) => code,
  );

/** Makes every file count as long unchanged, so that its hash is remembered. */
function settle() {
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
  onTestFinished(() => clock.mockRestore());
}

describe("the folder", () => {
  test("one that is missing, a file or unnamed fails at once", () => {
    expect(() => directory(join(root, "nothing"))).toThrow(/ENOENT.*nothing.*create it/);
    expect(() => directory(join(root, "a.txt"))).toThrow(/ENOTDIR.*is not a folder/);
    for (const unset of ["", undefined]) expect(() => directory(unset)).toThrow("EINVAL");
  });

  test("one that vanishes is an outage until it is back", async () => {
    disk.renameSync(root, `${root}-away`);
    for (const call of [
      fs.readdir("/"),
      fs.exists("/a.txt"),
      fs.readText("/dir/b.txt"),
      fs.mkdir("/x/y", { recursive: true }),
    ].map(failure)) {
      expect(await call).toBe("EIO");
    }
    disk.renameSync(`${root}-away`, root);
    expect(await names()).toEqual(["a.txt", "dir"]);
  });

  test("an unmounted disk is not an empty listing", async (context) => {
    needs(context, "root", "fuse");
    const env = { DIR: tempDir() };
    expect(await sh('mount -t tmpfs disk "$DIR"', { env })).toMatchObject({ exitCode: 0 });
    const onDisk = directory(env.DIR);
    await onDisk.writeFile("/file", "x").finally(() => sh('umount "$DIR"', { env }));
    await expect(onDisk.readdir("/")).rejects.toThrow("the host folder is gone");
    await expect(compose({ "/d": onDisk }).readdir("/d")).rejects.toThrow(
      "the host folder is gone",
    );
  });

  test("the host's own root can be the folder", async () => {
    expect(await directory("/").readText(join(root, "a.txt"))).toBe("alpha");
  });
});

describe("links", () => {
  test("none leads out", async () => {
    const targets = [
      "..",
      "../root-sibling",
      "dir/../..",
      outside,
      `${root}-sibling`,
      `${root}/..`,
    ];
    for (const [index, target] of targets.entries()) {
      disk.symlinkSync(target, join(root, `out${index}`));
      expect(await failure(fs.readFile(`/out${index}/secret`)), target).toBe("ENOENT");
      expect(await failure(fs.remove(`/out${index}/secret`)), target).toBe("ENOENT");
      await failure(fs.writeFile(`/out${index}/planted`, "x"));
    }
    disk.symlinkSync(join(outside, "secret"), join(root, "file"));
    expect(await failure(fs.appendFile("/file", "x"))).toBe("ENOENT");
    expect(disk.readdirSync(outside).sort()).toEqual(["root", "root-sibling", "secret"]);
    expect(disk.readdirSync(`${root}-sibling`)).toEqual(["secret"]);
    expect(disk.readFileSync(join(outside, "secret"), "utf8")).toBe("secret");
  });

  test("one that is renamed into a path during a call does not lead out", async () => {
    await fs.symlink(outside, "/link");
    const seen = new Set();
    for (let round = 0; round < 40; round++) {
      await fs.writeFile("/dir/secret", "inside");
      const reader = async () => {
        for (let turn = 0; turn < 3; turn++)
          seen.add(await fs.readText("/dir/secret").catch(() => "inside"));
      };
      const readers = Array.from({ length: 6 }, async (_, delay) => {
        for (let turn = 0; turn < (delay + round) % 8; turn++) await fs.exists("/a.txt");
        await reader();
      });
      const swap = [
        fs.rename("/dir", "/parked"),
        fs.lstat("/link").then(() => fs.rename("/link", "/dir")),
      ];
      await Promise.allSettled([...readers, ...swap]);
      if (!disk.existsSync(join(root, "link"))) await fs.rename("/dir", "/link");
      await fs.rename("/parked", "/dir");
    }
    expect([...seen]).toEqual(["inside"]);
  });

  test("an absolute one into the folder works, by either name of the folder", async () => {
    const alias = join(outside, "alias");
    disk.symlinkSync(root, alias);
    disk.symlinkSync(join(root, "a.txt"), join(root, "dir/real"));
    disk.symlinkSync(join(alias, "dir"), join(root, "dir/aliased"));
    const viaAlias = directory(alias);
    expect(await viaAlias.readText("/dir/aliased/real")).toBe("alpha");
    expect(await viaAlias.readlink("/dir/real")).toBe("../a.txt");
    expect((await viaAlias.lstat("/dir/real")).size).toBe("../a.txt".length);
  });
});

describe("writes", () => {
  test("a reader sees the old content or the new, and never a temporary file", async () => {
    const texts = ["a", "b"].map((letter) => letter.repeat(3_000_000));
    await fs.writeFile("/a.txt", texts[1]);
    let writing = true;
    const writer = (async () => {
      for (const text of [...texts, ...texts]) await fs.writeFile("/a.txt", text);
    })().finally(() => (writing = false));
    while (writing) {
      expect(texts.includes(disk.readFileSync(join(root, "a.txt"), "utf8"))).toBe(true);
      expect(await names()).toEqual(["a.txt", "dir"]);
    }
    await writer;
    expect(disk.readdirSync(root).sort()).toEqual(["a.txt", "dir"]);
  });

  test("a full disk keeps the old content and leaves nothing behind", async (context) => {
    needs(context, "root", "fuse");
    const env = { DIR: tempDir() };
    expect(await sh('mount -t tmpfs -o size=64k disk "$DIR"', { env })).toMatchObject({
      exitCode: 0,
    });
    onTestFinished(() => sh('umount "$DIR"', { env }));
    const small = directory(writeFiles(env.DIR, { file: "old" }));
    expect(await failure(small.writeFile("/file", new Uint8Array(100_000)))).toBe("ENOSPC");
    expect(disk.readdirSync(env.DIR)).toEqual(["file"]);
    expect(await small.readText("/file")).toBe("old");
  });

  test("the owner stays", async (context) => {
    needs(context, "root");
    disk.chownSync(join(root, "a.txt"), 1234, 5678);
    await fs.writeFile("/a.txt", "new");
    expect(disk.statSync(join(root, "a.txt"))).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test("of exclusive writes from two sources on one folder, one wins", async () => {
    const writes = [fs, directory(root)].map((each) =>
      each.writeFile("/lock", "x", { exclusive: true }),
    );
    expect((await Promise.all(writes.map(failure))).sort()).toEqual(["EEXIST", "no failure"]);
  });

  test("a huge file is inspected and used in ranges without being read", async () => {
    const size = 2 ** 40;
    await fs.truncate("/a.txt", size);
    await fs.writeRange("/a.txt", size - 1, Uint8Array.of(1, 2));
    expect([...(await fs.readFile("/a.txt", { offset: size - 2 }))]).toEqual([0, 1, 2]);
    expect((await fs.inspect("/a.txt")).known.size).toBe(size + 1);
    expect(await failure(fs.readFile("/a.txt"))).toBe("EFBIG");
    expect(await failure(fs.stat("/a.txt", { signal: AbortSignal.timeout(20) }))).toBe("ETIMEDOUT");
  });
});

describe("versions", () => {
  const version = async () => (await fs.stat("/a.txt")).version;
  const sha256 = (text) => createHash("sha256").update(text).digest("hex");

  test("outside edits show at once, even within one tick of the disk's clock", async () => {
    for (let edit = 100; edit < 300; edit++) {
      disk.writeFileSync(join(root, "a.txt"), `${edit}`);
      expect(await version()).toBe(sha256(`${edit}`));
    }
  });

  test("a remembered hash is dropped for an edit that keeps size and mtime", async () => {
    const path = join(root, "a.txt");
    disk.utimesSync(path, 1000, 1000);
    const { ctimeMs } = disk.statSync(path);
    settle();
    expect(await version()).toBe(sha256("alpha"));
    await vi.waitUntil(() => {
      disk.writeFileSync(path, "ALPHA");
      disk.utimesSync(path, 1000, 1000);
      return disk.statSync(path).ctimeMs !== ctimeMs;
    });
    expect(await version()).toBe(sha256("ALPHA"));
  });

  test("a settled file is hashed once", async (context) => {
    needs(context, "/proc/self/exe");
    const bytesRead = () =>
      Number(/rchar: (\d+)/.exec(disk.readFileSync("/proc/self/io", "utf8"))![1]);
    await fs.truncate("/a.txt", 5_000_000);
    settle();
    const first = await version();
    const before = bytesRead();
    expect(await version()).toBe(first);
    expect(bytesRead() - before).toBeLessThan(1_000_000);
  });
});

describe("the host", () => {
  test("a pipe is not listed, opened or replaced", async (context) => {
    needs(context, "mkfifo");
    await sh("mkfifo pipe && ln -s pipe link", { cwd: root });
    expect(await names()).toEqual(["a.txt", "dir", "link"]);
    expect(await failure(fs.readFile("/pipe"))).toBe("ENOENT");
    expect(await failure(fs.readFile("/link"))).toBe("ENOENT");
    expect(await failure(fs.appendFile("/pipe", "x"))).toBe("EEXIST");
    expect(await failure(fs.rename("/a.txt", "/pipe"))).toBe("EEXIST");
    // Not `statSync`: after one on a pipe, Node 20 resolves the next import without its links.
    expect((await sh("test -p pipe", { cwd: root })).exitCode).toBe(0);
  });

  test("its refusals keep their code and name no host path", async () => {
    const folder = tempDir();
    disk.chmodSync(folder, 0o777);
    const fixture = await loadFixture(host, fixtureUrl);
    onTestFinished(fixture.stop);
    expect(await fixture.call("unprivileged", folder)).toEqual({
      read: "EACCES: /unreadable: permission denied",
      stat: "ok",
      list: "EACCES: /locked: permission denied",
      exists: "EACCES: /locked/file: permission denied",
      write: "EACCES: /read-only: permission denied",
      append: "EACCES: /read-only: permission denied",
      range: "ok",
    });
    expect(disk.readFileSync(join(folder, "read-only"), "utf8")).toBe("Old");
    expect(disk.statSync(join(folder, "read-only")).mode & 0o777).toBe(0o444);
  });

  test("a full libuv pool holds nothing up", async (context) => {
    needs(context, "mkfifo");
    await sh("mkfifo pipe", { cwd: outside });
    const fixture = await loadFixture(host, fixtureUrl);
    onTestFinished(() => fixture.process.kill("SIGKILL"));
    expect(await fixture.call("readWithFullPool", root, join(outside, "pipe"))).toBe(
      "served, false",
    );
  });

  test("a burst of calls needs few descriptors, and an unclosed source lets the process end", async () => {
    const script = `const fs = (await import(process.env.MODULE)).directory(".");
      console.log((await Promise.all(Array.from({ length: 1000 }, () => fs.readText("a.txt")))).length)`;
    const env = { MODULE: repositoryPath("packages/workspace/dist/index.js") };
    const result = await sh("ulimit -n 128; node --input-type=module", {
      cwd: root,
      env,
      stdin: script,
    });
    expect(result).toEqual({ stdout: "1000\n", stderr: "", exitCode: 0 });
  });
});

test("the README's example runs", async () => {
  const [{ code }] = docExamples(repositoryPath("packages/workspace/README.md"));
  disk.mkdirSync(join(root, "node_modules/@routefs"), { recursive: true });
  disk.symlinkSync(
    repositoryPath("packages/workspace"),
    join(root, "node_modules/@routefs/workspace"),
  );
  const result = await sh("node --input-type=module", { cwd: root, stdin: code });
  expect(result).toEqual({ stdout: "# Notes\n\n", stderr: "", exitCode: 0 });
});
