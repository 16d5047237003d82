import { execFile } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { createFileSystem, memory, read, write } from "@routefs/core";
import { Bash, defineCommand, InMemoryFs, MountableFs } from "just-bash";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createShell, RouteFs } from "./index.js";
import { Notes } from "./notes.fixture.js";

const bashOn = (fs, options) => new Bash({ fs: new RouteFs(fs, options), cwd: "/" });

describe.each([
  ["Bash", (fs) => bashOn(fs)],
  ["createShell", (fs) => createShell(fs)],
])("handlers under %s", (_name, start) => {
  test("may use fetch, timers and process.env", async () => {
    const server = createServer((_request, response) => response.end("served"));
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => (server.closeAllConnections(), void server.close()));
    const work = async () => {
      await new Promise((resolve) => setTimeout(resolve, 1));
      const response = await fetch(`http://127.0.0.1:${server.address().port}`);
      return `${await response.text()} ${process.env.VITEST}\n`;
    };
    const written = [];
    const fs = createFileSystem({
      f: { [read]: work, [write]: async () => void written.push(await work()) },
    });
    const result = await start(fs).exec("cat /f; grep -c served /f; echo x > /f");
    expect(result).toMatchObject({ stdout: "served true\n1\n", stderr: "" });
    expect(written).toEqual(["served true\n"]);
  });
});

test("`echo x > f` is one call, and a read straight after it sees it", async () => {
  const notes = new Notes();
  await bashOn(notes.fs).exec("echo é > /notes/a.md");
  expect(notes.calls).toEqual(['write a.md "é\\n"']);
  expect(await notes.fs.readText("/notes/a.md")).toBe("é\n");
});

test("reads are fresh", async () => {
  let reads = 0;
  const bash = bashOn(createFileSystem({ count: { [read]: () => `${++reads}\n` } }));
  expect((await bash.exec("cat /count; cat /count")).stdout).toBe("1\n2\n");
});

test("probes for commands and devices never reach a root :param", async () => {
  const asked = [];
  const fs = createFileSystem({ ":name": { ":rest": { [read]: (c) => void asked.push(c.path) } } });
  const hello = defineCommand("hello", async () => ({ stdout: "hi\n", stderr: "", exitCode: 0 }));
  const bash = new Bash({ fs: new RouteFs(fs), cwd: "/", customCommands: [hello] });
  const script = "echo x > /dev/null; /bin/cat /dev/null <(echo fd); hello; nosuch; echo $?";
  expect((await bash.exec(script)).stdout).toBe("fd\nhi\n127\n");
  expect(asked).toEqual([]);
});

test("ordinary files behave as on just-bash's own filesystem", async () => {
  const script = `mkdir -p /w/a/b; cd /w; echo one > a/f; echo two >> a/f; ln -s a/f link
    cp -r a c; mv c/f c/g; cp c/g a/f; chmod 700 a/f; touch -d 2020-01-02 c/g; mktemp -d XXXXXX > /dev/null
    cat link; readlink link; realpath link; stat -c '%a %s' a/f; rg two a; echo */[fg]
    rm -r c; rmdir a/b; rm -f nothing; find a | sort; : > a/f; wc -c < a/f; mkdir a; echo $?`;
  const { stdout } = await new Bash({ cwd: "/" }).exec(script);
  expect(stdout).toContain("700 8");
  expect((await bashOn(memory()).exec(script)).stdout).toBe(stdout);
});

test.each(["utf8", "binary", "latin1", "base64", "hex"])(
  "%s means what it does there",
  async (to) => {
    const bytes = Uint8Array.of(0x61, 0xc3, 0xa9, 0xc2, 0x80);
    const fs = new RouteFs(memory({ "/f": bytes }));
    const text = await fs.readFile("/f", to);
    expect(text).toBe(await new InMemoryFs({ "/f": bytes }).readFile("/f", to));
    await fs.writeFile("/g", text, { encoding: to });
    expect(await fs.readFileBuffer("/g")).toEqual(bytes);
  },
);

test("inside MountableFs, files move in, out and between mounts", async () => {
  const notes = new Notes();
  const other = memory({ "/notes/a.md": "other\n" });
  const mounts = [
    { mountPoint: "/m", filesystem: new RouteFs(notes.fs) },
    { mountPoint: "/o", filesystem: new RouteFs(other) },
  ];
  const script = `cp /m/notes/b.md /tmp/b; sed -i s/e/o/g /tmp/b; mv /tmp/b /m/notes/b.md
    cp /o/notes/a.md /m/notes/a.md; mkdir /o/bin /o/tmp; ls /o; cat /m/site/latest`;
  const result = await new Bash({ fs: new MountableFs({ mounts }) }).exec(script);
  expect(result).toMatchObject({ stdout: "bin\nnotes\ntmp\nother\n", stderr: "" });
  expect(notes.calls).toEqual(['write b.md "boo\\n"', 'write a.md "other\\n"']);
});

test("an outage is never a missing file, and a refused redirect rejects with its reason", async () => {
  const { fs, keepDirectory } = new Notes();
  await expect(new RouteFs(fs).exists("/down/file.md")).rejects.toThrow("rate limited");
  const refused = bashOn(fs, { keepDirectory }).exec("echo bad > /notes/a.md");
  await expect(refused).rejects.toThrow("the service says no");
});

test("an emptied file is saved after the quiet period, when its script is long over", async () => {
  const notes = new Notes();
  await bashOn(notes.fs, { quietMs: 50 }).exec(": > /notes/a.md");
  await vi.waitFor(() => expect(notes.calls).toEqual(['write a.md ""']), 5000);
});

test.each([
  ["cat /down/file.md > /site/latest", []],
  ["cat /down/file.md > /notes/a.md; : > /notes/a.md", ['write a.md ""']],
  [": > /notes/a.md; cat /down/file.md", []],
])("an outage blanks nothing: %s", async (script, calls) => {
  const notes = new Notes();
  const fs = new RouteFs(notes.fs, { keepDirectory: notes.keepDirectory });
  await new Bash({ fs }).exec(script);
  await fs.flush();
  expect(notes.calls).toEqual(calls);
});

test("a wildcard goes through a link, while `**`, `rg` and `rm -r` stay out", async () => {
  const script = `mkdir /a /b; echo x > /a/f; ln -s /a /b/link; ln -s /b /b/loop
    echo b/*/f; shopt -s globstar; echo **/f; rg x b; rm -r b; cat a/f`;
  expect((await bashOn(memory()).exec(script)).stdout).toBe("b/link/f\na/f\nx\n");
});

test("flush ends the waits", async () => {
  const notes = new Notes();
  const fs = new RouteFs(notes.fs);
  await new Bash({ fs }).exec(": > /notes/a.md; rm /notes/b.md");
  expect(notes.calls).toEqual([]);
  await fs.flush();
  expect(notes.calls).toEqual(['write a.md ""', "remove b.md"]);
});

describe("when the program ends with changes pending", () => {
  /** The quiet period is longer than the test may take, so waiting for it fails. */
  async function run(ending) {
    const { keepDirectory } = new Notes();
    const program = `
      import { createFileSystem, read, write } from "@routefs/core";
      import { RouteFs } from "@routefs/just-bash";
      import { Bash } from "just-bash";
      const f = { [read]: () => "old", [write]: (c, data) => console.log("saved", data.length) };
      const options = { quietMs: 600000, keepDirectory: process.argv[1] };
      const fs = new RouteFs(createFileSystem({ f }), options);
      await new Bash({ fs }).exec(": > /f; echo draft > /f.tmp");
      ${ending}`;
    const args = ["--input-type=module", "-e", program, keepDirectory];
    const options = { cwd: import.meta.dirname, timeout: 20_000 };
    const output = await promisify(execFile)(process.execPath, args, options);
    const files = readdirSync(keepDirectory);
    return {
      ...output,
      kept: files.map((name) => readFileSync(join(keepDirectory, name), "utf8")),
    };
  }

  test("they are saved or kept at once", { timeout: 30_000 }, async () => {
    expect(await run("")).toEqual({ stdout: "saved 0\n", stderr: "", kept: ["draft\n"] });
  });

  test("process.exit() keeps the bytes and names what it drops", { timeout: 30_000 }, async () => {
    const stderr = expect.stringContaining('"/f" was not emptied or removed');
    expect(await run("process.exit()")).toEqual({ stdout: "", stderr, kept: ["draft\n"] });
  });
});
