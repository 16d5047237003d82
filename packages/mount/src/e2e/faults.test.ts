import { mountOn, needs, transports } from "@routefs/testbed";
import { afterAll, beforeEach, describe, expect, test } from "vitest";

const fixture = new URL("unreliable.fixture.ts", import.meta.url);
const SOON = { timeout: 30_000, interval: 300 };

describe.each(transports)("over %s", { timeout: 120_000 }, (transport) => {
  /** One mount for the tests of a block, the last of which may end it. */
  function share(mount) {
    const shared = {
      /** All that a script prints, complaints included. */
      run: async (script) =>
        (await shared.sh(`exec 2>&1; ${script}`, { env: { LC_ALL: "C" } })).stdout,
    };
    beforeEach(async (context) => {
      needs(context, transport);
      if (!shared.dir) Object.assign(shared, await mountOn(transport, fixture, [], { mount }));
    });
    afterAll(() => shared.unmount?.());
    return shared;
  }

  describe("an unreliable service", () => {
    const mounted = share({ deadlineMs: 100_000 });
    const { run } = mounted;

    test("fails only the call whose handler throws, and logs why", async () => {
      expect(await run("cat throws fine .routefs/errors.log")).toMatch(
        /^cat: throws: Input\/output error\nfine\n.*\/throws.*the handler has a bug/,
      );
    });

    test("answers, in the same directory too, while a read hangs", async () => {
      const reading = run("cat slow-read");
      await mounted.process.waitFor(/read hangs/);
      expect(await run("cat fine notes/b; echo f*")).toBe("fine\nother\nfine\n");
      const releasing = setInterval(() => mounted.call("release"), 100);
      expect(await reading.finally(() => clearInterval(releasing))).toBe("late\n");
    });

    test("shows an outage as an error, never as a missing name or an empty listing", async () => {
      const look = "ls notes; cat notes/a notes/b notes/unseen";
      expect(await run("ls notes; cat notes/a")).toBe("a\nb\nfirst\n");
      await mounted.call("setNote", "unseen", "third\n");
      await mounted.call("setDown", true);

      const answers = [];
      const failures = async () => {
        answers.push(await run(`ls notes > /dev/null && echo listed: notes/*; ${look}`));
        return answers.at(-1).match(/Input\/output error/g)?.length;
      };
      await expect.poll(failures, SOON).toBe(5);
      expect(answers.join("")).not.toMatch(/No such file|Stale|notes\/\*/);
      expect(await run("cat .routefs/errors.log")).toContain("the service is down");

      await mounted.call("setDown", false);
      await expect.poll(() => run(look), SOON).toBe("a\nb\nunseen\nfirst\nother\nthird\n");
    });

    test("shows new content of the same size, a new name, a removal and a new target", async () => {
      const look = () => run("cat notes/a notes/new notes/b; readlink latest; echo notes/[abn]*");
      const missing = (name) => `cat: notes/${name}: No such file or directory\n`;
      expect(await look()).toBe(`first\n${missing("new")}other\nnotes/a\nnotes/a notes/b\n`);
      await Promise.all([
        mounted.call("setNote", "a", "FIRST\n"),
        mounted.call("setNote", "new", "born\n"),
        mounted.call("setNote", "b", null),
        mounted.call("setLatest", "b"),
      ]);
      await expect
        .poll(look, SOON)
        .toBe(`FIRST\nborn\n${missing("b")}notes/b\nnotes/a notes/new\n`);
    });

    test("is closed to another user, even for what its owner has just read", async (context) => {
      needs(context, "root", "setpriv");
      // The other user starts inside the mount, so that no folder above it can be what refuses.
      const script = `cat fine; cd notes; exec setpriv --reuid=65534 --regid=65534 --clear-groups \
        sh -c 'cat ../fine a ../.routefs/errors.log; ls'`;
      expect(await run(script)).toMatch(/^fine\n(.*Permission denied\n){4}$/);
    });

    test("finishes a save that is under way when the mount is told to end", async () => {
      const saving = run("echo pending | tee last.slow-write");
      await mounted.process.waitFor(/write last hangs/);
      expect(await run("cat fine")).toBe("fine\n");
      mounted.process.kill("SIGTERM");
      const table = () => mounted.machine.sh("cat /proc/mounts").then(({ stdout }) => stdout);
      await expect.poll(table, SOON).not.toContain(mounted.dir);
      await mounted.call("release").catch(() => {}); // The process may end before it answers.
      expect((await mounted.process.exited).stdout).toContain("saved pending");
      await saving;
    });
  });

  describe("a handler that never answers", () => {
    const mounted = share({ deadlineMs: 1500 });
    const { run } = mounted;
    const kept = async () =>
      (await mounted.machine.sh(`cat ${mounted.stateDir}/routefs/kept/*`)).stdout;

    test("is aborted at the deadline, and its caller and the log are told", async () => {
      const answers = await Promise.all(
        ["cat slow-read", "ls slow-list", "echo precious | tee one.slow-write"].map(run),
      );
      expect(answers).toEqual(
        Array(3).fill(expect.stringMatching(/Input\/output error|timed out/)),
      );
      for (const what of ["read", "list", "write one"]) {
        await mounted.process.waitFor(new RegExp(`${what} aborted`));
      }
      const log = await run("cat .routefs/errors.log");
      for (const name of ["slow-read", "slow-list", "one.slow-write"]) {
        expect(log).toMatch(new RegExp(`/${name}.*no answer within 1.5 s`));
      }
      expect(await run("cat fine one.slow-write")).toBe("fine\nold\n");
      expect(await kept()).toContain("precious");
    });

    test("does not hold up the end of the mount, and the bytes of its save are kept", async () => {
      const saving = run("echo unsaved | tee two.slow-write");
      await mounted.process.waitFor(/write two hangs/);
      mounted.process.kill("SIGTERM");
      expect((await mounted.process.exited).exitCode).toBe(143);
      expect(await kept()).toContain("unsaved");
      await saving;
    });
  });
});
