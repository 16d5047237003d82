import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { host, needs, sh, tempDir } from "@routefs/testbed";
import { describe, expect, onTestFinished, test } from "vitest";
import { shelf } from "./shelf.fixture.js";

const envWith = (state = tempDir()) => ({
  NODE: process.execPath,
  SHELF: shelf,
  XDG_STATE_HOME: state,
  TERM: "xterm",
  SHELL: "/bin/sh",
});

describe("with piped input", () => {
  const piped = (stdin: string) => sh('"$NODE" "$SHELF" --shell', { env: envWith(), stdin });

  test("it keeps its state, prints no prompt, and ends with the last status", async () => {
    const lines = [
      "cd books",
      "a=1",
      "for x in 2 3; do",
      "echo $a$x",
      "done",
      "cat <<E",
      "  $PWD",
      "",
      "E",
      "false",
      "",
      "# end",
    ];
    const expected = { stdout: "12\n13\n  /books\n\n", stderr: "", exitCode: 1 };
    expect(await piped(lines.join("\n"))).toEqual(expected);
    expect(await piped(`\uFEFF${lines.join("\r\n")}\r\n`)).toEqual(expected);
  });

  test("arrays, functions and options last, and a value is never run", async () => {
    const value = '$(echo ran) `echo ran` "\\\ndeclare -a x=($(echo ran))';
    const lines = [
      `a=(1 '${value}'); v='${value}'; declare -A m; m[k]=$v; k='$(echo ran >&2)'; m[$k]=1`,
      'f() { echo "${a[1]}|${m[k]}|$v|$x"; }',
      "set -o pipefail",
      "f",
      "false | true",
      "echo $?",
      "unset -f f",
      "f",
    ];
    expect(await piped(lines.join("\n"))).toMatchObject({
      stdout: `${value}|${value}|${value}|\n1\n`,
      stderr: "bash: f: command not found\n",
      exitCode: 127,
    });
  });

  test("exit ends it, but not from a subshell", async () => {
    expect(await piped("(exit 2)\necho $?\ntrue && exit 3\necho no\n")).toEqual({
      stdout: "2\n",
      stderr: "",
      exitCode: 3,
    });
  });

  test.for(["UTF-16", "UTF-16LE", "LATIN1"])(
    "%s is refused, and does not run",
    async (encoding) => {
      const script = `echo 'echo café' | iconv -f UTF-8 -t ${encoding} | "$NODE" "$SHELF" --shell`;
      expect(await sh(script, { env: envWith() })).toEqual({
        stdout: "",
        stderr: expect.stringMatching(/^shelf: the input is not UTF-8.*\n$/),
        exitCode: 1,
      });
    },
  );

  test("a command that is left open is an error", async () => {
    expect(await piped("if true; then\n")).toMatchObject({
      stderr: expect.stringMatching(/syntax error/),
      exitCode: 2,
    });
  });
});

describe("on a terminal", () => {
  /** `script` gives the command a real pty. */
  async function terminal(context, state?: string) {
    needs(context, "script");
    const command = 'stty cols 200; exec "$NODE" "$SHELF" --shell';
    const running = host.start(["script", "-qefc", command, "/dev/null"], { env: envWith(state) });
    onTestFinished(async () => {
      running.kill();
      await running.exited;
    });
    async function type(keys: string, expected: RegExp) {
      const from = running.stdout.length;
      running.write(keys);
      const shown = () => stripVTControlCharacters(running.stdout.slice(from)).replaceAll("\r", "");
      await expect.poll(shown, { timeout: 20_000, interval: 10 }).toMatch(expected);
    }
    await type("", /ls \.\/books[^]*shelf:\/\$ $/);
    return { type, exited: running.exited };
  }

  test("it keeps its place, continues lines, and exits", async (context) => {
    const { type, exited } = await terminal(context);
    await type("cd books; a=4; f() { echo $a$1; }\r", /shelf:\/books\$ $/);
    await type("f 2 |\r", /\n> $/);
    await type("tr -d '\\n'\r", /\n42\nshelf:\/books\$ $/);
    await type("echo ${unset?}\r", /unset: .*\n.*\$ $/);
    await type("exit 5\r", /exit/);
    expect((await exited).exitCode).toBe(5);
  });

  test("Tab completes commands and paths", async (context) => {
    const { type } = await terminal(context);
    await type("basen\t", /basename $/);
    await type("\x15cat bo\t", /books\/$/);
    await type("i\t", /t\\'s\\ here\.md $/);
    await type("\r", /found it\n.*\$ $/);
    await type("touch /tmp/scratch; cd books\r", /books\$ $/);
    await type("ls /tmp/s\t", /scratch $/);
    await type("../l\t", /\.\.\/l$/);
    await type("\t", /large +loaned/);
  });

  test("Ctrl-C drops a draft or stops a command, and the shell lives until Ctrl-D", async (context) => {
    const { type, exited } = await terminal(context);
    await type("a=kept; echo 'open\r", /> $/);
    await type("more\x03", /more\^C\nshelf:\/\$ $/);
    await type("a=kept\r", /\n.*\$ $/);
    for (const command of ["cat slow", "sleep 600"]) {
      await type(`cat noisy; ${command}; a=lost\r`, /a handler speaks/);
      await type("\x03", /\^C\n[^]*\$ $/);
      await type("echo $a $?\r", /\nkept 130\n.*\$ $/);
    }
    await type("\x04", /\n/);
    expect((await exited).exitCode).toBe(0);
  });

  test("history is private, lasts, and leaves out a line that starts with a space", async (context) => {
    const state = tempDir();
    const first = await terminal(context, state);
    await first.type("echo $((6*7))\r echo secret\r\x04", /42/);
    await first.exited;
    const file = join(state, "routefs/history-v1/shelf.txt");
    expect(readFileSync(file, "utf8")).toBe("echo $((6*7))\n");
    expect([file, join(file, "..")].map((path) => statSync(path).mode & 0o777)).toEqual([
      0o600, 0o700,
    ]);
    await (await terminal(context, state)).type("\x1b[A\r", /\n42\n/);
  });

  test("it works where no history can be kept", async (context) => {
    const state = join(tempDir(), "file");
    writeFileSync(state, "");
    await (await terminal(context, state)).type("echo $((6*7))\r", /\n42\n/);
  });
});

describe("where nothing can be mounted", () => {
  /** Root without the right to mount, as in most containers. */
  const confined = (flags: string) =>
    sh(
      `setpriv --bounding-set=-sys_admin --inh-caps=-sys_admin "$NODE" "$SHELF" --mount "$DIR" ${flags}`,
      {
        env: { ...envWith(), DIR: tempDir() },
        stdin: "cat loaned\n",
      },
    );

  test("--mount says why, suggests --shell and fails", async (context) => {
    needs(context, "root", "setpriv");
    expect(await confined("")).toEqual({
      stdout: "",
      stderr: expect.stringMatching(/^shelf: cannot mount[^]*fix: [^]*try --shell/),
      exitCode: 1,
    });
  });

  test("--or-shell says why and opens the shell", async (context) => {
    needs(context, "root", "setpriv");
    expect(await confined("--or-shell")).toEqual({
      stdout: "text\n",
      stderr: expect.stringMatching(/^shelf: cannot mount[^]*fix: [^]*Opening a shell/),
      exitCode: 0,
    });
  });
});
