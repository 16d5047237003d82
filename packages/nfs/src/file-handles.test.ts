import { expect, test } from "vitest";
import { FileHandles } from "./file-handles.js";
import { XdrReader, XdrWriter } from "./xdr.js";

const handles = new FileHandles();
const read = (handle) => handles.read(new XdrReader(handle));
function issue(id) {
  const writer = new XdrWriter();
  handles.write(writer, id);
  return Buffer.concat(writer.pieces());
}

test("a new server refuses the handle of all zeros", () => {
  const zeros = Buffer.concat([Buffer.of(0, 0, 0, 16), Buffer.alloc(16)]);
  expect(() => new FileHandles().read(new XdrReader(zeros))).toThrow();
});

test("a handle stays the same, and good, after others have taken its place at hand", () => {
  const ids = [1, 63, 64, 2 ** 15 + 1, 2 ** 16 + 1, 2 ** 32 + 1];
  const issued = ids.map(issue);
  expect(issued.map(read)).toEqual(ids);
  expect(ids.map(issue)).toEqual(issued);
});

test("a handle with any one bit changed is refused", () => {
  for (let bit = 32; bit < 160; bit++) {
    const forged = issue(7);
    forged[bit >> 3] ^= 1 << (bit & 7);
    expect(() => read(forged)).toThrow();
  }
});
