import { createFileSystem, exists, list, memory, read } from "@routefs/core";
import { needs } from "@routefs/testbed";
import { beforeEach, expect, test, vi } from "vitest";
import { mounted } from "../mounted.fixture.js";

beforeEach((context) => needs(context, "fuse"));

const names = Array.from({ length: 2000 }, (_, n) => `entry-${n}`);

test("a plain ls of a long directory asks its source about the first page alone", async () => {
  const fs = memory(Object.fromEntries(names.map((name) => [name, "text"])));
  const inspect = vi.spyOn(fs, "inspect");
  const { run } = await mounted(fs);
  expect((await run("ls | wc -l")).stdout).toBe("2000\n");
  expect(inspect.mock.calls.length).toBeLessThan(500);
  expect((await run("ls -l | awk '{ sum += $5 } END { print sum }'")).stdout).toBe("8000\n");
});

test("a listing of directories calls no handler but [list]", async () => {
  const asked = vi.fn(() => "text");
  const tree = {
    ":name": {
      [list]: () => names.map((name) => ({ name })),
      extra: { [exists]: () => Boolean(asked()) },
      file: { [read]: asked },
    },
  };
  const { run } = await mounted(createFileSystem(tree));
  expect((await run("ls -l | grep -c ^drwxr-xr-x")).stdout).toBe("2000\n");
  expect(asked).not.toHaveBeenCalled();
});

test("a new ordinary file is not emptied, nor given the mode that it has", async () => {
  const fs = memory();
  const needless = [vi.spyOn(fs, "truncate"), vi.spyOn(fs, "setAttributes")];
  const { run } = await mounted(fs);
  await run("umask 022; echo hi > new");
  expect(needless.flatMap((spy) => spy.mock.calls)).toEqual([]);
  expect((await run("umask 077; echo hi > own; stat -c %a new own")).stdout).toBe("644\n600\n");
});
