import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { needs } from "@routefs/testbed";
import { expect, onTestFinished, test } from "vitest";
import { user } from "../user.fixture.js";

const files = { "src/a.txt": "one\n" };
const isMounted = (path: string) => readFileSync("/proc/self/mountinfo", "utf8").includes(path);
const patiently = { timeout: 20_000 };

test("a restore and a commit show in another process's mount, which unmount ends", async (context) => {
  needs(context, "fuse");
  const { run, refused, start, cwd, state } = user(files);
  await run("routefs workspace create task --base src; routefs checkpoint save task start");
  const server = start("mount", "workspace:task", "mnt", "--transport=fuse");
  await server.waitFor(/Mounted at/);
  const shown = () => run("cat mnt/*");

  await run("echo staged > mnt/a.txt; echo new > mnt/b.txt; cat mnt/*");
  await run("routefs checkpoint restore task start");
  await expect.poll(() => run("cat mnt/* || true"), patiently).toBe("one\n");

  await run("echo two >> mnt/a.txt; (echo zero; cat src/a.txt) > new; mv new src/a.txt");
  await run("routefs commit task");
  await expect.poll(shown, patiently).toBe("zero\none\ntwo\n");

  await refused("routefs workspace remove task", /is mounted at .*mnt/);
  await refused("routefs unmount mnt/a.txt", /it is inside the mount/);
  expect(await run("routefs unmount mnt/")).toBe(`Unmounted ${cwd}/mnt.\n`);
  expect(readdirSync(join(state, "mounts"))).toEqual([]);
  expect((await server.exited).exitCode).toBe(0);
});

test("doctor finds a dead mount, and unmount takes it away", async (context) => {
  needs(context, "fuse");
  const { run, shell, start, cwd } = user(files);
  const server = start("mount", "src", "mnt", "--transport=fuse");
  onTestFinished(async () => void (isMounted(cwd) && (await shell("routefs unmount mnt"))));
  await server.waitFor(/Mounted at/);
  server.kill("SIGKILL");
  await server.exited;

  expect((await shell("routefs doctor")).stdout).toContain(`fix: routefs unmount ${cwd}/mnt\n`);
  expect(JSON.parse(await run("routefs unmount mnt --json"))).toMatchObject({ dead: true });
  expect(isMounted(cwd)).toBe(false);
});

test("unmount refuses a folder that is no mount", async () => {
  await user(files).refused("routefs unmount src", /nothing is mounted at .*src/);
});

test("direnv mounts once, however often it is loaded", async (context) => {
  needs(context, "fuse");
  const { run, shell, state } = user(files);
  onTestFinished(async () => void (await shell(`routefs unmount "it's here"`)));
  const load = `eval "$(routefs direnv task --mount "it's here")"`;
  const output = await run(`routefs workspace create task --base src >/dev/null
    ${load}; ${load}; echo "$ROUTEFS_WORKSPACE $ROUTEFS_STORE"; cat "$ROUTEFS_MOUNT/a.txt"`);
  expect(output).toBe(`task ${state}/store.db\none\n`);
  expect(readdirSync(join(state, "mounts"))).toHaveLength(1);
});
