import { createFileSystem, read } from "@routefs/core";
import { describe, expect, test } from "vitest";
import { createShell } from "../index.js";
import { Notes } from "../notes.fixture.js";

function run(script, options = {}) {
  const { fs, keepDirectory } = new Notes();
  return createShell(fs, { keepDirectory, ...options }).exec(script);
}

describe("an outage is told once, with its reason, and fails the script", () => {
  const commands = "cat head tail wc sort grep\\ x jq\\ . sed\\ p awk\\ 1 cut\\ -c1 md5sum source";
  test.each([
    ...commands.split(/(?<!\\) /).map((name) => `${name.replace("\\", "")} /down/file.md`),
    "cd /down; cat file.md",
    "cat < /down/file.md",
    "cp /down/file.md /tmp",
    "diff /down/file.md /notes/a.md",
    "ls /down/dir",
    "find /down/dir",
    "grep -r x /down/dir",
    "cd /down/dir/x",
    "echo /down/dir/*",
    "[ -f /down/file.md ]; true",
    "[[ -e /down/file.md ]] || true",
    "cat /down/file.md 2>/dev/null | wc -l",
    "x=$(cat /down/file.md); true",
    "bash -c 'cat /down/file.md'; true",
    "rm -f /down/dir/x",
  ])("%s", async (script) => {
    const { stderr, exitCode } = await run(script);
    expect(stderr).toMatch(/^\w+: .*\/down\/.*rate limited for 30 s.*\n$/);
    expect(exitCode).not.toBe(0);
  });
});

describe("a refused change fails its command", () => {
  test.each([
    ["echo bad > /notes/a.md", "the service says no"],
    ["echo bad >> /notes/a.md", "the service says no"],
    ["echo bad | tee /notes/a.md > /dev/null", "the service says no"],
    ["echo bad | cat > /notes/a.md", "the service says no"],
    ["sed -i s/old/bad/ /notes/a.md", "the service says no"],
    ["echo bad > /tmp/x; mv /tmp/x /notes/a.md", "the service says no"],
    ["echo bad > /tmp/x; cp /tmp/x /notes/a.md", "the service says no"],
    ["eval 'echo bad > /notes/a.md'", "the service says no"],
    ["echo x > /site/about.txt", "read-only"],
    ["echo x > /site/typo.md", "check the spelling"],
    ["echo x > /.routefs/errors.log", "read-only"],
    ["echo x > /bin/x", "read-only"],
    ["ln /notes/a.md /plain/a", "hard link"],
  ])("%s", async (script, reason) => {
    const { stdout, stderr, exitCode } = await run(`echo before; ${script} || echo failed`);
    expect(stdout).toBe("before\nfailed\n");
    expect(stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(reason)]);
    expect(exitCode).toBe(1);
  });

  test("and `set -e` stops there", async () => {
    for (const target of ["/notes/a.md", "/site/about.txt"]) {
      const result = await run(`set -e; echo before; echo bad > ${target}; echo after`);
      expect(result).toMatchObject({ stdout: "before\n", exitCode: 1 });
    }
  });
});

test("a command whose output cannot be opened does not run", async () => {
  expect(await run("touch /tmp/ran > /nowhere/f; echo $?; ls /tmp")).toMatchObject({
    stdout: "1\n",
    stderr: "bash: /nowhere/f: No such file or directory\n",
    exitCode: 0,
  });
});

test("a removal that is refused as the script ends fails the script", async () => {
  const { stderr, exitCode } = await run("rm /site/page.md");
  expect([stderr, exitCode]).toEqual([expect.stringContaining("/site/page.md"), 1]);
});

test("a missing file is no fault, and a directory is not a missing file", async () => {
  expect(await run("cat /notes/no /notes; true")).toMatchObject({
    stderr: "cat: /notes/no: No such file or directory\ncat: /notes: Is a directory\n",
    exitCode: 0,
  });
});

test("grep's status tells an outage from no match", async () => {
  expect((await run("grep x /down/file.md; echo $?; rg x /down/dir; echo $?")).stdout).toBe(
    "2\n2\n",
  );
});

test("readOnly refuses changes to the tree, also through a link, and spares /tmp", async () => {
  const script = `echo x > /tmp/x; echo y > /dev/null; cat /tmp/x <(echo z)
    ln -s /plain /tmp/link; echo x > /tmp/link/f; rm /notes/a.md; ls /plain /notes/a.md`;
  const { stdout, stderr } = await run(script, { readOnly: true });
  expect(stdout).toBe("x\nz\n/notes/a.md\n\n/plain:\n");
  expect(stderr.match(/read-only/g)).toHaveLength(2);
});

test("a handler that hangs fails its command at the deadline", async () => {
  const fs = createFileSystem({ slow: { [read]: () => new Promise(() => {}) } });
  const { stdout, stderr } = await createShell(fs, { deadlineMs: 200 }).exec("cat /slow; echo on");
  expect([stdout, stderr]).toEqual(["on\n", expect.stringContaining("no answer within 0.2 s")]);
});

test.each(["if then", "echo 'open", "cat $(printf 'a%.0s' {1..5000})", "echo x > ''"])(
  "exec does not throw: %s",
  async (script) => {
    const { stderr, exitCode } = await run(script);
    expect([stderr === "", exitCode === 0]).toEqual([false, false]);
  },
);
