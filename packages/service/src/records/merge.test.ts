import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { set, Tracker } from "./tracker.fixture.js";

const CONFLICT = { code: "ECONFLICT" };

function start(task?) {
  const tracker = new Tracker(task);
  return { tracker, file: tracker.read() };
}

describe("a colleague's change", () => {
  test("to other fields, labels and lines survives", async () => {
    const { tracker, file } = start({ body: "one\ntwo" });
    tracker.change({ state: "Done", labels: ["api"], body: "ONE\ntwo" });
    await tracker.save(set(file, "labels", "[bug, ui]").replace("two", "TWO"));
    expect(tracker.get()).toMatchObject({ state: "Done", labels: ["api", "ui"], body: "ONE\nTWO" });
  });

  test("to the same field or line refuses the whole save, and is quoted", async () => {
    const { tracker, file } = start();
    tracker.change({ title: "Theirs", body: "one\n\ndeux\n\nthree" });
    await expect(tracker.save(set(file, "title", "Mine"))).rejects.toThrow(
      /ECONFLICT.*title was changed to Theirs.*you set it to Mine/,
    );
    await expect(tracker.save(set(file, "points", "1").replace("two", "zwei"))).rejects.toThrow(
      /ECONFLICT.*"deux" where you have "zwei"/,
    );
    expect(tracker.sent).toEqual([]);
  });

  test("that equals mine is no conflict", async () => {
    const { tracker, file } = start();
    tracker.change({ state: "Done" });
    await tracker.save(set(file, "state", "Done"));
    expect(tracker.sent).toEqual([]);
  });

  test("on top of my first save is neither undone nor forgiven by my second", async () => {
    const { tracker, file } = start();
    const first = `${set(file, "state", "Done")}\n- item\n`;
    await tracker.save(first);
    tracker.change({ state: "In Progress", body: tracker.get().body.replace("item", "theirs") });
    await tracker.save(first.replace("\none", "\nuno"));
    expect(tracker.get()).toMatchObject({
      state: "In Progress",
      body: "uno\n\ntwo\n\nthree\n\n* theirs",
    });
    await expect(tracker.save(first.replace("item", "item 2"))).rejects.toMatchObject(CONFLICT);
  });

  test("from before my first save is not forgiven by my second", async () => {
    const { tracker, file } = start();
    tracker.change({ body: "theirs\n\ntwo\n\nthree" });
    await tracker.save(`${file}- item\n`);
    await expect(tracker.save(`${file.replace("one", "mine")}- item\n`)).rejects.toMatchObject(
      CONFLICT,
    );
  });
});

describe("one buffer", () => {
  test("is saved again and again though the service rewrites it", async () => {
    const { tracker, file } = start();
    for (const list of ["- a", "- a\n- b", "- a!\n- b", "- a!\n- b?", "- a!"]) {
      await tracker.save(`${file}\n# Plan\n${list}\n`);
      expect(tracker.get().body).toBe(
        `one\n\ntwo\n\nthree\n\n# Plan\n\n${list.replaceAll("-", "*")}`,
      );
    }
  });

  test("saved twice sends once, and an unchanged body is not sent again", async () => {
    const { tracker, file } = start();
    await tracker.save(`${file}- a\n`);
    await tracker.save(`${file}- a\n`);
    await tracker.save(`${set(file, "points", "1")}- a\n`);
    expect(tracker.sent.slice(1)).toEqual([{ fields: { points: 1 } }]);
  });

  test("may correct its own edit, and undo it", async () => {
    const { tracker, file } = start();
    await tracker.save(set(file, "title", "Tpyo").replace("two", "- 2"));
    await tracker.save(set(file, "title", "Typo").replace("two", "- deux"));
    expect(tracker.get()).toMatchObject({ title: "Typo", body: "one\n\n* deux\n\nthree" });
    await tracker.save(file);
    expect(tracker.read()).toBe(file);
  });

  test("may undo one edit and keep another's wording; a key left out is no undo", async () => {
    const { tracker, file } = start();
    await tracker.save(`${set(set(file, "state", "Done"), "points", "8")}note\n`);
    await tracker.save(`${file.replace(/points.*\n/, "")}note\n`);
    expect(tracker.get()).toMatchObject({ state: "Todo", points: 8 });
  });

  test("flushed in part and then whole ends whole", async () => {
    const { tracker, file } = start();
    const whole = set(file, "state", "Done");
    for (const end of ["one", "wo\n"]) await tracker.save(whole.slice(0, whole.lastIndexOf(end)));
    await tracker.save(whole);
    expect(tracker.get()).toMatchObject({ state: "Done", body: "one\n\ntwo\n\nthree" });
  });

  test("can repeat an edit that was undone at the service", async () => {
    const { tracker, file } = start();
    await tracker.save(set(file, "state", "Done"));
    tracker.change({ state: "Todo" });
    const again = tracker.read();
    tracker.change({ points: 9 });
    await tracker.save(set(again, "state", "Done"));
    expect(tracker.get()).toMatchObject({ state: "Done", points: 9 });
  });
});

describe("two agents who start from one version", () => {
  test("keep each other's edits, through further saves too", async () => {
    const { tracker, file } = start();
    const first = set(file, "labels", "[bug, ui]").replace("one", "uno");
    await Promise.all([tracker.save(first), tracker.save(`${set(file, "state", "Done")}four\n`)]);
    await tracker.save(set(first, "points", "1"));
    expect(tracker.get()).toMatchObject({
      labels: ["bug", "ui"],
      state: "Done",
      points: 1,
      body: "uno\n\ntwo\n\nthree\nfour",
    });
    await expect(tracker.save(file)).rejects.toMatchObject(CONFLICT);
  });

  test("are not taken for one because they pick the same state or tick the same box", async () => {
    const { tracker, file } = start({ body: "* [ ] test" });
    const both = set(file, "state", "Done").replace("[ ]", "[x]");
    await tracker.save(set(both, "title", "First"));
    await expect(tracker.save(both)).rejects.toMatchObject(CONFLICT);
    await tracker.save(set(both, "points", "1"));
    expect(tracker.get()).toMatchObject({ title: "First", points: 1 });
  });

  test("conflict when they add different text at one place", async () => {
    const { tracker, file } = start();
    await tracker.save(`${file}\nThe cause is a race.\n`);
    await expect(tracker.save(`${file}\nSeen on staging too.\n`)).rejects.toMatchObject(CONFLICT);
  });

  test("under their own names neither replace nor undo", async () => {
    const { tracker, file } = start();
    await tracker.save(set(file, "title", "A"), "a");
    await expect(tracker.save(set(file, "title", "B"), "b")).rejects.toMatchObject(CONFLICT);
    await tracker.save(file, "b");
    expect(tracker.get().title).toBe("A");
  });
});

describe("a version", () => {
  test("works in another process while it is current, and is refused after", async () => {
    const { file } = start();
    await expect(new Tracker().save(set(file, "points", "1"))).resolves.toMatchObject({
      points: 1,
    });
    await expect(new Tracker({ state: "Done" }).save(file)).rejects.toThrow(
      /ECONFLICT.*out of date/,
    );
  });

  test.each([
    [undefined, true],
    [2 ** 20, false],
  ])(
    "with memoryBytes %s outlasts reading 5,000 others: %s",
    async (memoryBytes, kept) => {
      const tracker = new Tracker({}, memoryBytes);
      const file = tracker.read();
      const body = "x".repeat(12_000);
      for (let n = 0; n < 5000; n++)
        tracker.records.render({ ...tracker.get(), id: `o${n}`, body });
      tracker.change({ state: "Done" });
      const outcome = await tracker.save(set(file, "points", "1")).catch((error) => error);
      expect(outcome).toMatchObject(kept ? { state: "Done", points: 1 } : CONFLICT);
    },
    30_000,
  );
});

const LINES = Array.from({ length: 8 }, (_, n) => `line${n}`);
const edits = fc.array(fc.constantFrom("keep", "keep", "change", "delete", "add"), {
  minLength: 8,
  maxLength: 8,
});
const edited = (plan, who) =>
  LINES.flatMap((line, n) => {
    const fresh = `${who}${n}`;
    return { keep: [line], change: [fresh], delete: [], add: [line, fresh] }[plan[n]];
  });
const withBody = (file, lines) => file.replace(/line0[^]*/, lines.join("\n"));

test("a merge is refused, or holds each side's new lines once and neither's deleted ones", async () => {
  let merged = 0;
  const property = fc.asyncProperty(edits, edits, async (myPlan, theirPlan) => {
    const { tracker, file } = start({ body: LINES.join("\n") });
    const [mine, theirs] = [edited(myPlan, "mine"), edited(theirPlan, "theirs")];
    tracker.change({ body: theirs.join("\n") });
    const result = await tracker.save(withBody(file, mine)).catch((error) => error);
    if (result.code) return void expect([result.code, tracker.sent]).toEqual(["ECONFLICT", []]);
    merged++;
    const lines = result.body.split("\n").filter(Boolean);
    const stays = (line) => !LINES.includes(line) || (mine.includes(line) && theirs.includes(line));
    for (const side of [mine, theirs]) {
      expect(lines.filter((line) => side.includes(line))).toEqual(side.filter(stays));
    }
  });
  await fc.assert(property, { seed: 2, numRuns: 500 });
  expect(merged).toBeGreaterThan(25);
});

test("a buffer that keeps some new wording always ends as it was last saved", async () => {
  const property = fc.asyncProperty(
    fc.array(edits, { minLength: 2, maxLength: 5 }),
    async (plans) => {
      const { tracker, file } = start({ body: LINES.join("\n") });
      for (const plan of plans) {
        await tracker.save(withBody(set(file, "title", "Mine"), edited(plan, "- item")));
        expect(tracker.get().body).toBe(edited(plan, "* item").join("\n"));
      }
    },
  );
  await fc.assert(property, { seed: 3 });
});

test("a long body with many repeated lines merges", async () => {
  const body = Array.from({ length: 50_000 }, (_, n) => `p${n}\n`).join("\n");
  const { tracker, file } = start({ body });
  tracker.change({ body: body.replace("p25000", "theirs") });
  const saved = await tracker.save(`${file.replace("p0", "mine")}end\n`);
  expect(saved.body).toMatch(/^mine\n[^]*\ntheirs\n[^]*\nend$/);
});
