import { expect, test } from "vitest";
import { set, Tracker } from "./tracker.fixture.js";

const DRAFT = "---\ntitle: New\nlabels: [ui]\n---\n- step\n";

test("a name creates one record, and its buffer then updates it beside a colleague", async () => {
  const tracker = new Tracker();
  const [{ id }] = await Promise.all([tracker.saveNew("a", DRAFT), tracker.saveNew("a", DRAFT)]);
  expect(tracker.sent).toEqual([]);
  expect([...tracker.records.created("new")]).toEqual([["a", id]]);
  tracker.change({ title: "Theirs", labels: ["ui", "api"] }, id);
  await tracker.saveNew("a", DRAFT.replace("step", "other"));
  expect(tracker.get(id)).toMatchObject({
    title: "Theirs",
    labels: ["ui", "api"],
    body: "* other",
  });
  await expect(tracker.saveNew("a", set(DRAFT, "title", "Mine"))).rejects.toThrow("ECONFLICT");
  expect(tracker.tasks.size).toBe(2);
});

test("the buffer is known when it comes through a link to the record", async () => {
  const tracker = new Tracker();
  const { id } = await tracker.saveNew("a", DRAFT);
  tracker.change({ labels: ["api"] }, id);
  await tracker.save(`${DRAFT}- more\n`, undefined, id);
  expect(tracker.get(id)).toMatchObject({ labels: ["api"], body: "* step\n* more" });
});

test("a retry after lost replies creates no duplicate, and ends with the newest text", async () => {
  const tracker = new Tracker();
  tracker.lostReplies = 2;
  await expect(tracker.saveNew("a", DRAFT)).rejects.toThrow("ETIMEDOUT");
  await expect(tracker.saveNew("a", set(DRAFT, "title", "Newer"))).rejects.toThrow("ETIMEDOUT");
  expect(tracker.records.created("new").size).toBe(0);
  expect(await tracker.saveNew("a", set(DRAFT, "title", "Newest"))).toMatchObject({
    title: "Newest",
  });
  expect(tracker.tasks.size).toBe(2);
});

test("a copy of another record's file is a template, and can be saved twice", async () => {
  const tracker = new Tracker({ author: "ada" });
  const copy = tracker.read();
  await tracker.saveNew("a", copy);
  expect(await tracker.saveNew("a", set(copy, "title", "Twin"))).toMatchObject({ title: "Twin" });
  expect(tracker.get().title).toBe("Crash");
});

test("a draft without a required key creates nothing, and the name stays free", async () => {
  const tracker = new Tracker();
  await expect(tracker.saveNew("a", "just text")).rejects.toThrow(/title is missing/);
  expect(tracker.tasks.size).toBe(1);
  expect(await tracker.saveNew("a", DRAFT)).toMatchObject({ title: "New" });
});
