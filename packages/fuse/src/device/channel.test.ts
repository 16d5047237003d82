import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";
import { createFileSystem, FsError, memory, read, write } from "@routefs/core";
import { docExamples, guest, host, needs, repositoryPath, sh, tempDir } from "@routefs/testbed";
import { beforeEach, expect, test } from "vitest";
import { mounted } from "../mounted.fixture.js";
import { startProgram } from "../program.fixture.js";

beforeEach((context) => needs(context, "fuse"));

const mounts = () => readFileSync("/proc/mounts", "utf8");
const HOLD = "exec 3< f; echo holding; read -r; ls; cat <&3";
const SERVE = `
  const fs = memory();
  await fs.writeFile("/f", "text");
  const handle = await mount(fs, { mountPoint: dir });
`;

test("the README's example runs", async () => {
  const [example] = docExamples(new URL("../../README.md", import.meta.url));
  const code = example!.code.replaceAll("/tmp/hello", tempDir());
  const cwd = repositoryPath("packages/fuse");
  const program = host.start([process.execPath, "--input-type=module", "-e", code], { cwd });
  expect(await program.exited).toEqual({ stdout: "Hello\n\n", stderr: "", exitCode: 0 });
});

test("an outside unmount closes the handle", async () => {
  const { handle, dir } = await mounted(memory());
  await sh(`umount ${dir} || fusermount3 -u ${dir}`);
  await expect(handle.closed).resolves.toBeUndefined();
});

test("children do not inherit the device", async () => {
  await mounted(memory());
  const { stdout } = await sh(`ls -l /proc/${process.pid}/fd; echo child; ls -l /proc/$$/fd`);
  const [ours, theirs] = stdout.split("child");
  expect(ours).toContain("/dev/fuse");
  expect(theirs).not.toContain("/dev/fuse");
});

test("the serving process can fill libuv's pool with calls on the mount", async () => {
  const { dir } = await mounted(createFileSystem({ ":n": { [read]: (c) => c.params.n } }));
  const names = Array.from({ length: 64 }, (_, n) => `${n}`);
  expect(await Promise.all(names.map((n) => readFile(`${dir}/${n}`, "utf8")))).toEqual(names);
});

// Kernels differ in when a child closes its files. A failure blocks the whole serving process.
test.for(["host", "guest"])(
  "the server can spawn in the middle of its own save (%s)",
  async (where, context) => {
    if (where === "guest") needs(context, "uml");
    const machine = where === "guest" ? await guest() : host;
    const code = `
    import { execFileSync } from "node:child_process";
    import { createFileSystem, read, write } from "@routefs/core";
    const save = (_, data) => console.log(Buffer.from(data).toString());
    const fs = createFileSystem({ f: { [read]: () => "old", [write]: save } });
    const handle = await mount(fs, { mountPoint: dir });
    const file = await files.open(dir + "/f", "w");
    await file.write("one ");
    execFileSync("true");
    execFileSync(process.execPath, ["-e", "0"]);
    await file.write("two");
    await file.close();
    await handle.unmount();`;
    const program = startProgram(machine, code, { dir: await machine.tempDir() });
    expect(await program.exited).toEqual({ stdout: "one two\n", stderr: "", exitCode: 0 });
  },
);

test.for([
  ["its first thread", "fs.writeFileSync(process.argv[1], 'new')"],
  ["another thread", "fs.promises.writeFile(process.argv[1], 'new')"],
])("a Node child that closes a file on %s is told of a refused save", async ([, code]) => {
  const refuse = () => Promise.reject(new FsError("EINVAL", "/f", "refused"));
  const { dir } = await mounted(createFileSystem({ f: { [read]: () => "old", [write]: refuse } }));
  const saving = promisify(execFile)(process.execPath, ["-e", code!, `${dir}/f`]);
  await expect(saving).rejects.toThrow(/EINVAL.*close/);
});

test("after a lazy unmount, the process ends by itself and holders get errors", async () => {
  const dir = tempDir();
  const server = startProgram(host, `${SERVE} console.log("up"); await handle.closed;`, { dir });
  await server.waitFor(/up/);
  const holder = host.start(["bash", "-c", HOLD], { cwd: dir, env: { LC_ALL: "C" } });
  await holder.waitFor(/holding/);
  await sh(`umount -l ${dir} || fusermount3 -uz ${dir}`);
  expect(await server.exited).toMatchObject({ stderr: "", exitCode: 0 });
  holder.end();
  expect((await holder.exited).stderr.match(/not connected/g)).toHaveLength(2);
});

test.for([
  ["process.exit", "process.exit(7)", 7],
  ["an uncaught exception", "setImmediate(() => { throw new Error('boom'); })", 1],
  [
    "process.exit with a file open",
    "globalThis.held = await files.open(`${dir}/f`, 'w'); process.exit(7)",
    7,
  ],
  ["process.exit in mid-call", "files.readFile(`${dir}/f`); process.exit(7)", 7],
  [
    "unmount with a file open",
    "globalThis.held = await files.open(`${dir}/f`, 'w'); await handle.unmount()",
    0,
  ],
] as const)("%s ends the process and the mount", async ([, ending, exitCode]) => {
  const dir = tempDir();
  const code = `${SERVE} await files.readdir(dir); ${ending}`;
  expect(await startProgram(host, code, { dir }).exited).toMatchObject({ exitCode });
  expect(mounts()).not.toContain(dir);
});

test("mounting again and again leaks no descriptor and no thread", async () => {
  const code = `
    const cycle = async () => (await mount(memory(), { mountPoint: dir })).unmount();
    const count = async () =>
      (await files.readdir("/proc/self/fd")).length + (await files.readdir("/proc/self/task")).length;
    await cycle();
    const before = await count();
    for (let n = 0; n < 5; n++) await cycle();
    while ((await count()) > before) await new Promise((resolve) => setTimeout(resolve, 20));`;
  const program = startProgram(host, code, { dir: tempDir() });
  expect(await program.exited).toMatchObject({ stderr: "", exitCode: 0 });
});
