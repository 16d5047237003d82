import { join } from "node:path";
import { createCommand } from "@routefs/cli/internal";
import { needs, tempDir, writeFiles } from "@routefs/testbed";
import { expect, test } from "vitest";
import { addSources } from "../sources/command-line.js";
import { user } from "../user.fixture.js";
import { readRulesFile } from "./rules-file.js";

const FILES = {
  "docs/a.md": "a",
  "src/.env": "",
  "src/a.md": "a",
  "src/b.ts": "b",
  "src/keys/k": "",
};
const fileOf = (content) => join(writeFiles(tempDir(), { "rules.yaml": content }), "rules.yaml");

async function open(flags: string[], where = {}) {
  const args = [writeFiles(tempDir(), FILES), ...flags];
  const command = createCommand("routefs").configureOutput({ writeErr() {} });
  const planSession = await addSources(command, args, new Map());
  const plan = await planSession(command.parse(args, { from: "user" }).args, where);
  const logged = [];
  const fs = await plan.create({ log: (line) => logged.push(line) });
  const names = async (path) => (await fs.readdir(path)).map(({ name }) => name).sort();
  return { fs, logged, names };
}

test("with no path to allow, hiding and limits hold for the whole tree", async () => {
  const { fs, names } = await open([
    "--hide",
    ".env",
    "--hide",
    "./src/keys/",
    "--max-file-bytes",
    "1kB",
  ]);
  expect(await names("/src")).toEqual(["a.md", "b.ts"]);
  await fs.writeFile("/new", "x".repeat(1000));
  await expect(fs.appendFile("/new", "x")).rejects.toThrow("limit of 1000 bytes");
});

test("flags add to a file's rules, and a path that is not there is pointed out", async () => {
  const file = fileOf("rules: [{ path: /docs, mode: ro }]");
  const { names, logged } = await open([
    "--rules",
    file,
    "--rw",
    "src",
    "--ro",
    "/dcos",
    "--suffixes",
    "md",
  ]);
  expect([await names("/"), await names("/src")]).toEqual([
    ["docs", "src"],
    ["a.md", "keys"],
  ]);
  expect(logged).toEqual([expect.stringContaining("/dcos, which is not in the tree")]);
});

test("a mode may bring its own way to ask", async () => {
  const { fs } = await open(["--read-approval"], { approve: ({ path }) => path === "/src/a.md" });
  expect(await fs.readText("/src/a.md")).toBe("a");
  await expect(fs.readText("/src/b.ts")).rejects.toThrow("it was not given");
});

test.for([
  ["--ro", "/src/*.md", "is a pattern"],
  ["--rw", "", "is empty"],
  ["--max-file-bytes", "1.000", "is no size"],
  ["--suffixes", ",", "no list of suffixes"],
  ["--rules", "/no/such.yaml", "/no/such.yaml: there is no such file"],
])("%j is a usage error", async ([flag, value, message]) => {
  await expect(open([flag, value])).rejects.toThrow(message);
});

const clean =
  "version: 1\nrules:\n  - path: 2024.10\n    mode: rw\n    suffixes: [.md]\n    maxFileBytes: 1KiB\n    writeApproval: true\nhide: [.env]\n";

test.for([
  ["YAML", clean],
  ["UTF-16 and CRLF", Buffer.from(`\uFEFF${clean.replaceAll("\n", "\r\n")}`, "utf16le")],
  [
    "other spellings",
    'Hide: "**/.env"\nRules: { Path: 2024.10, mode: Read-Write, suffixes: .md, max_file_bytes: 1024, write approval: Yes }',
  ],
])("a rules file in %s", async ([, content]) => {
  expect(await readRulesFile(fileOf(content))).toEqual({
    rules: [
      { path: "2024.10", mode: "rw", suffixes: [".md"], maxFileBytes: 1024, writeApproval: true },
    ],
    hide: [".env"],
  });
});

test.for([
  [clean.replace("suffixes", "sufixes"), /rules.yaml:5: "sufixes" .* did you mean suffixes\?/],
  [clean.replace("rw", "write"), /:4: "write" is not one of ro, rw, hidden/],
  [clean.replace("    mode: rw\n", ""), /:3: a rule needs a path, and a mode/],
  [clean.replace("true", ""), /:7: "" is not one of true/],
  [clean.replace("[.env]", "[*.pem]"), /:8: put quotes around/],
  [clean.replace("1\n", "2\n"), /:1: .* upgrade/],
  ["rules:\n", /there are no rules/],
  ["\nrules: [", /:2: /],
])("a mistake in a rules file is reported with its line: %#", async ([content, message]) => {
  await expect(readRulesFile(fileOf(content))).rejects.toThrow(message);
});

test("the command asks on its terminal, and refuses without one", async (context) => {
  needs(context, "script", "setsid");
  const { run } = user({ "tree/a": "old\n" });
  const output = await run(`
    command='"$NODE" "$BIN" exec tree --write-approval -- "echo yes > a; echo no > a"'
    setsid -w bash -c "$command" 2>&1 || true
    answer() { until grep -qs "$1" seen; do sleep 0.05; done; echo "$2"; }
    { answer "4 bytes" y; answer "3 bytes" n; } | script -qfec "$command" /dev/null > seen || true
    cat seen tree/a`);
  expect(output).toContain("routefs has no terminal to ask on");
  expect(output).toContain("to write 4 bytes to /a? [y/N]");
  expect(output).toMatch(/it was not given[^]*\nyes\n$/);
});
