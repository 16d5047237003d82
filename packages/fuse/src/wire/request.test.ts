import { constants } from "node:os";
import { memory } from "@routefs/core";
import { createVolume } from "@routefs/posix";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Session } from "../session.js";
import { MAX_TRANSFER_BYTES, Opcode, Refusal } from "./protocol.js";
import { decodeOperation } from "./request.js";

const SEED = 20261221;

const u64 = (value: bigint) => Buffer.from(BigUint64Array.of(value).buffer);

function message(opcode: number, unique: number, node: bigint, body: Uint8Array) {
  const header = Buffer.alloc(40);
  header.writeUInt32LE(40 + body.length, 0);
  header.writeUInt32LE(opcode, 4);
  header.writeUInt32LE(unique, 8);
  header.writeBigUInt64LE(node, 16);
  return Buffer.concat([header, body]);
}

// Noise alone would seldom get past the first check, so bodies are made of likely fields.
const small = fc.bigInt(0n, 12n);
const field = fc.oneof(
  { weight: 5, arbitrary: small.map(u64) },
  fc.constantFrom(2n ** 20n, 2n ** 32n - 1n, 2n ** 53n, 2n ** 63n, 2n ** 64n - 1n).map(u64),
  fc.constantFrom("a\0", "b\0", "..\0", "a/b\0", "\0").map((name) => Buffer.from(name)),
  fc.uint8Array({ maxLength: 12 }),
);
const body = fc.array(field, { maxLength: 14, size: "max" }).map((all) => Buffer.concat(all));
const opcode = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...Object.values(Opcode)) },
  fc.nat(),
);

test("any body is decoded within the limits, or refused", () => {
  const kinds = new Set<string>();
  const check = (code: number, bytes: Buffer) => {
    try {
      const operation = decodeOperation(code, message(code, 1, 1n, bytes));
      kinds.add(operation.kind);
      if ("data" in operation) return operation.data.length <= bytes.length;
      return !("size" in operation) || operation.size <= MAX_TRANSFER_BYTES;
    } catch (error) {
      return error instanceof Refusal;
    }
  };
  fc.assert(fc.property(opcode, body, check), { seed: SEED, numRuns: 10_000 });
  expect([...kinds]).toEqual(expect.arrayContaining(["write", "setattr", "rename", "create"]));
});

test("every request of any run gets one well-formed reply", async () => {
  const request = fc.tuple(
    opcode.filter((code) => code !== Opcode.INTERRUPT),
    fc.bigInt(0n, 3n),
    body,
  );
  const check = async (requests: [number, bigint, Buffer][]) => {
    const fs = memory();
    await fs.writeFile("/a", "text");
    const volume = createVolume(fs, { keep: async () => "nowhere" });
    const replies: Buffer[] = [];
    let onReply = () => {};
    const session = new Session(volume, (reply) => {
      const isNotification = reply.readBigUInt64LE(8) === 0n;
      if (!isNotification) replies.push(reply);
      if (!isNotification) onReply();
      return true;
    });
    const { id } = await volume.lookup(1, "a");
    const opening: typeof requests = [[Opcode.OPEN, BigInt(id), u64(2n)]];
    for (const [index, [code, node, bytes]] of [...opening, ...requests].entries()) {
      session.receive(bytes.subarray(0, 39));
      await new Promise<void>((resolve) => {
        onReply = resolve;
        session.receive(message(code, index + 1, node, bytes));
      });
    }
    await volume.close();
    expect(replies).toHaveLength(requests.length + 1);
    for (const [index, reply] of replies.entries()) {
      expect([reply.readUInt32LE(0), reply.readUInt32LE(8)]).toEqual([reply.length, index + 1]);
      expect([0, ...Object.values(constants.errno)]).toContain(0 - reply.readInt32LE(4));
      expect(reply.length).toBeLessThanOrEqual(MAX_TRANSFER_BYTES + 16);
    }
  };
  const runs = fc.array(request, { maxLength: 40, size: "max" });
  await fc.assert(fc.asyncProperty(runs, check), { seed: SEED, numRuns: 150 });
});

test("a name keeps a leading byte-order mark", () => {
  const lookup = message(Opcode.LOOKUP, 1, 1n, Buffer.from("\uFEFFa\0"));
  expect(decodeOperation(Opcode.LOOKUP, lookup)).toEqual({ kind: "lookup", name: "\uFEFFa" });
});
