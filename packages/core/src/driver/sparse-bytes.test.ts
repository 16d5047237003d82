import fc from "fast-check";
import { expect, test } from "vitest";
import { SparseBytes } from "./sparse-bytes.js";

const BLOCK = 512;
const nearBlockEdge = fc
  .tuple(fc.nat(3), fc.integer({ min: -4, max: 4 }))
  .map(([block, by]) => Math.max(0, block * BLOCK + by));
const count = fc.oneof(nearBlockEdge, fc.nat(40), fc.nat(3 * BLOCK));
const step = fc.tuple(fc.boolean(), count, count, fc.integer({ min: 1, max: 255 }));

test("behaves as one flat array does, and never changes what it has lent", () => {
  const property = fc.property(fc.array(step), count, count, (steps, offset, length) => {
    const bytes = new SparseBytes(undefined, BLOCK);
    const loans = [];
    let model = Buffer.alloc(0);
    for (const [isWrite, at, size, fill] of steps) {
      if (!isWrite) {
        bytes.truncate(at);
        model = Buffer.concat([model], at);
      } else {
        bytes.write(at, Buffer.alloc(size, fill));
        if (size > 0) model = Buffer.concat([model], Math.max(model.length, at + size));
        if (size > 0) model.fill(fill, at, at + size);
      }
      expect(bytes.size).toBe(model.length);
      for (const start of [offset, at, at - (at % BLOCK)]) {
        loans.push([bytes.lend(start, length), Buffer.from(model.subarray(start, start + length))]);
      }
    }
    expect(loans.filter(([lent, then]) => !then.equals(lent))).toEqual([]);
    expect(model.equals(bytes.read())).toBe(true);
    expect(model.subarray(offset, offset + length).equals(bytes.read(offset, length))).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a gap of a terabyte reads as zeros", () => {
  const bytes = new SparseBytes();
  bytes.write(2 ** 40, Uint8Array.of(7));
  expect([...bytes.read(2 ** 40 - 2)]).toEqual([0, 0, 7]);
});

test("lends a whole block without a copy", () => {
  const bytes = new SparseBytes(new Uint8Array(2 * BLOCK), BLOCK);
  expect(bytes.lend(BLOCK, BLOCK).buffer).toBe(bytes.lend(BLOCK, BLOCK).buffer);
});
