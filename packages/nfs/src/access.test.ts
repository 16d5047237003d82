import { createFileSystem, memory, read, write } from "@routefs/core";
import { tempDir } from "@routefs/testbed";
import { describe, expect, onTestFinished, test } from "vitest";
import { Gate } from "./gate.js";
import { startServer } from "./server.js";
import { PROCEDURES, postOp } from "./testing/nfs-client.fixture.js";
import { MOUNT, opaque, unixUser } from "./testing/rpc-client.fixture.js";
import { clientOf, filesOf, served, status } from "./testing/served.fixture.js";

const WITH_HANDLE = Object.keys(PROCEDURES).slice(1);
const [READ, LOOKUP, MODIFY, EXTEND, DELETE, EXECUTE] = [1, 2, 4, 8, 16, 32];

async function behind(gate) {
  const server = await startServer(
    memory(),
    gate,
    { host: "127.0.0.1", port: 0 },
    { keepDirectory: tempDir() },
  );
  onTestFinished(() => server.stop({ clientsGone: false }));
  return (await clientOf(server)).with({ credentials: unixUser(process.getuid()) });
}

describe("the export path", () => {
  test("is the only one that mounts", async () => {
    const { nfs, server } = await served();
    const path = server.exportPath;
    expect(path).toMatch(/^\/routefs-[\da-f]{32}$/);
    const others = [
      "/",
      "/routefs-",
      path.slice(0, -1),
      `${path}0`,
      `/x/..${path}`,
      (await served()).server.exportPath,
    ];
    for (const other of others) expect(await status(nfs.mount(other))).toBe("ACCES");
  });

  test("is told by no procedure of MOUNT", async () => {
    const { nfs, server } = await served();
    const answers = [0, 2, 3, 4, 5].map(async (procedure) =>
      (await nfs.rpc.call(MOUNT, procedure, procedure === 3 ? server.exportPath : [])).rest(),
    );
    expect(await Promise.all(answers)).toEqual([[], [0], [], [], [0]]);
  });

  test("leads on to the directories below it, and to nothing above", async () => {
    const { fs, nfs, root, server } = await served(await filesOf({ "a/b/file": "" }));
    await fs.symlink("a/b", "link");
    await fs.symlink("loop", "loop");
    const mount = (below) => nfs.mount(server.exportPath + below);
    expect(await mount("/link/")).toEqual(await nfs.open(root, "a/b"));
    expect(await mount("/../..")).toEqual(root);
    const failures = ["/a/b/file", "/missing", "/loop"].map((below) => status(mount(below)));
    expect(await Promise.all(failures)).toEqual(["NOTDIR", "NOENT", "INVAL"]);
  });
});

describe("a handle", () => {
  test("that is altered in any bit or in length is bad, and spoils no other", async () => {
    const { nfs, root } = await served();
    const real = root.subarray(4);
    const altered = Array.from({ length: real.length * 8 }, (_, bit) =>
      real.map((byte, index) => (index === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte)),
    );
    for (const bytes of [
      ...altered,
      real.subarray(0, 15),
      Buffer.concat([real, real]),
      Buffer.alloc(0),
    ]) {
      expect(await status(nfs.getattr(opaque(bytes)))).toBe("BADHANDLE");
    }
    expect(await status(nfs.getattr(root))).toBe("OK");
  });

  test("from another server is bad in every procedure", async () => {
    const { nfs, root } = await served(await filesOf({ f: "" }));
    const foreign = (await served()).root;
    for (const name of WITH_HANDLE)
      expect(await status(nfs.call(name, foreign, postOp))).toBe("BADHANDLE");
    expect(await status(nfs.rename(root, "f", foreign, "g"))).toBe("BADHANDLE");
  });
});

describe("the gate of a mount", () => {
  test("refuses other users and the nameless, even with a true handle", async () => {
    const gate = new Gate({ ownerOnly: true });
    const owner = await behind(gate);
    const root = await owner.mount(gate.exportPath);
    for (const credentials of [unixUser(process.getuid() + 1), [0, 0]]) {
      const other = owner.with({ credentials });
      expect(await status(other.mount(gate.exportPath))).toBe("ACCES");
      for (const name of WITH_HANDLE)
        expect(await status(other.call(name, root, postOp))).toBe("ACCES");
    }
    expect(await status(owner.with({ credentials: unixUser(0) }).getattr(root))).toBe("OK");
  });

  test("takes no MNT once it is sealed, and serves on", async () => {
    const gate = new Gate({ ownerOnly: true });
    const nfs = await behind(gate);
    const root = await nfs.mount(gate.exportPath);
    gate.seal();
    expect(await status(nfs.mount(gate.exportPath))).toBe("ACCES");
    expect(await status(nfs.getattr(root))).toBe("OK");
  });

  test("can refuse the ports that any user may bind", async () => {
    const gate = new Gate({ privilegedPortsOnly: true });
    expect(await status((await behind(gate)).mount(gate.exportPath))).toBe("ACCES");
  });
});

describe("ACCESS", () => {
  test("follows an ordinary file's mode, which root overrides", async () => {
    const { fs, nfs, root } = await served(await filesOf({ locked: "", script: "" }));
    await fs.setAttributes("locked", { mode: 0o444 });
    await fs.setAttributes("script", { mode: 0o755 });
    const [locked, script] = [await nfs.open(root, "locked"), await nfs.open(root, "script")];
    expect(await nfs.access(locked)).toBe(READ);
    expect(await nfs.with({ credentials: unixUser(0) }).access(locked)).toBe(
      READ | MODIFY | EXTEND,
    );
    expect(await nfs.access(script, READ | EXECUTE)).toBe(READ | EXECUTE);
    expect(await nfs.access(root)).toBe(READ | LOOKUP | MODIFY | EXTEND | DELETE);
  });

  test("offers writing only where there is a handler, even to root", async () => {
    const fs = createFileSystem({
      fixed: { [read]: () => "" },
      open: { [read]: () => "", [write]: () => {} },
    });
    const { nfs, root } = await served(fs);
    const asRoot = nfs.with({ credentials: unixUser(0) });
    expect(await asRoot.access(await nfs.open(root, "fixed"))).toBe(READ);
    expect(await asRoot.access(await nfs.open(root, "open"))).toBe(READ | MODIFY | EXTEND);
  });
});

test("a read-only server refuses every change, and says so in ACCESS", async () => {
  const {
    fs,
    nfs: anyone,
    root,
  } = await served(await filesOf({ f: "text", "d/g": "" }), { readOnly: true });
  const nfs = anyone.with({ credentials: unixUser(0) });
  const file = await nfs.open(root, "f");
  const calls = [
    nfs.setattr(file, { size: 0 }),
    nfs.write(file, 0, "x"),
    nfs.create(root, "n"),
    nfs.mkdir(root, "n"),
    nfs.symlink(root, "n", "f"),
    nfs.remove(root, "f"),
    nfs.rmdir(root, "d"),
    nfs.rename(root, "f", root, "n"),
  ];
  expect(await Promise.all(calls.map(status))).toEqual(calls.map(() => "ROFS"));
  expect([await nfs.access(file), await nfs.access(root)]).toEqual([READ, READ | LOOKUP]);
  expect([await nfs.text(file), (await fs.readdir("/")).length]).toEqual(["text", 2]);
});
