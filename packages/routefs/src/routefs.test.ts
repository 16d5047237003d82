import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { host, needs, repositoryPath, sh, tempDir, writeFiles } from "@routefs/testbed";
import { expect, onTestFinished, test } from "vitest";

const core = JSON.stringify(pathToFileURL(repositoryPath("packages/core/dist/index.js")));
const tree = `import { memory } from ${core}; export default memory({ "hello": "from a module\\n" });`;
const cwd = tempDir();
writeFiles(cwd, {
  "linear/local.txt": "",
  "a=b/x": "",
  "notes/it's here.md": "a note\n",
  "tree #1.mjs": tree,
  "typed.mts": `${tree} export type Name = string;`,
  "plain.mjs": "export default {};",
  "broken.mjs": "throw new Error('no config');",
  "notes.txt": "",
});

function routefs(args: readonly string[], node = process.execPath) {
  const env = {
    XDG_STATE_HOME: tempDir(),
    HOME: cwd,
    LINEAR_API_KEY: "",
    GITHUB_TOKEN: "",
    GH_TOKEN: "",
  };
  const running = host.start([node, repositoryPath("packages/routefs/bin.js"), ...args], {
    cwd,
    env,
  });
  onTestFinished(async () => {
    running.kill();
    await running.exited;
  });
  return running;
}

test.for([
  [["exec", "--demo", "linear", "--", "ls -d teams"], "teams\n"],
  [["exec", "./linear", "--", "ls"], "local.txt\n"],
  [["exec", "./a=b", "--", "ls"], "x\n"],
  [["exec", "notes", "--", "cat", "it's here.md"], "a note\n"],
  [["exec", "tree #1.mjs", "--", "cat hello"], "from a module\n"],
  [["exec", "n=~/notes", "--", "ls"], "n\n"],
  [
    ["exec", "work=linear", "--demo", "notes/", "tree #1.mjs", "--", "ls"],
    "notes\ntree #1\nwork\n",
  ],
] as const)("%j", async ([args, stdout]) => {
  expect(await routefs(args).exited).toMatchObject({ stdout, exitCode: 0 });
});

test.for([
  [[], 2, /^Usage: routefs COMMAND[^]*as files:\n +mount[^]*\nShare workspaces:\n +serve/],
  [["muont"], 2, /unknown command "muont"; did you mean mount\?\n.*for the commands/],
  [["mount", "linear"], 2, /a source and then a directory/],
  [["exec", "notes", "ls"], 2, /put a script after --/],
  [["shell"], 2, /name a source: a service \(linear/],
  [["shell", "lineer"], 2, /"lineer" is no source; did you mean linear\?.*folder.*module/],
  [["shell", "lineer", "--team", "a"], 2, /unknown option "--team".*\n.*services: linear/],
  [["shell", "github", "--demo"], 2, /^routefs: --demo is a flag of linear.*\n.*the options\.\n$/],
  [["shell", "task"], 2, /"task" is no source; for a workspace write workspace:task, or name/],
  [["shell", "./nope"], 2, /is no source: there is nothing at \/.*nope\n/],
  [["setup", "vscode"], 2, /"vscode" is no client; choose from claude/],
  [["import", "nope"], 1, /there is no file \/.*nope\n$/],
  [["push", "task", "files"], 2, /^routefs: a workspace's URL is \S+; the token goes in/],
  [["log", "--since", "2026-02-30"], 2, /--since cannot be "2026-02-30"/],
  [["shell", "notes.txt"], 2, /is no source/],
  [["shell", "x="], 2, /"" is no source/],
  [["shell", "..=notes"], 2, /cannot name a directory/],
  [["shell", "linear", "./linear"], 2, /two sources are named "linear"/],
  [["mount", "notes", "linear", "--demo"], 2, /--demo is a flag of linear, which is not among/],
  [["shell", "linear", "--demo", "--api-url", "x"], 2, /^routefs: --demo uses no API/],
  [["shell", "notes", "linear"], 1, /^routefs: no Linear API key.*add --demo\n$/],
  [["shell", "github", "--repo", "a/b"], 1, /^routefs: no GitHub token.*\n$/],
  [["shell", "plain.mjs"], 1, /default export of .*plain.mjs is no FileSystem/],
  [["shell", "broken.mjs"], 1, /cannot load .*broken.mjs: no config/],
  [["mount", "notes", "notes"], 1, /on itself/],
] as const)("%j is refused", async ([args, exitCode, message]) => {
  const stderr = expect.stringMatching(message);
  expect(await routefs(args).exited).toEqual({ stdout: "", stderr, exitCode });
});

test("a service's flags show in the help once it is named", async () => {
  const { stdout } = await routefs(["mount", "linear", "--help"]).exited;
  expect(stdout).toMatch(/--read-only[^]*--demo/);
});

test.for([process.execPath, ...[process.env.CURRENT_NODE ?? []].flat()])(
  "a TypeScript module loads, or is refused with the way out: %s",
  async (node) => {
    const strips = await sh('"$NODE" -p "!!process.features.typescript"', { env: { NODE: node } });
    expect(await routefs(["exec", "typed.mts", "--", "cat hello"], node).exited).toMatchObject(
      strips.stdout === "true\n"
        ? { stdout: "from a module\n", exitCode: 0 }
        : { stderr: expect.stringMatching(/does not run TypeScript; use Node 22/), exitCode: 1 },
    );
  },
);

test("the shell changes a folder, unless it is read-only", async () => {
  const folder = tempDir();
  for (const flags of [[], ["--read-only"]]) {
    const shell = routefs(["shell", folder, ...flags]);
    shell.write("echo line >> log\n");
    shell.end();
    expect((await shell.exited).exitCode).toBe(flags.length);
  }
  expect(readFileSync(join(folder, "log"), "utf8")).toBe("line\n");
});

test("composed sources mount, and a service's examples work there", async (context) => {
  needs(context, "fuse");
  const running = routefs([
    "mount",
    "my work=linear",
    "--demo",
    "notes",
    tempDir(),
    "--transport=fuse",
  ]);
  const [, example] = await running.waitFor(/^ {2}(cat .*)\n/m);
  expect((await sh(example!)).stdout).toContain("Auth bug");
  running.kill("SIGINT");
  expect((await running.exited).exitCode).toBe(0);
});

test.for(["project/deep/mnt", "link"])(
  "a mount inside its source, at %s, shows as empty",
  async (point, context) => {
    needs(context, "fuse");
    const top = tempDir();
    writeFiles(top, { "project/a.txt": "a\n" });
    mkdirSync(join(top, "project/deep"));
    symlinkSync("deep/mnt/a.txt", join(top, "project/loop"));
    symlinkSync("project/deep/mnt", join(top, "link"));
    const running = routefs(["mount", join(top, "project"), join(top, point), "--transport=fuse"]);
    await running.waitFor(/Mounted at/);
    const { stdout } = await sh("cat loop; echo b > b.txt; find . | sort", {
      cwd: join(top, point),
      timeoutMs: 20_000,
    });
    expect(stdout).toBe(".\n./a.txt\n./b.txt\n./deep\n./deep/mnt\n./loop\n");
  },
);
