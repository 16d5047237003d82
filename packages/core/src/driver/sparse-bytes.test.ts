import fc from "fast-check";
import { expect, test } from "vitest";
import { SparseBytes } from "./sparse-bytes.js";

const nearBlockEdge = fc
  .tuple(fc.nat(3), fc.integer({ min: -4, max: 4 }))
  .map(([block, by]) => Math.max(0, block * 65_536 + by));
const count = fc.oneof(nearBlockEdge, fc.nat(40), fc.nat(150_000));
const step = fc.tuple(fc.boolean(), count, count, fc.integer({ min: 1, max: 255 }));

test("behaves as one flat array does", () => {
  const property = fc.property(fc.array(step), count, count, (steps, offset, length) => {
    const bytes = new SparseBytes();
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
    }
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
