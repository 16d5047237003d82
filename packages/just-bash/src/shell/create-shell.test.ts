import { execFileSync } from "node:child_process";
import { createFileSystem, list, memory, read, write } from "@routefs/core";
import { defineCommand } from "just-bash";
import { describe, expect, onTestFinished, test } from "vitest";
import { createShell } from "../index.js";

const BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte);

describe("watching a redirect changes nothing that bash defines", () => {
  test.each([
    "false; echo $? > $F; cat $F",
    "(exit 7) > $F; echo $?",
    "true | (exit 3) | cat > $F; echo ${PIPESTATUS[@]}",
    "false | true; echo ${PIPESTATUS[@]} > $F; cat $F",
    "echo a b > $F; echo $_",
    "! echo a > $F; echo $?",
    "false && echo a > $F || echo b",
    "true || echo a > $F && echo b",
    "set -e; false > $F || echo b; ! true > $F; false > $F && echo c; echo d",
    "(set -e; false > $F || false; echo late); echo $?",
    "(set -e; true > $F && false; echo late); echo $?",
    "set -e; if false > $F; then echo a; fi; echo b",
    "set -u; echo a > $F; cat $F",
    "set -o pipefail; false | cat > $F; echo $?",
    "set -x; echo a > $F",
    "for i in 1 2 3; do echo $i > $F && continue; echo no; done; cat $F",
    "printf 'a\\nb\\n' | while read x; do echo $x >> $F; done; cat $F",
    "printf 'a\\nb\\n' | { read x > $F; cat > $F; echo $x; }; cat $F",
    "x=$(echo a > $F; cat $F); echo $x",
    "x=1 > $F; echo $x",
    "f() { local x=1 > $F; return 4 > $F; }; f; echo $? $x",
    "{ echo a; echo b >&2; } 2> $F; cat $F",
    "(exec 2>&-; echo a > $F; echo $?)",
    "set -C; echo a > $F; echo b >> $F; echo c >| $F; echo $?; cat $F",
    "(exec 2> /dev/null; echo a > $F; echo $?)",
    "p=$PATH; PATH=; : > $F; s=$?; PATH=$p; echo $s",
    "echo a | cat /dev/stdin > $F; cat $F",
    "echo 'a b' | xargs -P 2 -n 1 /bin/echo | sort",
    "cat > $F <<'END.'\n  indented\nEND.\ncat $F",
  ])("%s", async (script) => {
    const F = `/tmp/routefs-marker-${process.pid}`;
    onTestFinished(() => execFileSync("rm", ["-f", F]));
    const whole = `{\n${script}\n} 2>&1`;
    const real = execFileSync("bash", ["--norc", "-c", whole], { env: { F }, encoding: "utf8" });
    expect((await createShell(memory(), { env: { F } }).exec(whole)).stdout).toBe(real);
  });
});

test("/tmp, /dev and /bin work, are not listed, and never reach a root :param", async () => {
  const asked = [];
  const fs = createFileSystem({
    ":name": { [read]: (c) => (asked.push(c.params.name), "record\n") },
  });
  const shell = createShell(fs);
  await shell.exec("mkdir -p /tmp/d; echo kept > /tmp/d/f; nosuch 2> /dev/null");
  const script = "ls -A /; /bin/cat /tmp/d/f /dev/null <(echo fd); which cat; ls /bin | grep -x jq";
  expect(await shell.exec(script)).toMatchObject({
    stdout: "kept\nfd\n/usr/bin/cat\njq\n",
    stderr: "",
  });
  expect(asked).toEqual([]);
});

test("a script that only runs commands does not list the root", async () => {
  let listings = 0;
  const fs = createFileSystem({ ":name": { [list]: () => (listings++, []), [read]: () => "" } });
  await createShell(fs).exec("echo a | cat > /dev/null");
  expect(listings).toBe(0);
});

test("a tree's own /tmp and /bin win", async () => {
  const fs = memory({ "/tmp/own": "tmp\n", "/bin/own": "bin\n", "/dev/own": "dev\n" });
  const result = await createShell(fs).exec("cat /*/own /dev/null; echo x > /tmp/new");
  expect(result).toMatchObject({ stdout: "bin\ndev\ntmp\n", stderr: "" });
  expect(await fs.readText("/tmp/new")).toBe("x\n");
});

test("the directory and the variables carry over only when they are handed on", async () => {
  const shell = createShell(memory({ "/a/b/f": "" }), { cwd: "/a", env: { ONE: "1" } });
  const { cwd, env } = await shell.exec("cd b; two=2; false");
  const script = "echo $PWD $ONE $two $?; cd - > /dev/null; pwd";
  expect((await shell.exec(script, { cwd, env })).stdout).toBe("/a/b 1 2 0\n/a\n");
  expect((await shell.exec(script)).stdout).toBe("/a 1 0\n/a\n");
});

test.each([
  "cat /in > /out",
  "cat /in | cat | tee /out > /dev/null",
  "cat < /in >> /out",
  "cat > /out",
  "base64 /in | base64 -d > /out",
  "gzip -c /in | gunzip > /out",
  "cp /in /tmp/x; mv /tmp/x /out",
  "{ head -c 200 /in; tail -c 56 /in; } > /out",
])("bytes survive: %s", async (script) => {
  const fs = memory({ "/in": BYTES });
  await createShell(fs).exec(script, { stdin: BYTES });
  expect(await fs.readFile("/out")).toEqual(BYTES);
});

test.each([
  "echo 'é 日本 🙂' > /out",
  "cat /in | cat > /out",
  "cat /in | grep 本 | sed s/x/y/ > /out",
  'x=$(cat /in); echo "$x" | tee /out',
  "{ printf 'é '; cut -d' ' -f2- /in; } > /out",
  "cat > /out <<EOF\né 日本 🙂\nEOF",
  "cat > /out",
])("UTF-8 survives: %s", async (script) => {
  const text = "é 日本 🙂\n";
  const fs = memory({ "/in": text });
  await createShell(fs).exec(script, { stdin: text });
  expect(await fs.readText("/out")).toBe(text);
});

test("stdoutBytes has binary output as it is, and text as UTF-8", async () => {
  const { stdoutBytes } = await createShell(memory({ "/in": BYTES })).exec("printf é; cat /in");
  expect([...stdoutBytes]).toEqual([0xc3, 0xa9, ...BYTES]);
});

test("custom commands run and are named, and handlers hear the actor", async () => {
  const hello = defineCommand("hello", async () => ({ stdout: "hi\n", stderr: "", exitCode: 0 }));
  const lazy = { name: "lazy", load: async () => hello };
  const inner = memory();
  const actors = [];
  const writeFile = (path, data, call) => (actors.push(call.actor), inner.writeFile(path, data));
  const shell = createShell({ ...inner, writeFile }, { commands: [hello, lazy], actor: "ada" });
  expect((await shell.exec("hello > /f; lazy; cat /f")).stdout).toBe("hi\nhi\n");
  expect(shell.commands).toEqual(expect.arrayContaining(["cat", "hello", "lazy"]));
  expect(new Set(actors)).toEqual(new Set(["ada"]));
});

test("a file that can only be written takes a redirect", async () => {
  const sent = [];
  const fs = createFileSystem({ outbox: { [write]: (_c, data) => void sent.push(data.length) } });
  expect(await createShell(fs).exec("echo hi > /outbox")).toMatchObject({ stderr: "" });
  expect(sent).toEqual([3]);
});
