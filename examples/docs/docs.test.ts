import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import {
  docExamples,
  host,
  needs,
  repositoryPath,
  sh,
  tempDir,
  writeFiles,
} from "@routefs/testbed";
import { beforeAll, expect, test } from "vitest";

/** These packages run their own README, on a machine that suits it. The testbed's shows a test. */
const ELSEWHERE = ["fuse", "nfs", "workspace", "testbed"];

const pages = [
  "README.md",
  ...readdirSync(repositoryPath("docs")).map((name) => `docs/${name}`),
  ...readdirSync(repositoryPath("packages"))
    .filter((name) => !ELSEWHERE.includes(name))
    .map((name) => `packages/${name}/README.md`),
];

const folder = tempDir();
const programs = pages.flatMap((page) =>
  docExamples(repositoryPath(page))
    .filter(({ language }) => language === "ts" || language === "js")
    .map(({ language, code, heading }, index) => ({
      title: `${page}: ${heading}`,
      name: `${page.replaceAll(/\W/g, "-")}-${index}`,
      language,
      code: code.replaceAll(/(mountPoint: ")\/tmp\//g, `$1${folder}/`),
    })),
);

let compiled;
beforeAll(async () => {
  writeFiles(folder, {
    "package.json": JSON.stringify({ type: "module" }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        strict: true,
        module: "nodenext",
        target: "es2023",
        lib: ["es2023", "esnext.disposable"],
        types: ["node"],
        typeRoots: [repositoryPath("node_modules/@types")],
        skipLibCheck: true,
      },
    }),
    ...Object.fromEntries(
      programs.map(({ name, language, code }) => [`${name}.${language}`, code]),
    ),
  });
  symlinkSync(repositoryPath("examples/node_modules"), join(folder, "node_modules"));
  compiled = await sh(`"$TSC"`, {
    cwd: folder,
    env: { TSC: repositoryPath("node_modules/.bin/tsc") },
  });
});

test("the docs' TypeScript passes a strict check", () => {
  expect(compiled).toMatchObject({ stdout: "", exitCode: 0 });
});

test.for(programs)("$title", async ({ name, code }, context) => {
  const isCommand = code.includes("runCli(");
  if (isCommand || code.includes("mount(")) needs(context, "fuse");
  const args = isCommand ? ["--mount", join(folder, `${name}-mount`)] : [];
  const env = { XDG_STATE_HOME: folder };
  const program = host.start([process.execPath, `${name}.js`, ...args], { cwd: folder, env });
  if (!isCommand && !code.includes("await handle.closed")) {
    return expect(await program.exited).toMatchObject({ stderr: "", exitCode: 0 });
  }

  // It serves until it is stopped, and prints a command to try.
  try {
    const suggestion = /^(?:Try: | {2})(\S.*)\n/m;
    await program.waitFor(suggestion);
    expect(await sh(suggestion.exec(program.stdout)[1])).toMatchObject({ stderr: "", exitCode: 0 });
  } finally {
    program.kill("SIGINT");
    expect((await program.exited).stderr).toMatch(/^(Unmounted .*\n)?$/);
  }
});
