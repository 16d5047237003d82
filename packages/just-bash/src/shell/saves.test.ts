import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { defineCommand } from "just-bash";
import { describe, expect, test } from "vitest";
import { createShell } from "../index.js";
import { Notes } from "../notes.fixture.js";

function start(options = {}) {
  const notes = new Notes();
  const { keepDirectory } = notes;
  return { notes, shell: createShell(notes.fs, { cwd: "/notes", keepDirectory, ...options }) };
}

describe("one save is one call", () => {
  const NEW = ['write a.md "new\\n"'];
  const EMPTY = ['write a.md ""'];
  test.each([
    ["echo new > a.md", NEW],
    ["echo new > /site/latest", NEW],
    ["echo new > %61.md", NEW],
    ["echo new | tee a.md", NEW],
    ["cat > a.md <<EOF\nnew\nEOF", NEW],
    ["sed -i s/old/new/ a.md", NEW],
    ["{ printf ne; echo w; } > a.md", NEW],
    ["echo new > /tmp/x; cp /tmp/x a.md", NEW],
    ["echo new > /tmp/x; mv /tmp/x a.md; test ! -e /tmp/x", NEW],
    ["echo new > /plain/x; mv /plain/x a.md", NEW],
    ["echo new > a.md.tmp; mv a.md.tmp a.md", NEW],
    ["t=$(mktemp a.md.XXXXXX); echo new > $t; mv $t a.md", NEW],
    ["t=$(mktemp); echo new > $t; mv $t a.md", NEW],
    ["rm a.md; test ! -e a.md && echo new > a.md", NEW],
    ["mv a.md a.md~; echo new > a.md; rm a.md~", NEW],
    [": > a.md; echo new >> a.md", NEW],
    ["ln -s /notes/a.md /tmp/link; echo new > /tmp/link", NEW],
    ["echo new > a.md; echo new > a.md", NEW],
    ["eval 'echo new > a.md'", NEW],
    ["exec 3> a.md; echo new >&3", NEW],
    ["echo more >> a.md", ['write a.md "old\\nmore\\n"']],
    ["echo new > c.md", ['create c.md "new\\n"']],
    ["cp b.md c.md", ['create c.md "bee\\n"']],
    ["cp b.md a.md", ['write a.md "bee\\n"']],
    ["touch c.md; echo new > c.md", ['create c.md "new\\n"']],
    ["touch c.md", ['create c.md ""']],
    [": > a.md", EMPTY],
    ["> a.md", EMPTY],
    ["printf '' > a.md; exit 0", EMPTY],
    ["cp /dev/null a.md", EMPTY],
    ["sed -i d a.md", EMPTY],
    ["bash -c ': > a.md'", EMPTY],
    ["f() { : > a.md; }; f", EMPTY],
    [": > a.md; false > a.md; true", EMPTY],
    ["{ : > a.md; false; } > /tmp/log; true", EMPTY],
    ["rm a.md", ["remove a.md"]],
    ["mv a.md /tmp/a; cat /tmp/a", ["remove a.md"]],
    ["echo old > a.md", []],
    ["touch a.md; chmod 600 a.md; : >> a.md", []],
    ["mv a.md a.md.bak", []],
    ["touch c.md; rm c.md", []],
  ])("%s", async (script, calls) => {
    const { notes, shell } = start();
    expect(await shell.exec(script)).toMatchObject({ stderr: "", exitCode: 0 });
    expect(notes.calls).toEqual(calls);
  });
});

describe("a command that fails with no output blanks nothing", () => {
  test.each([
    "false > a.md",
    "false > a.md; echo done",
    "cat missing > a.md; true",
    "nosuch > a.md; true",
    "cat missing | sort > a.md",
    "cat missing | tee a.md",
    "grep nothing b.md > a.md || true",
    "! false > a.md",
    "cat /down/file.md | sort > a.md",
    "for f in /down/dir/*; do :; done > a.md",
    "{ cat missing; } > a.md; true",
    "(exit 3) > a.md; true",
    "{ exit 3; } > a.md",
    "set -e; { false; echo late; } > a.md",
    "f() { false > a.md; true; }; f > /tmp/out",
    "f() { { return 1; } > a.md; }; { f; true; } > /tmp/out",
    "x=$(false > a.md); true",
    "if false > a.md; then :; fi",
    "bash -c 'false > a.md; true'",
    "eval 'false > a.md; true'",
    "echo 'false > a.md; true' > /tmp/s; . /tmp/s",
    "echo 'false > a.md; true' > /tmp/s; chmod +x /tmp/s; echo x | xargs /tmp/s",
    "printf 'false\\ntrue\\n' | xargs -P 2 -I {} sh -c '{} > /tmp/{}; false > a.md'",
    "exec > a.md; false",
    "false > c.md; true",
    "sort a.md > a.md",
  ])("%s", async (script) => {
    const { notes, shell } = start();
    const { stderr } = await shell.exec(script);
    expect(notes.calls).toEqual([]);
    expect(stderr).toMatch(/\/notes\/[ac]\.md: left as it was/);
  });

  test("and the rest of the script sees the old content, and may succeed", async () => {
    const result = await start().shell.exec("false > a.md; echo $?; cat a.md");
    expect(result).toMatchObject({ stdout: "1\nold\n", exitCode: 0 });
  });

  test("but an ordinary file is emptied, as on a disk", async () => {
    const script = "echo x > /plain/f; false > /plain/f; wc -c < /plain/f";
    expect(await start().shell.exec(script)).toMatchObject({ stdout: "0\n", stderr: "" });
  });
});

test("a refusal keeps the bytes, logs where, and leaves the file", async () => {
  const heard = [];
  const { notes, shell } = start({ onError: (error) => heard.push(error.code) });
  const { stderr } = await shell.exec("echo bad > a.md");
  const kept = join(notes.keepDirectory, readdirSync(notes.keepDirectory)[0]);
  expect(readFileSync(kept, "utf8")).toBe("bad\n");
  expect(stderr).toBe(
    `bash: /notes/a.md: the service says no (the content is kept in ${kept}) (EINVAL)\n`,
  );
  const { stdout, exitCode } = await shell.exec("cat a.md /.routefs/errors.log");
  expect(stdout).toMatch(/^old\n\S+ EINVAL: \/notes\/a.md: the service says no .*\n$/);
  expect([exitCode, heard]).toEqual([0, ["EINVAL"]]);
});

test("a temporary file lasts from one script to the next", async () => {
  const { notes, shell } = start();
  await shell.exec("echo new > a.md.tmp");
  expect((await shell.exec("ls; mv a.md.tmp a.md")).stdout).toBe("a.md\na.md.tmp\nb.md\n");
  expect(notes.calls).toEqual(['write a.md "new\\n"']);
});

test("a slow command outlasts the quiet period without an empty save", async () => {
  const { notes, shell } = start({ quietMs: 1 });
  await shell.exec("{ sleep 0.05; false; } > a.md");
  expect(notes.calls).toEqual([]);
});

/** A command `pause` that waits until the test lets it go on. */
function pausing() {
  let resume, arrive;
  const paused = new Promise((resolve) => (arrive = resolve));
  const resumed = new Promise((resolve) => (resume = resolve));
  const pause = defineCommand("pause", async () => {
    arrive();
    await resumed;
    return { stdout: "", stderr: "", exitCode: 1 };
  });
  return { commands: [pause], paused, resume };
}

test("scripts that run at once have their own pending saves and errors", async () => {
  const { commands, paused, resume } = pausing();
  const { notes, shell } = start({ commands });
  const slow = shell.exec("pause <(echo slow) > a.md; true");
  await paused;
  const quick = await shell.exec("cat a.md <(echo quick); echo bad > b.md");
  expect(quick).toMatchObject({ stdout: "old\nquick\n", exitCode: 1 });
  expect(quick.stderr).not.toContain("a.md");
  resume();
  expect(await slow).toMatchObject({ exitCode: 0, stderr: expect.not.stringContaining("b.md") });
  expect(notes.calls).toEqual([]);
});

test("a script that is stopped removes and empties nothing, and says so", async () => {
  const { commands, paused, resume } = pausing();
  const { notes, shell } = start({ commands });
  const stop = new AbortController();
  const running = shell.exec("rm a.md; : > b.md; pause; echo new > a.md", { signal: stop.signal });
  await paused;
  stop.abort();
  resume();
  const { stderr, exitCode } = await running;
  expect(stderr).toContain("/notes/a.md: left as it was, because the script was stopped");
  expect(stderr).toContain("/notes/b.md: left as it was, because the script was stopped");
  expect([exitCode, notes.calls]).toEqual([124, []]);
});

test("a script that a limit ends removes nothing", async () => {
  const { notes, shell } = start({ limits: { maxLoopIterations: 5 } });
  const { exitCode } = await shell.exec("rm a.md; while :; do :; done; echo new > a.md");
  expect([exitCode, notes.calls]).toEqual([126, []]);
});

test.each([
  "cat /down/file.md > /tmp/t; mv /tmp/t /notes/a.md",
  "cat /notes/nope > /tmp/t; cp /tmp/t /site/latest",
  "cd /notes; jq . a.md > a.md.tmp; mv a.md.tmp a.md",
  'text=$(cat /down/file.md); echo "$text" > /notes/a.md',
  "echo Y+kK | base64 -d > /plain/f; sed -i s/c/k/ /plain/f",
])("a failure blanks or garbles nothing by a detour: %s", async (script) => {
  const { fs, keepDirectory, calls } = new Notes();
  const { stderr, exitCode } = await createShell(fs, { keepDirectory }).exec(script);
  expect([calls, stderr]).toEqual([[], expect.stringContaining("left as it was")]);
  expect(exitCode).not.toBe(0);
});

test("an empty file may be moved onto a record if its command succeeded", async () => {
  const { fs, keepDirectory, calls } = new Notes();
  await createShell(fs, { keepDirectory }).exec(
    "false > /tmp/t; : > /tmp/t; mv /tmp/t /notes/a.md",
  );
  expect(calls).toEqual(['write a.md ""']);
});
