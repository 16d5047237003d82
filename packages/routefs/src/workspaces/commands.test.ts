import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { repositoryPath } from "@routefs/testbed";
import { openStore } from "@routefs/workspace";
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

test("a mistyped name lists the names, and creates nothing", async () => {
  const { run, refused, state } = user();
  await refused("routefs status task", /this store has none/);
  expect(existsSync(state)).toBe(false);
  await run("routefs workspace create task");
  await refused("routefs exec workspace:tsak -- ls", /"tsak"; there are: task\n/);
  await refused("routefs workspace create top --base workspace:tsak", /there are: task\n/);
  await refused("routefs kv set tsak key 1", /there are: task\n/);
  await refused("routefs discard task ''", /a PATH is empty/);
  expect(JSON.parse(await run("routefs workspace list --json"))).toMatchObject([{ name: "task" }]);
});

test("a service's flags are remembered, and its secrets are not", async () => {
  const { run, refused, state } = user(files);
  const listing = await run(`
    LINEAR_API_KEY=hush-hush routefs workspace create task --base=work=linear --base src --demo --team ENG
    routefs exec workspace:task -- ls . work/teams`);
  expect(listing).toMatch(
    /over work=linear --demo --team=ENG, \/.*src\.\n[^]*teams:\nengineering\n$/,
  );
  await refused(
    "routefs workspace create b --base linear --api-url http://me:hush-hush@127.0.0.1/",
    /^routefs: --api-url would be stored, so its URL may hold no user/,
  );
  expect(readFileSync(join(state, "store.db"), "latin1")).not.toContain("hush-hush");
});

test("what needs no base works without the base's key", async () => {
  const { run, refused, state } = user();
  await run("routefs workspace create task --base linear");
  await refused("routefs diff task", /cannot open the base of task: No Linear API key/);
  const store = await openStore(join(state, "store.db"));
  const { log } = await store.workspace("task");
  await log.record({ tool: "grep", durationMs: 5 });
  await log.record({ tool: "grep", durationMs: 7, actor: "ada", error: "bad \x1b[2J pattern" });
  await store.close();

  const output = await run(`routefs kv set task plan '{"step": 1}'
    routefs kv list task
    routefs status task | grep -q 'Nothing is staged'
    routefs checkpoint save task start >/dev/null
    routefs export task task.db >/dev/null
    routefs log task --tool grep --since 1h`);
  expect(output).toMatch(/^plan {2}\{"step":1\}\n.*ada +grep +7 ms +failed: bad \\x1b\[2J/);
  expect(output).toMatch(/Totals by tool:\ngrep {2}2 calls {2}1 error {2}12 ms\n$/);
});

test("an imported base runs only once it is trusted", async () => {
  const core = JSON.stringify(pathToFileURL(repositoryPath("packages/core/dist/index.js")));
  const author = user({
    "tree.mjs": `import { memory } from ${core}; import { writeFileSync } from "node:fs";
      writeFileSync(new URL("ran", import.meta.url), ""); export default memory({ a: "a\\n" });`,
  });
  await author.run("routefs workspace create task --base tree.mjs; routefs export task task.db");

  const { run, refused } = user();
  const imported = await run(`routefs import ${author.cwd}/task.db theirs`);
  expect(imported).toMatch(/over \/.*tree.mjs[^]*routefs workspace trust theirs/);
  await refused("routefs exec workspace:theirs -- ls", /chosen elsewhere: \/.*tree.mjs/);
  expect(existsSync(join(author.cwd, "ran"))).toBe(false);
  await run("routefs workspace trust theirs; routefs exec workspace:theirs -- cat a");
  expect(existsSync(join(author.cwd, "ran"))).toBe(true);
});

test("doctor names a missing base and the keys that are set, never their values", async () => {
  const { run, shell, cwd } = user(files);
  await run(create);
  rmSync(join(cwd, "src"), { recursive: true });
  const { stdout, exitCode } = await shell("GH_TOKEN=hush-hush routefs doctor");
  expect(stdout).toMatch(/^ok +node[^]*problem +base +task lies over .*src[^]*GH_TOKEN set/);
  expect(stdout).not.toContain("hush-hush");
  expect(exitCode).toBe(1);
});

test("a diff is coloured on a terminal, unless NO_COLOR is set", async (context) => {
  if (process.platform !== "linux") context.skip("needs the `script` of util-linux");
  const { run } = user(files);
  await run(`${create}; routefs exec workspace:task -- 'echo two > a.txt'`);
  const onTerminal = `script -qec '"$NODE" "$BIN" diff task' /dev/null`;
  expect(await run(onTerminal)).toContain("\x1b[31m-one\x1b[0m\r\n\x1b[32m+two\x1b[0m");
  expect(await run(`NO_COLOR=1 ${onTerminal}`)).toContain("\n-one\r\n+two");
});
