import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { user } from "../user.fixture.js";

const files = { "src/a.txt": "one\n", "src/b.txt": "bee\n" };
const create = "routefs workspace create task --base src >/dev/null";

test("changes are staged, shown as a patch that git takes, and committed", async () => {
  const { run, refused, cwd, state } = user(files);
  const status = await run(`${create}; cp -r src copy; cd /
    routefs exec workspace:task -- 'echo two >> a.txt; rm b.txt; echo new > c.txt'
    routefs status task`);
  expect(status).toBe("modified  /a.txt\ndeleted   /b.txt\nadded     /c.txt\n");
  expect(await run("cat src/*")).toBe("one\nbee\n");
  expect(await run("cd copy; routefs diff task | git apply; cat *")).toBe("one\ntwo\nnew\n");
  await refused("routefs workspace remove task", /task has 3 staged changes; add --force/);
  await refused("routefs diff workspace:task", /takes a NAME; write task/);
  await refused("routefs commit task src/a.txt", /nothing is staged at src\/a.txt/);

  const outcome = await run("routefs discard task b.txt >/dev/null; routefs commit task --json");
  expect(JSON.parse(outcome)).toEqual({ applied: ["/a.txt", "/c.txt"], conflicts: [] });
  expect(readFileSync(join(cwd, "src/a.txt"), "utf8")).toBe("one\ntwo\n");
  expect(await run("routefs workspace remove task; ls src")).toBe(
    "Removed task.\na.txt\nb.txt\nc.txt\n",
  );
  for (const path of [state, join(state, "store.db")]) expect(statSync(path).mode & 0o077).toBe(0);
});

test("a conflict stays staged, fails the commit, and yields to --force", async () => {
  const { run, shell } = user(files);
  const conflicts = await run(`${create}
    routefs workspace create other --base ./src/ >/dev/null
    routefs exec workspace:task workspace:other -- 'echo mine > task/a.txt; echo yours > other/a.txt'
    echo theirs > src/a.txt
    routefs conflicts task --json`);
  expect(JSON.parse(conflicts)).toMatchObject([
    { path: "/a.txt", workspace: null, mergeable: false },
    { path: "/a.txt", workspace: "other", mergeable: false },
  ]);
  expect(await shell("routefs commit task")).toEqual({
    stdout: expect.stringMatching(/^conflict {2}\/a.txt: \w/),
    stderr: expect.stringMatching(/stays staged[^]*routefs discard task PATH/),
    exitCode: 1,
  });
  expect(await run("routefs commit task --force; cat src/a.txt")).toBe("applied  /a.txt\nmine\n");
});

test("a fork merges back, and a workspace can be a base", async () => {
  const { run, refused } = user();
  const output = await run(`export ROUTEFS_STORE=new/my.db
    routefs workspace create task
    routefs workspace fork task try
    routefs exec workspace:try -- 'echo idea > idea.txt'
    routefs workspace merge try
    routefs workspace create top --base lower=workspace:task
    routefs exec workspace:top -- cat lower/idea.txt`);
  expect(output).toMatch(/applied {2}\/idea.txt\nCreated top, over lower=workspace:task.\nidea\n$/);
  await refused("routefs --store new/my.db workspace remove task", /is the base of top/);
});

test("a diff is coloured on a terminal, unless NO_COLOR is set", async (context) => {
  if (process.platform !== "linux") context.skip("needs the `script` of util-linux");
  const { run } = user(files);
  await run(`${create}; routefs exec workspace:task -- 'echo two > a.txt'`);
  const onTerminal = `script -qec '"$NODE" "$BIN" diff task' /dev/null`;
  expect(await run(onTerminal)).toContain("\x1b[31m-one\x1b[0m\r\n\x1b[32m+two\x1b[0m");
  expect(await run(`NO_COLOR=1 ${onTerminal}`)).toContain("\n-one\r\n+two");
});
