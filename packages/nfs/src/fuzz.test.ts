import fc from "fast-check";
import { expect, test } from "vitest";
import { RecordSplitter } from "./rpc/records.js";
import { exclusive, numberOf, settings, unchecked } from "./testing/nfs-client.fixture.js";
import {
  callMessage,
  encode,
  fragment,
  MOUNT,
  NFS,
  opaque,
  unixUser,
} from "./testing/rpc-client.fixture.js";
import { clientOf, filesOf, served } from "./testing/served.fixture.js";
import { XdrError, XdrReader, XdrWriter } from "./xdr.js";

const seed = 1813;
const bytes = (maxLength) =>
  fc.uint8Array({ maxLength, size: "max" }).map((each) => Buffer.from(each));
const awkwardWord = fc.oneof(
  fc.constantFrom(0, 1, 2, 3, 64, 65, 256, 2 ** 20, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 4, 2 ** 32 - 1),
  fc.nat(2 ** 32 - 1),
);

/** Every record of a stream that arrives in chunks of the given sizes, in turn. */
function split(stream, sizes, limit) {
  const splitter = new RecordSplitter(limit);
  const records = [];
  for (let at = 0, turn = 0; at < stream.length; turn++) {
    splitter.push(stream.subarray(at, (at += sizes[turn % sizes.length])));
    for (let record; (record = splitter.next());) records.push(record.preview(Infinity));
  }
  return records;
}
const chunkSizes = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 });

test("what is written is canonical XDR, and is read back the same", () => {
  const values = fc.tuple(
    awkwardWord,
    fc.maxSafeNat(),
    fc.fullUnicodeString(),
    bytes(700),
    bytes(9000),
  );
  const roundTrip = ([word, hyper, text, small, large]) => {
    const writer = new XdrWriter().uint32(word).uint64(hyper).string(text).opaque(small);
    writer.finalOpaque(large);
    const wire = Buffer.concat(writer.pieces());
    expect(wire.equals(encode([word, BigInt(hyper), text, opaque(small), opaque(large)]))).toBe(
      true,
    );
    expect(writer.length).toBe(wire.length);
    const reader = new XdrReader(wire);
    expect([reader.uint32(), reader.uint64(), `${reader.opaque()}`]).toEqual([word, hyper, text]);
    expect([small.equals(reader.opaque()), large.equals(reader.opaque())]).toEqual([true, true]);
  };
  fc.assert(fc.property(values, roundTrip), { seed });
});

test("a reader stays within its record, and fails only with an XdrError", () => {
  const steps = fc.array(fc.constantFrom("uint32", "uint64", "boolean", "opaque"));
  const staysWithin = (words, cut, methods) => {
    const record = encode(words).subarray(cut);
    const reader = new XdrReader(Buffer.concat([record, Buffer.alloc(512)]), 0, record.length);
    try {
      for (const method of methods) reader[method]();
    } catch (error) {
      expect(error).toBeInstanceOf(XdrError);
    }
    expect(reader.remaining).toBeGreaterThanOrEqual(0);
  };
  fc.assert(fc.property(fc.array(awkwardWord), fc.nat(4), steps, staysWithin), {
    seed,
    numRuns: 2000,
  });
});

test("records come out whole, however they are fragmented and chunked", () => {
  const records = fc.array(fc.array(bytes(40), { minLength: 1 }));
  const whole = (sent, sizes) => {
    const stream = encode(
      sent.map((parts) => parts.map((part, index) => fragment(part, index === parts.length - 1))),
    );
    expect(split(stream, sizes, 4096)).toEqual(
      sent.map((parts) => encode(parts).toString("latin1")),
    );
  };
  fc.assert(fc.property(records, chunkSizes, whole), { seed, numRuns: 500 });
});

test("any stream gives records within the limit, or an XdrError", () => {
  const mark = fc.tuple(fc.constantFrom(0, 2 ** 31), fc.nat(70)).map(([last, size]) => last + size);
  const bounded = (pieces, sizes) => {
    let records = [];
    try {
      records = split(encode(pieces), sizes, 64);
    } catch (error) {
      expect(error).toBeInstanceOf(XdrError);
    }
    expect(records.filter((record) => record.length > 64)).toEqual([]);
  };
  const pieces = fc.array(
    fc.oneof(
      mark,
      awkwardWord,
      fc.nat(70).map((size) => Buffer.alloc(size)),
    ),
  );
  fc.assert(fc.property(pieces, chunkSizes, bounded), { seed, numRuns: 2000 });
});

test("a damaged call gets an answer or a closed connection, and never a fault", async () => {
  const faults = [];
  const onError = (error) => error.reason.includes("NFS server failed") && faults.push(error);
  const { nfs, root, server } = await served(await filesOf({ file: "text", "dir/inner": "" }), {
    onError,
  });
  const [file, dir] = [await nfs.open(root, "file"), await nfs.open(root, "dir")];
  const link = (await nfs.symlink(root, "link", "file")).handle;
  const all = settings({ mode: 0o644, owner: 0, size: 3, mtime: [1, 1] });
  const sound = [
    ["GETATTR", file],
    ["SETATTR", [file, all, 0]],
    ["SETATTR", [dir, settings(), 1, 0n]],
    ["LOOKUP", [root, "file"]],
    ["ACCESS", [file, 63]],
    ["READLINK", link],
    ["READ", [file, 0n, 4]],
    ["WRITE", [file, 0n, 2, 2, "ab"]],
    ["CREATE", [dir, "a", unchecked({ size: 0 })]],
    ["CREATE", [dir, "b", exclusive(1n)]],
    ["MKDIR", [dir, "c", all]],
    ["SYMLINK", [dir, "d", all, "a"]],
    ["MKNOD", [dir, "e", 7, all]],
    ["REMOVE", [dir, "a"]],
    ["RMDIR", [dir, "c"]],
    ["RENAME", [dir, "b", dir, "d"]],
    ["LINK", [file, dir, "f"]],
    ["READDIR", [dir, 0n, 0n, 512]],
    ["READDIRPLUS", [dir, 2n, 0n, 512, 1024]],
    ["FSSTAT", root],
    ["FSINFO", root],
    ["PATHCONF", root],
    ["COMMIT", [file, 0n, 0]],
  ].map(([name, args]) => [NFS, numberOf(name), args]);
  sound.push([MOUNT, 1, `${server.exportPath}/dir`]);

  const outcomes = new Set();
  let { rpc } = await clientOf(server);
  const survives = async (call, edits, cut) => {
    const message = callMessage(...call, { credentials: unixUser(0) });
    const words = message.length / 4;
    // Counted from the end, where small numbers reach the arguments. The xid is spared.
    for (const [back, word] of edits)
      message.writeUInt32BE(word, 4 * (words - 1 - (back % (words - 1))));
    const sent = rpc.send(message.subarray(0, Math.max(4, message.length - cut)));
    const reply = await Promise.race([sent, rpc.closed]);
    const [denied, , , outcome] = reply?.rest() ?? [];
    outcomes.add(!reply ? "closed" : denied ? "denied" : outcome);
    if (!reply) ({ rpc } = await clientOf(server));
  };
  const edits = fc.array(fc.tuple(fc.oneof(fc.nat(8), fc.nat(60)), awkwardWord), { maxLength: 3 });
  const cut = fc.oneof({ arbitrary: fc.constant(0), weight: 4 }, fc.nat(100));
  await fc.assert(fc.asyncProperty(fc.constantFrom(...sound), edits, cut, survives), {
    seed,
    numRuns: 4000,
  });

  expect(faults).toEqual([]);
  expect(outcomes).toEqual(new Set(["closed", "denied", 0, 1, 2, 3, 4]));
  expect((await nfs.getattr(root)).type).toBe(2);
});
