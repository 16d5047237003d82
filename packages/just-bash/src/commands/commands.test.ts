import { createFileSystem, FsError, link, list, memory, read, write } from "@routefs/core";
import { expect, test } from "vitest";
import { createShell } from "../index.js";

/** Twenty issues and four users, linked both ways. */
function linked(options) {
  const reads = [];
  const ids = Array.from({ length: 20 }, (_, id) => ({ id }));
  const fs = createFileSystem({
    issues: {
      ":id": {
        [list]: () => ids,
        "issue.md": { [read]: (c) => (reads.push(c.path), "a crash\n") },
        owner: { [link]: (c) => `/users/${Number(c.params.id) % 4}` },
      },
    },
    users: {
      ":user": {
        [list]: () => [0, 1, 2, 3].map((user) => ({ user })),
        ":id": {
          [list]: (c) => ids.filter(({ id }) => id % 4 === Number(c.params.user)),
          [link]: (c) => `/issues/${c.params.id}`,
        },
      },
    },
  });
  return { shell: createShell(fs, options), reads };
}

test("grep -r reads and reports each file once", async () => {
  const { shell, reads } = linked();
  expect((await shell.exec("grep -r crash / | wc -l")).stdout).toBe("20\n");
  expect(reads).toHaveLength(20);
});

test("grep -R names a loop and leaves it", async () => {
  const { stdout, stderr, exitCode } = await linked().shell.exec("grep -Rl crash users/1");
  expect(stdout.trim().split("\n")).toHaveLength(5);
  expect(stderr).toContain("users/1/5/owner: warning: recursive directory loop");
  expect(exitCode).toBe(0);
});

test.for(["ls issues/1", "ls -Rp", "find / -name '*.md'", "find . -type f -o -type l", "tree"])(
  "%s reads no file",
  async (script) => {
    const { shell, reads } = linked();
    expect((await shell.exec(script)).stdout).toContain("issue.md");
    expect(reads).toEqual([]);
  },
);

test("tree shows where links lead, and rg stays out of them", async () => {
  const { shell } = linked();
  expect((await shell.exec("tree issues/1")).stdout).toContain("`-- owner -> ../../users/1\n");
  expect((await shell.exec("rg -l crash / | wc -l")).stdout).toBe("20\n");
});

test.for(["grep -R crash issues", "find -L issues"])("%s stops at the limit", async (script) => {
  const { shell } = linked({ limits: { maxTraversalEntries: 100 } });
  const { stderr, exitCode } = await shell.exec(script);
  expect(stderr).toContain("the limit is 100 entries");
  expect(exitCode).not.toBe(0);
});

test("find -writable finds the files that have a write handler", async () => {
  const fs = createFileSystem({ a: { [read]: () => "" }, b: { [read]: () => "", [write]() {} } });
  expect((await createShell(fs).exec("find . -type f -writable")).stdout).toBe("./b\n");
});

function failing() {
  const calls = [];
  const outage = (c) => {
    calls.push(c.path);
    throw new FsError("EAGAIN", c.path, "rate limited");
  };
  const fs = createFileSystem({
    down: { ":id": { [list]: outage } },
    up: { "a.md": { [read]: outage }, "b.md": { [read]: () => "fine\n" } },
  });
  return { shell: createShell(fs), calls };
}

test.for([
  ["grep -r fine up", "up/b.md:fine\n", 2],
  ["grep -r fine down", "", 2],
  ["find down", "down\n", 1],
  ["find up -size +0", "up/b.md\n", 1],
  ["ls down", "", 2],
  ["ls -l up | grep -o '^???'", "???\n", expect.any(Number)],
  ["stat up/a.md", "", 1],
])("%s gives an outage's reason once", async ([script, stdout, exitCode]) => {
  const result = await failing().shell.exec(script);
  expect(result).toMatchObject({ stdout, exitCode });
  expect(result.stderr.match(/rate limited/g)).toHaveLength(1);
  expect(result.stderr).not.toContain("No such file");
});

test.for([
  "find . -name down -prune -o -print",
  "find . -maxdepth 1",
  "grep -r --exclude-dir=down --exclude=a.md fine",
])("%s leaves alone what it is told to", async (script) => {
  const { shell, calls } = failing();
  expect(await shell.exec(script)).toMatchObject({ stderr: "", exitCode: 0 });
  expect(calls).toEqual([]);
});

test.for([
  ["ls --nope", "no option '--nope'"],
  ["grep -e", "'-e' needs a value"],
  ["grep -r", "missing pattern"],
  ["grep -rE '(' .", "invalid regular expression"],
  ["find . -name", "missing argument to '-name'"],
  ["find . -name a b -delete", "paths must precede expression"],
  ["find . -delete -nope", "no predicate '-nope'"],
  ["find . \\( -delete", "missing ')'"],
  ["find . -exec rm {}", "ends in ';'"],
  ["find . ! -newer nope -delete", "'nope': No such file"],
  [`find . ${"! ".repeat(500)} -delete`, "nested more than 200 deep"],
  ["rm -rf .", "refusing to remove '.'"],
  ["rm -rf /", "refusing to remove '/'"],
])("bad input %#: says why, and changes nothing", async ([script, reason]) => {
  const fs = memory({ a: "kept" });
  const { stderr, exitCode } = await createShell(fs).exec(script);
  expect(stderr).toContain(reason);
  expect(exitCode).not.toBe(0);
  expect(await fs.readText("/a")).toBe("kept");
});
