import { host, sh, tempDir } from "@routefs/testbed";
import { expect, test } from "vitest";
import { shelf } from "./shelf.fixture.js";

const env = { NODE: process.execPath, SHELF: shelf, XDG_STATE_HOME: tempDir() };
const bash = (script: string) =>
  sh(`shelf() { "$NODE" "$SHELF" "$@"; }; ${script}`, { env, cwd: tempDir() });

test("the status and both streams are the script's", async () => {
  expect(await bash("shelf --exec 'cat books/poems/*; echo é >&2; exit 7'")).toEqual({
    stdout: "an ode\n",
    stderr: "é\n",
    exitCode: 7,
  });
});

test("what a handler logs stays off stdout", async () => {
  expect(await bash("shelf --exec 'cat noisy'")).toMatchObject({
    stdout: "quiet\n",
    stderr: "a handler speaks\n",
  });
});

test("every byte survives, out and in", async () => {
  const { stdout } = await bash(`
    shelf --exec 'cat bytes' | tee out | od -An -v -tu1 | xargs
    shelf --exec 'cat > books/copy; cat books/copy' < out | cmp - out && echo same
    printf 'é日' | shelf --exec 'cat; echo ü'`);
  expect(stdout).toBe(`${[...Array(256).keys()].join(" ")}\nsame\né日ü\n`);
});

test("input that is left open holds up only a script that reads it", async () => {
  const start = (script) => host.start([process.execPath, shelf, "--exec", script], { env });
  const [deaf, reading] = [start("cat loaned | wc -l"), start("wc -l")];
  expect(await deaf.exited).toMatchObject({ stdout: "1\n", stderr: "" });
  await reading.waitFor(/waiting for standard input/);
  reading.write("a\nb\n");
  reading.end();
  expect(await reading.exited).toMatchObject({ stdout: "2\n", exitCode: 0 });
});

test("endless input is refused", async () => {
  expect(await bash("shelf --exec cat < /dev/zero")).toEqual({
    stdout: "",
    stderr: expect.stringMatching(/^shelf: standard input is over 64 MiB/),
    exitCode: 1,
  });
});

test("a reader that outwaits the command's patience with open timers gets everything", async () => {
  const { stdout } = await bash(
    "LINGER=1 shelf --exec 'cat large' | { read -r _; sleep 2.5; wc -l; }",
  );
  expect(stdout).toBe("65535\n");
});

test("a reader that leaves causes no noise, and a full disk does", async () => {
  expect(await bash("set -o pipefail; shelf --exec 'cat large' | head -c 3")).toEqual({
    stdout: "012",
    stderr: "",
    exitCode: 0,
  });
  expect(await bash("shelf --exec 'cat large' > /dev/full")).toMatchObject({
    stderr: expect.stringMatching(/^shelf: cannot write the output: ENOSPC/),
    exitCode: 1,
  });
});

test("a refused save fails with its reason, said once", async () => {
  const { stderr, exitCode } = await bash("shelf --exec 'echo x > loaned'");
  expect(stderr.match(/on loan/g)).toHaveLength(1);
  expect(exitCode).toBe(1);
});

test("--read-only holds", async () => {
  const { stdout, stderr } = await bash(
    "shelf --read-only --exec 'cd books; echo x > new; mkdir dir; rm -r poems; mv it* x; ls . poems'",
  );
  expect(stdout).toBe(".:\nit's here.md\npoems\n\npoems:\node.md\n");
  expect(stderr).toMatch(/read-only/i);
});

test.for([
  ["SIGINT", 130],
  ["SIGTERM", 143],
] as const)("%s stops a script", async ([signal, exitCode]) => {
  const running = host.start([process.execPath, shelf, "--exec", "cat slow; echo later"], { env });
  await running.waitFor(/waiting/);
  running.kill(signal);
  expect(await running.exited).toMatchObject({ stdout: "", exitCode });
});
