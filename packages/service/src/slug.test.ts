import fc from "fast-check";
import { expect, test } from "vitest";
import { assignNames, slugify } from "./slug.js";

test.each([
  ["  R&D / Ops ", "r-d-ops"],
  ["Équipe d’été", "equipe-dete"],
  ["Новый Отдел", "новый-отдел"],
  ["हिन्दी टीम", "हिन्दी-टीम"],
  ["한국어 팀", "한국어-팀"],
  ["ガイド", "ガイド"],
  ["❤️ ..", ""],
  ["a ".repeat(200), "a-".repeat(24).slice(0, -1)],
])("the slug of %j is %j", (name, slug) => {
  expect(slugify(name)).toBe(slug);
});

test("every record gets a name, whatever the order, and a new record renames none", () => {
  const naming = ({ name }) => ({ name, suffix: "x" });
  const wishes = fc.array(fc.constantFrom("", "a", "a-x", "a-x-2", "x"), { minLength: 1 });
  const property = fc.property(wishes, (names) => {
    const records = names.map((name, n) => ({
      name,
      id: `${n}`,
      createdAt: new Date(n).toISOString(),
    }));
    const named = [...assignNames(records.toReversed(), naming)];
    expect(named).toHaveLength(records.length);
    expect([...assignNames(records.slice(0, -1), naming)]).toEqual(named.slice(0, -1));
  });
  fc.assert(property, { seed: 1 });
});
