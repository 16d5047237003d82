import { guest, host, needs } from "@routefs/testbed";
import { beforeEach, describe, expect, test } from "vitest";
import { startProgram } from "./program.fixture.js";

const AS_USER = "setpriv --reuid 65534 --regid 65534 --clear-groups";
const DEVICE = "mknod -m 666 /dev/fuse c 10 229";

/** Runs the rest of its command line in a mount namespace whose /dev has only what `setUp` makes. */
function withOwnDev(setUp: string, prefix = ""): string[] {
  const script = `mount -t tmpfs dev /dev; mknod -m 666 /dev/null c 1 3; ${setUp}; exec ${prefix} "$@"`;
  return ["unshare", "--mount", "bash", "-ec", script, "bash"];
}

describe("an obstacle names its fix", () => {
  beforeEach((context) => needs(context, "fuse", "root", "unshare", "setpriv", "fusermount3"));

  const hideHelper = `mount --bind /dev/null "$(command -v fusermount3)"`;
  const hideKoffi = `mount -t tmpfs none "$(realpath node_modules/koffi)"`;

  test.for([
    ["no device", withOwnDev(":"), /no \/dev\/fuse.*modprobe fuse/],
    ["a private device", withOwnDev(`${DEVICE} -m 600`, AS_USER), /may not open.*chmod 666/],
    [
      "no capability",
      withOwnDev(DEVICE, "setpriv --bounding-set -sys_admin"),
      /CAP_SYS_ADMIN.*--cap-add SYS_ADMIN/,
    ],
    ["no set-uid", withOwnDev(DEVICE, `${AS_USER} --no-new-privs`), /set-uid.*no-new-privileges/],
    ["no fusermount3", withOwnDev(`${DEVICE}; ${hideHelper}`, AS_USER), /install fuse3/],
    ["no koffi", withOwnDev(`${DEVICE}; ${hideKoffi}`, AS_USER), /npm install koffi/],
    ["none, for root without koffi", withOwnDev(`${DEVICE}; ${hideKoffi}`), /^mounted$/m],
  ] as const)("%s", async ([, wrapper, expected]) => {
    const code = `
      const handle = await mount(memory(), { mountPoint: dir }).catch((e) => console.log(e.message));
      if (handle) console.log("mounted");
      await handle?.unmount();`;
    const program = startProgram(host, code, { wrapper, dir: await host.tempDir() });
    expect(await program.exited).toMatchObject({ stdout: expect.stringMatching(expected) });
  });
});

test("an ordinary user mounts, writes, and unmounts while busy", async (context) => {
  needs(context, "uml", "fusermount3", "setpriv");
  const machine = await guest();
  const dir = await machine.tempDir();
  await machine.sh(`chmod 666 /dev/fuse; chown 65534 ${dir}; chmod o+x "$TMPDIR"/..`);
  const code = `
    import { exec } from "node:child_process";
    import { promisify } from "node:util";
    const fs = memory();
    const handle = await mount(fs, { mountPoint: dir });
    await files.writeFile(dir + "/f", "text", { mode: 0o444 });
    const held = await files.open(dir + "/g", "w");
    const facts = {
      text: await fs.readText("/f"),
      owner: (await files.stat(dir + "/f")).uid,
      overwrite: await files.writeFile(dir + "/f", "x").catch((error) => error.code),
      mounts: await files.readFile("/proc/mounts", "utf8"),
      inherited: (await promisify(exec)("ls -l /proc/self/fd")).stdout.includes("/dev/fuse"),
    };
    await handle.unmount();
    facts.lateWrite = await held.write("x").catch((error) => error.code);
    await held.close().catch(() => {});
    console.log(JSON.stringify(facts));`;
  const program = startProgram(machine, code, { dir, wrapper: AS_USER.split(" ") });
  const { stdout, ...ending } = await program.exited;
  expect(ending).toEqual({ stderr: "", exitCode: 0 });
  expect(JSON.parse(stdout)).toEqual({
    text: "text",
    owner: 65534,
    overwrite: "EACCES",
    mounts: expect.stringContaining(`routefs ${dir} fuse.routefs rw,nosuid,nodev`),
    inherited: false,
    lateWrite: "ENOTCONN",
  });
  expect((await machine.sh("cat /proc/mounts")).stdout).not.toContain(dir);
}, 180_000);

// Root's unmount at exit aborts the connection. An ordinary user's cannot, so the device must close.
test("an ordinary user's process exits while it uses its own mount", async (context) => {
  needs(context, "fuse", "root", "unshare", "setpriv", "fusermount3");
  const dir = await host.tempDir();
  const code = `
    await mount(memory(), { mountPoint: dir });
    globalThis.held = await files.open(dir + "/f", "w");
    for (let n = 0; n < 8; n++) files.stat(dir + "/" + n);
    process.exit(7);`;
  const wrapper = withOwnDev(`${DEVICE}; chown 65534 ${dir}`, AS_USER);
  const program = startProgram(host, code, { wrapper, dir });
  expect(await program.exited).toMatchObject({ stderr: "", exitCode: 7 });
});
