import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { host, loadFixture, tempDir, writeFiles } from "@routefs/testbed";
import fc from "fast-check";
import Database from "libsql";
import { expect, onTestFinished, test } from "vitest";
import { contentOf, open, posted } from "./crash.fixture.js";

const ROUNDS = 100;

/** Kills a worker a little after it begins its `nth` step or posts a comment. Gives the steps begun. */
async function killDuring(worker, folder, round, [nth, delayMs]) {
  const working = worker.call("work", folder, round).catch((error) => error);
  const cue = round % 5 === 4 ? /posted/ : new RegExp(`(.*\nok\n){${nth}}.*\n`);
  await Promise.race([worker.process.waitFor(cue), working]);
  if (delayMs > 0) await sleep(delayMs);
  worker.process.kill("SIGKILL");
  expect((await working).message).toContain("ended with 137");
  return Array.from(
    worker.process.stdout.matchAll(/^(write|comment|commit) ?(\S*) ?(\S*)\n(ok\n)?/gm),
    (line) => ({
      action: line[1],
      token: line[2],
      path: line[3],
      acknowledged: Boolean(line[4]),
    }),
  );
}

test(
  "kill -9 loses no acknowledged write, repeats no comment and leaves a sound database",
  { timeout: 300_000 },
  async () => {
    const folder = writeFiles(tempDir(), { posted: "" });
    mkdirSync(join(folder, "files"));
    const start = () => loadFixture(host, new URL("./crash.fixture.ts", import.meta.url));
    // The next worker loads while this one works.
    let next = start();
    onTestFinished(async () => (await next).stop());

    const files = new Map();
    const comments = [];
    const cutShort = [];
    let unconfirmed = 0;
    const moments = fc.sample(fc.tuple(fc.nat(5), fc.nat(12)), {
      seed: 9,
      numRuns: ROUNDS,
      unbiased: true,
    });
    for (const [round, moment] of moments.entries()) {
      const worker = await next;
      next = start();
      const steps = await killDuring(worker, folder, round, moment);

      const { ws, base, close } = await open(folder);
      try {
        const thread = await ws.fs.readText("/issue/comments.md");
        // The step that was cut short may have happened or not, but never in part.
        for (const { action, token, path, acknowledged } of steps) {
          if (!acknowledged) cutShort.push(action);
          if (action === "comment" && (acknowledged || thread.includes(`${token}\n`)))
            comments.push(token);
          if (action !== "write") continue;
          const landed =
            acknowledged ||
            ((await ws.fs.exists(path)) && (await ws.fs.readText(path)) === contentOf(token));
          if (landed) files.set(path, token);
        }
        const expectFiles = async (fs) => {
          for (const [path, token] of files) {
            expect(
              (await fs.readText(path)) === contentOf(token),
              `round ${round}: ${path} is ${token}`,
            ).toBe(true);
          }
        };
        await expectFiles(ws.fs);

        const isStaged = (await ws.changes({ paths: ["/issue"] })).length > 0;
        if (isStaged && posted(folder).length === comments.length) unconfirmed++;
        expect((await ws.commit()).conflicts, `round ${round}`).toEqual([]);
        expect(await ws.changes()).toEqual([]);
        expect(posted(folder), `round ${round}`).toEqual(comments);
        await expectFiles(base);
      } finally {
        await close();
      }
      const db = new Database(join(folder, "state.db"));
      expect(db.prepare("PRAGMA integrity_check").all()).toEqual([{ integrity_check: "ok" }]);
      db.close();
    }
    expect(cutShort).toEqual(expect.arrayContaining(["write", "commit"]));
    expect(unconfirmed, "kills just after a comment was posted").toBeGreaterThan(0);
  },
);
