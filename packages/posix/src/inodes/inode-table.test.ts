import fc from "fast-check";
import { expect, test } from "vitest";
import { ROOT } from "../volume.js";
import { InodeTable } from "./inode-table.js";

test("the table agrees with a map through thousands of additions, moves and removals", () => {
  const table = new InodeTable();
  const root = table.get(ROOT);
  const directories = ["a", "b"].map((name) => table.child(root, name, "directory"));
  const place = fc.tuple(fc.constantFrom(...directories), fc.nat(2000).map(String));
  const steps = fc.tuple(fc.constantFrom("add", "add", "move", "remove"), place, place);
  const model = new Map();
  const gone = new Set();
  const drop = (path) => model.has(path) && gone.add(model.get(path)) && model.delete(path);

  for (const [step, from, to] of fc.sample(fc.noBias(steps), { seed: 1, numRuns: 20_000 })) {
    const [fromPath, toPath] = [from, to].map(([directory, name]) => `${directory.path}/${name}`);
    if (step === "add") {
      const { id } = table.child(...from, "file");
      if (!model.has(fromPath)) model.set(fromPath, id);
    } else if (step === "remove") {
      table.remove(...from);
      drop(fromPath);
    } else if (fromPath !== toPath) {
      table.move(...from, ...to, to[1]);
      drop(toPath);
      if (model.has(fromPath)) model.set(toPath, model.get(fromPath));
      model.delete(fromPath);
    }
  }

  expect(model.size).toBeGreaterThan(1024);
  for (const [path, id] of model) {
    const inode = table.get(id);
    expect([inode.path, table.find(inode.parent, inode.name).id]).toEqual([path, id]);
  }
  for (const id of gone) expect(() => table.get(id)).toThrow(/ESTALE/);
});
