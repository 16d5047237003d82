import { join } from "node:path";
import { memory } from "@routefs/core";
import { tempDir } from "@routefs/testbed";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openStore } from "../index.js";

const SEED = 20_240_607;
const RUNS = Number(process.env.MODEL_RUNS ?? 30);
const index = fc.nat(7);
const step = (op, fields = {}, weight = 1) => ({
  weight,
  arbitrary: fc.record({ op: fc.constant(op), ...fields }),
});
const lifecycle = [
  step("checkpoint"),
  step("restore", { index }),
  step("fork"),
  step("switch", { index }),
  step("commit"),
  step("reopen"),
];

/** Every entry by its path, read through the public calls alone. */
async function snapshot(fs, directory = "", entries = {}) {
  for (const { name, type } of await fs.readdir(directory || "/")) {
    const path = `${directory}/${name}`;
    const { mode, size } = await fs.lstat(path);
    if (type === "file") entries[path] = { type, mode, size, text: await fs.readText(path) };
    else if (type === "symlink") entries[path] = { type, target: await fs.readlink(path) };
    else {
      entries[path] = { type };
      await snapshot(fs, path, entries);
    }
  }
  return entries;
}

async function rebuild(entries) {
  const fs = memory();
  for (const [path, { type, text, mode, target }] of Object.entries(entries)) {
    if (type === "directory") await fs.mkdir(path);
    else if (type === "symlink") await fs.symlink(target, path);
    else {
      await fs.writeFile(path, text);
      await fs.setAttributes(path, { mode });
    }
  }
  return fs;
}

/**
 * Plays steps on a real store and on a model, which are compared after each. The model has a state
 * for each workspace, which checkpoints and forks copy.
 */
async function play(steps, base, model) {
  const file = join(tempDir(), "state.db");
  let store = await openStore(file);
  let all = [{ name: "first", state: model.initial, checkpoints: [] }];
  let [current] = all;
  try {
    for (const [at, next] of steps.entries()) {
      const ws = await store.workspace(current.name, { base });
      if (next.op === "checkpoint") {
        current.checkpoints.push({ id: (await ws.checkpoint()).id, state: current.state });
      } else if (next.op === "restore") {
        const saved = current.checkpoints[next.index % current.checkpoints.length];
        if (saved) await ws.restore(saved.id);
        current.state = saved?.state ?? current.state;
      } else if (next.op === "fork") {
        await ws.fork(`fork-${at}`);
        all.push({ name: `fork-${at}`, state: current.state, checkpoints: [] });
      } else if (next.op === "switch") {
        current = all[next.index % all.length];
      } else if (next.op === "reopen") {
        await store.close();
        store = await openStore(file);
      } else {
        current.state = await model.apply(ws, current.state, next, at);
        if (next.op === "commit" && model.startsOverAtCommit)
          all = [Object.assign(current, { checkpoints: [] })];
      }
      for (const { name, state } of all)
        await model.check(await store.workspace(name, { base }), state);
    }
  } finally {
    await store.close();
  }
}

function check(choices, numRuns, run) {
  const steps = fc.array(fc.oneof(...choices, ...lifecycle), { maxLength: 40, size: "max" });
  return fc.assert(fc.asyncProperty(steps, run), { seed: SEED, numRuns });
}

test("a workspace behaves as plain files do, and a commit makes the base the same", async () => {
  const path = fc.constantFrom(
    "/a",
    "/b",
    "/d",
    "/e",
    "/d/a",
    "/d/b",
    "/d/e",
    "/d/e/a",
    "/e/a",
    "/e/e",
  );
  const text = fc.constantFrom("", "one\n", "two\n", "two\nthree");
  const operations = {
    write: (fs, s) => fs.writeFile(s.path, s.text),
    append: (fs, s) => fs.appendFile(s.path, s.text),
    patch: (fs, s) => fs.writeRange(s.path, s.index, Uint8Array.of(33)),
    truncate: (fs, s) => fs.truncate(s.path, s.index),
    mkdir: (fs, s) => fs.mkdir(s.path),
    remove: (fs, s) => fs.remove(s.path, { recursive: s.index > 3 }),
    rename: (fs, s) => fs.rename(s.path, s.to),
    link: (fs, s) => fs.symlink(s.to.slice(1), s.path),
    chmod: (fs, s) => fs.setAttributes(s.path, { mode: s.index > 3 ? 0o755 : 0o644 }),
  };
  const choices = Object.keys(operations).map((op) =>
    step(op, { path, to: path, text, index }, /write|remove|rename/.test(op) ? 3 : 1),
  );

  await check([...choices, step("discard")], RUNS, async (steps) => {
    const base = memory({ "/a": "a\n", "/d/a": "d/a\n", "/d/e/a": "d/e/a\n" });
    let committed = await snapshot(base);
    await play(steps, base, {
      initial: committed,
      // What other workspaces see of a base that moves is the next test's subject.
      startsOverAtCommit: true,
      async apply(ws, state, next) {
        if (next.op === "discard") return ws.discard().then(() => committed);
        if (next.op === "commit") {
          expect((await ws.commit()).conflicts).toEqual([]);
          expect(await ws.changes()).toEqual([]);
          return (committed = state);
        }
        const plain = await rebuild(state);
        const outcome = (fs) => operations[next.op](fs, next).catch((error) => error.code ?? error);
        expect(await outcome(ws.fs)).toBe(await outcome(plain));
        return snapshot(plain);
      },
      async check(ws, state) {
        expect(await snapshot(ws.fs)).toEqual(state);
        expect(await snapshot(base)).toEqual(committed);
      },
    });
  });
});

test("workspaces on one base see its present state, and no commit overwrites another's", async () => {
  const paths = ["/a", "/b", "/c"];
  const path = fc.constantFrom(...paths);
  const read = async (fs) => {
    const entries = await snapshot(fs);
    return Object.fromEntries(paths.map((each) => [each, entries[each]?.text]));
  };

  await check(
    [step("write", { path }, 4), step("remove", { path }), step("outside", { path })],
    RUNS,
    async (steps) => {
      const base = memory({ "/a": "a\n", "/b": "b\n" });
      const inBase = await read(base);
      await play(steps, base, {
        // For each staged path, the base's text as first seen and the text now; `undefined` is no file.
        initial: {},
        async apply(ws, state, next, at) {
          const staged = { ...state };
          // Each text is one new line, so two edits of a file never merge.
          const now = next.op === "remove" ? undefined : `${at}\n`;
          if (next.op === "outside") {
            await base.writeFile(next.path, now);
            inBase[next.path] = now;
          } else if (next.op === "commit") {
            for (const [each, change] of Object.entries(state)) {
              if (inBase[each] === change.seen) inBase[each] = change.now;
              if (inBase[each] === change.now) delete staged[each];
            }
            const { conflicts } = await ws.commit();
            expect(conflicts.map((conflict) => conflict.path).toSorted()).toEqual(
              Object.keys(staged).toSorted(),
            );
          } else {
            const { seen, now: shown } = state[next.path] ?? {
              seen: inBase[next.path],
              now: inBase[next.path],
            };
            if (now === shown) return state;
            await (now ? ws.fs.writeFile(next.path, now) : ws.fs.remove(next.path));
            staged[next.path] = { seen, now };
            if (seen === now) delete staged[next.path];
          }
          return staged;
        },
        async check(ws, state) {
          const shown = paths.map((each) => [each, state[each] ? state[each].now : inBase[each]]);
          expect(await read(ws.fs)).toEqual(Object.fromEntries(shown));
          expect(await read(base)).toEqual(inBase);
        },
      });
    },
  );
});
