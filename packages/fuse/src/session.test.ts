import { readFile } from "node:fs/promises";
import { createFileSystem, read, write } from "@routefs/core";
import { host, needs } from "@routefs/testbed";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { gate, mounted, python } from "./mounted.fixture.js";

beforeEach((context) => needs(context, "fuse", "python3"));

/** A mount with handlers that wait until they are let go. */
async function stalling() {
  const [entered, letGo] = [gate(), gate()];
  const saves: string[] = [];
  const stall = () => (entered.open(), letGo.opened);
  const mount = await mounted(
    createFileSystem({
      "slow-read": { [read]: () => stall().then(() => "late") },
      "slow-save": {
        [read]: () => "old",
        [write]: (_, data) => stall().then(() => void saves.push(Buffer.from(data).toString())),
      },
      quick: { [read]: () => "quick" },
    }),
    { deadlineMs: 600_000 },
  );
  onTestFinished(letGo.open);
  const start = (script: string) => host.start(["bash", "-c", script], { cwd: mount.dir });
  return { ...mount, start, saves, entered: entered.opened, letGo: letGo.open };
}

test("a hung handler delays nothing else in its directory", async () => {
  const { start, run, entered, letGo } = await stalling();
  const reader = start("cat slow-read");
  await entered;
  expect((await run("cat quick; ls")).stdout).toBe("quickquick\nslow-read\nslow-save\n");
  letGo();
  expect((await reader.exited).stdout).toBe("late");
});

test.for([
  ["SIGINT", 130],
  ["SIGKILL", 137],
] as const)("%s ends a reader that waits on a hung handler", async ([signal, exitCode]) => {
  const { start, entered } = await stalling();
  const reader = start("exec cat slow-read");
  await entered;
  reader.kill(signal);
  expect(await reader.exited).toMatchObject({ exitCode });
});

// Calls the C library, because Python itself would hide EINTR by trying again.
const ticking = python(`signal.signal(signal.SIGALRM, lambda *_: None)
print(os.getpid(), flush=True)
print("opened" if ctypes.CDLL(None).open(b"slow-read", 0) >= 0 else "failed")`);

async function afterHarmlessSignal() {
  const mount = await stalling();
  const reader = mount.start(`exec ${ticking}`);
  const [pid] = await reader.waitFor(/\d+/);
  await mount.entered;
  process.kill(Number(pid), "SIGALRM");
  // Once the kernel has sent INTERRUPT, the caller waits uninterruptibly.
  await expect.poll(() => readFile(`/proc/${pid}/status`, "utf8")).toContain("State:\tD");
  await mount.run("cat quick");
  return { ...mount, reader };
}

test("a timer's signal does not fail a slow call", async () => {
  const { reader, letGo } = await afterHarmlessSignal();
  letGo();
  expect((await reader.exited).stdout).toContain("opened");
});

test("a reader can still be killed after a timer's signal", async () => {
  const { reader } = await afterHarmlessSignal();
  reader.kill("SIGKILL");
  expect(await reader.exited).toMatchObject({ exitCode: 137 });
});

test("an interrupted writer hears how its save ended", async () => {
  const { start, run, entered, letGo, saves } = await stalling();
  const writer = start(
    `exec ${python(`signal.signal(signal.SIGINT, lambda *_: None)
f = os.open("slow-save", os.O_WRONLY | os.O_TRUNC); os.write(f, b"new")
print(ctypes.CDLL(None).close(f))`)}`,
  );
  await entered;
  writer.kill("SIGINT");
  await run("cat quick");
  letGo();
  expect((await writer.exited).stdout).toBe("0\n");
  expect(saves).toEqual(["new"]);
});

test("unmounting waits for a save that the last close began", async () => {
  const { handle, dir, run, entered, letGo, saves } = await stalling();
  await run(": > slow-save");
  await entered;
  const savedByThen = handle.unmount().then(() => [...saves]);
  await expect.poll(() => readFile("/proc/mounts", "utf8"), { timeout: 20_000 }).not.toContain(dir);
  letGo();
  expect(await savedByThen).toEqual([""]);
});
