import { memory } from "@routefs/core";
import { driverOf, fromDriver } from "@routefs/core/driver";
import { createShell } from "@routefs/just-bash";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { createTools } from "../index.js";
import { approver, contents, isolateState, open, service } from "./trees.fixture.js";

beforeEach(isolateState);

const FILES = { "/a": "one\n", "/b": "b\n" };
const shell = (fs, options) => {
  const { run_command } = createTools(fs, options);
  return (command) => run_command.execute({ command });
};
const OF_A = [
  "echo x > a",
  "echo x >> a",
  ": > a",
  "sed -i s/one/x/ a",
  "echo x | tee a",
  "cp b a",
  "mv b a",
  "rm a",
  "chmod 600 a",
  "echo x > /tmp/t; mv /tmp/t a",
  "bash -c 'echo x > a'",
  "awk 'BEGIN { print 1 > \"a\" }'",
];
const CHANGES = [...OF_A, "mv a c", "touch c", "mkdir c", "ln -s a c"];

test.each(CHANGES)(
  "%s is refused where it is not offered, and asks where it must",
  async (command) => {
    const fs = memory(FILES);
    expect(await shell(fs, { allowed: ["shell"] })(command)).toMatch(
      /not enabled.*exit code [^0]/s,
    );
    expect(await shell(fs, { approve: () => false })(command)).toMatch(/declined.*exit code [^0]/s);
    expect([await contents(fs), (await fs.stat("/a")).mode]).toEqual([FILES, 0o644]);

    const { asked, approve } = approver();
    expect(await shell(fs, { approve })(command)).toMatch(/changed files.*exit code 0/s);
    expect(asked.map(({ description }) => description)).toHaveLength(1);
  },
);

test.each(OF_A)("%s needs the file to have been read", async (command) => {
  const fs = memory(FILES);
  const run = (script) => tools.run_command.execute({ command: script });
  const tools = open(fs, { requireReadBeforeWrite: true });
  await run("cat a > /dev/null; sed -i s/one/x/ a");
  expect(await run(command)).toContain("has not been read");
  expect(await contents(fs)).toEqual(FILES);
  await run("cat a");
  expect(await run(command)).toContain("[exit code 0]");
});

test("reading and listing follow their own tools", async () => {
  const fs = memory(FILES);
  expect(await shell(fs, { allowed: ["shell"] })("ls; cat a")).toBe("a\nb\none\n[exit code 0]");
  expect(await shell(fs, { allowed: ["shell", "list"] })("cat a")).toContain("needs read_file");
  expect(await shell(fs, { allowed: ["shell", "read"] })("ls")).toContain("needs list_files");
  const { asked, approve } = approver();
  await shell(fs, { allowed: ["shell"], confirm: ["read"], approve })("cat a a");
  expect(asked).toMatchObject([{ tool: "run_command", description: "Read /a" }]);
});

test("a script that has to be confirmed is shown whole", async () => {
  const { asked, approve } = approver(() => false);
  await expect(shell(memory(), { confirm: ["shell"], approve })("ls\npwd")).rejects.toThrow(
    "declined",
  );
  expect(asked[0].description).toBe("Run in /: ls\npwd");
});

test("a save behind handlers is one question and one call", async () => {
  const { fs, calls } = service({ a: "one\n" });
  const { asked, approve } = approver(({ diff }) => !diff.includes("+no"));
  await shell(fs, { approve })("cd notes; sed -i s/one/two/ a.md; echo no > a.md");
  expect(asked.map(({ diff }) => diff.split("@@\n")[1])).toEqual(["-one\n+two\n", "-two\n+no\n"]);
  expect(calls.writes).toEqual(["two\n"]);
});

test("the result has plain output, its tail, the changes and the exit code", async () => {
  const run = shell(memory(FILES), { allowed: ["shell", "write", "move", "delete"] });
  expect(
    await run(
      "printf '\\e[31mred\\e[0m\\n'; echo 1 > t; mv t c; echo 2 > a; rm b; echo 3 > /tmp/x; exit 3",
    ),
  ).toBe("red\n[changed files]\n/c: created\n/a: modified\n/b: deleted\n[exit code 3]");
  expect(await run("cat /tmp/x; : > e; ls; wc -c < e")).toMatch(/^3\na\nc\ne\n0\n/);
  expect(await run("seq 9000")).toMatch(/^\[Truncated.*\n9000\n\[exit code 0]$/s);
});

test("the changes in a directory go with it", async () => {
  const run = shell(memory(), { allowed: ["shell", "write", "move", "delete"] });
  expect(await run("mkdir -p x/y d; echo > d/f; rm -r x; mv d e")).toBe(
    "[changed files]\n/e/f: created\n/e: created\n[exit code 0]",
  );
});

test("the wait for an approval is not part of the time limit", async () => {
  vi.useFakeTimers({
    toFake: ["setTimeout", "clearTimeout", "performance"],
    shouldAdvanceTime: true,
  });
  onTestFinished(() => vi.useRealTimers());
  const approve = () => (vi.advanceTimersByTime(600_000), true);
  expect(await shell(memory(), { approve })("echo x > a; cat a")).toMatch(/^x\n.*exit code 0/s);
});

test("a script is stopped at the time limit, and what it had emptied stays whole", async () => {
  const fs = memory(FILES);
  const run = shell(fs, { allowed: ["shell", "write"], timeoutMs: 300, approve: () => true });
  expect(await run("sleep 60 > a")).toContain(
    "[exit code 124: stopped at the time limit of 0.3 s]",
  );
  expect(await contents(fs)).toEqual(FILES);
});

test("a shell of the caller's own is under the same settings", async () => {
  const own = (fs) => createShell(fs, { env: { WHO: "mine" } });
  const run = shell(memory(FILES), { allowed: ["shell"], createShell: own });
  expect(await run("echo $WHO; rm a")).toMatch(/^mine\n.*needs delete_file/s);
});

test("scripts that append to one new file at once keep every line", async () => {
  const fs = memory();
  const lines = Array.from({ length: 12 }, (_, line) => `${line}`);
  const allowed = ["shell", "write", "edit"];
  await Promise.all(lines.map((line) => shell(fs, { allowed })(`echo ${line} >> new`)));
  expect((await fs.readText("/new")).trim().split("\n").toSorted()).toEqual(lines.toSorted());
});

test("an append keeps a file that someone else makes at any moment before it lands", async () => {
  for (let moment = 0, isTooLate = false; !isTooLate; moment++) {
    const source = memory();
    const driver = driverOf(source);
    let looks = 0;
    const locate = async (path, call) => {
      const found = await driver.locate(path, call);
      if (path === "/new" && looks++ === moment) await source.appendFile(path, "theirs\n");
      return found;
    };
    const run = shell(fromDriver({ ...driver, locate }), { allowed: ["shell", "write", "edit"] });
    expect(await run("echo mine >> new"), `at look ${moment}`).toContain("[exit code 0]");
    isTooLate = looks <= moment;
    const lines = (await source.readText("/new")).trim().split("\n").toSorted();
    expect(lines, `at look ${moment}`).toEqual(isTooLate ? ["mine"] : ["mine", "theirs"]);
  }
});
