import fc from "fast-check";
import { expect, test } from "vitest";
import { BoundedMap } from "./bounded-map.js";

const step = fc.tuple(fc.constantFrom("get", "set", "set", "delete"), fc.nat(6), fc.nat(12));

test("holds what a list ordered by last use holds", () => {
  const property = fc.property(fc.array(step, { size: "medium" }), (steps) => {
    const map = new BoundedMap<number, number>(10);
    let model: { key: number; weight: number }[] = [];
    for (const [action, key, weight] of steps) {
      const found = model.find((entry) => entry.key === key);
      model = model.filter((entry) => entry !== found);
      if (action === "delete") map.delete(key);
      if (action === "get") {
        expect(map.get(key)).toBe(found?.weight);
        if (found) model.push(found);
      }
      if (action === "set") {
        map.set(key, weight, weight);
        model.push({ key, weight });
        while (model.length > 1 && model.reduce((sum, e) => sum + e.weight, 0) > 10) model.shift();
      }
      expect([...map.keys()].sort()).toEqual(model.map((entry) => entry.key).sort());
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
