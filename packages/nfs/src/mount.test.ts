import { memory } from "@routefs/core";
import {
  docExamples,
  guest,
  loadFixture,
  needs,
  repositoryPath,
  sh,
  tempDir,
} from "@routefs/testbed";
import { expect, onTestFinished, test, vi } from "vitest";
import { mount, nfsObstacle } from "./index.js";

// Booting a kernel and starting Node inside it takes long on a busy machine.
vi.setConfig({ testTimeout: 180_000 });

const examples = docExamples(new URL("../README.md", import.meta.url));

/** Options of `sh` that feed Node the example under `heading`. */
const example = (heading) => ({
  stdin: examples.find((each) => each.heading === heading).code,
  cwd: repositoryPath("packages/nfs"),
});

async function inGuest(context) {
  needs(context, "uml");
  const machine = await guest();
  const fixture = await loadFixture(
    machine,
    new URL("./testing/mounted.fixture.ts", import.meta.url),
  );
  onTestFinished(() => fixture.call("end").finally(fixture.stop));
  const env = { DIR: await machine.tempDir() };
  return { fixture, dir: env.DIR, run: (script) => machine.sh(script, { env }) };
}

test("a mount is its owner's alone, though the mount table shows its port and path", async (context) => {
  needs(context, "nfs-ls", "setpriv");
  const { fixture, dir, run } = await inGuest(context);
  await fixture.call("mountAt", dir);
  expect((await run('echo more >> "$DIR/note"; cat "$DIR/note"; stat -c %a "$DIR"')).stdout).toBe(
    "private\nmore\n700\n",
  );

  const asNobody = "setpriv --reuid=65534 --regid=65534 --clear-groups";
  // Root enters the mount, so that only the server can be the one to refuse.
  expect(await run(`cd "$DIR" && ${asNobody} cat note`)).toMatchObject({
    stdout: "",
    stderr: expect.stringContaining("Permission denied"),
  });

  const { stdout: entry } = await run('grep -F " $DIR " /proc/mounts');
  const [, path, port] = /^127\.0\.0\.1:(\/routefs-\w+) .*,port=(\d+),.*lookupcache=pos/.exec(
    entry,
  );
  const second = await run(
    `nfs-ls 'nfs://127.0.0.1${path}?nfsport=${port}&mountport=${port}' 2>&1`,
  );
  expect(second.stdout).toContain("MNT3ERR_ACCES");

  await fixture.call("end");
  expect((await run('grep -cF " $DIR " /proc/mounts')).stdout).toBe("0\n");
});

test("the command that a server gives mounts it", async (context) => {
  const { fixture, dir, run } = await inGuest(context);
  const command = await fixture.call("commandFor", dir);
  expect(await run(`${command} && { cat "$DIR/note"; umount "$DIR"; }`)).toEqual({
    stdout: "private\n",
    stderr: "",
    exitCode: 0,
  });
});

test("where NFS cannot be mounted, the error says why and points to @routefs/mount", async () => {
  const platform = Object.getOwnPropertyDescriptor(process, "platform");
  onTestFinished(() => void Object.defineProperty(process, "platform", platform));
  const mountPoint = tempDir();
  Object.defineProperty(process, "platform", { value: "win32" });
  expect(await nfsObstacle()).toMatchObject({ fix: expect.stringContaining("WSL") });
  await expect(mount(memory(), { mountPoint })).rejects.toMatchObject({
    code: "NO_TRANSPORT",
    message: expect.stringMatching(/on win32.*@routefs\/mount/),
  });
});

test("the README's mount example runs", async (context) => {
  needs(context, "uml");
  const machine = await guest();
  const { stdin, cwd } = example("Mount");
  const dir = await machine.tempDir();
  const options = { cwd, stdin: stdin.replace('"notes"', JSON.stringify(dir)) };
  expect(await machine.sh(`'${process.execPath}' --input-type=module`, options)).toEqual({
    stdout: `Mounted at ${dir}\n`,
    stderr: "",
    exitCode: 0,
  });
});

test("the README's serve example runs", async () => {
  const { stdout, stderr } = await sh(
    `'${process.execPath}' --input-type=module`,
    example("Serve"),
  );
  expect([stdout, stderr]).toEqual([expect.stringMatching(/ \/mnt\/notes\nnfs:\/\/127/), ""]);
});
