import { createFileSystem, read } from "@routefs/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { MAX_RUNNING_WEIGHT, MIN_CALL_WEIGHT } from "../limits.js";
import {
  callMessage,
  encode,
  fragment,
  MOUNT,
  NFS,
  opaque,
} from "../testing/rpc-client.fixture.js";
import { clientOf, latch, served } from "../testing/served.fixture.js";
import { createDispatch } from "./dispatch.js";
import { listen } from "./listener.js";

const OWN = 0x2000_0000;

/** A client of a server with these procedures, numbered from 0. */
async function clientWith(procedures, onFault = () => {}) {
  const listener = await listen(
    "127.0.0.1",
    0,
    createDispatch([{ number: OWN, version: 3, procedures }], onFault),
  );
  onTestFinished(() => listener.close(async () => {}));
  return { rpc: (await clientOf(listener)).rpc, listener };
}

describe("RPC refuses", () => {
  test.each([
    ["another RPC version", [NFS, 0, [], { rpcVersion: 3 }], [1, 0, 2, 2]],
    ["an unknown flavor", [NFS, 0, [], { credentials: [6, 0] }], [1, 1, 1]],
    ["credentials that are cut short", [NFS, 0, [0, 0], { credentials: [1, 4, 0] }], [1, 1, 1]],
    [
      "credentials over 400 bytes",
      [NFS, 0, [], { credentials: [0, opaque(Buffer.alloc(404))] }],
      [1, 1, 1],
    ],
    ["an unknown program", [100227, 0, []], [0, 0, 0, 1]],
    ["NFSv4", [NFS, 0, [], { version: 4 }], [0, 0, 0, 2, 3, 3]],
    ["MOUNT v1", [MOUNT, 0, [], { version: 1 }], [0, 0, 0, 2, 3, 3]],
    ["an unknown procedure", [NFS, 22, []], [0, 0, 0, 3]],
    ["missing arguments", [NFS, 1, []], [0, 0, 0, 4]],
    ["a length that the record does not hold", [MOUNT, 1, 2 ** 32 - 1], [0, 0, 0, 4]],
  ])("%s, and serves on", async (_, call, expected) => {
    const { nfs, root } = await served();
    expect((await nfs.rpc.send(callMessage(...call))).rest()).toEqual(expected);
    expect((await nfs.getattr(root)).type).toBe(2);
  });
});

test.each([
  ["a mark for 2 GiB", encode(2 ** 32 - 1)],
  [
    "fragments that add up to too much",
    encode(Array(3).fill(fragment(Buffer.alloc(2 ** 19), false))),
  ],
  ["an empty record", fragment(Buffer.alloc(0))],
  ["a reply", fragment(encode([1, 1, 0, 0, 0, 0]))],
  ["HTTP", Buffer.from("GET / HTTP/1.1\r\n\r\n")],
])("%s closes that connection and no other", async (_, bytes) => {
  const { nfs, root, server } = await served();
  const { rpc } = await clientOf(server);
  rpc.socket.write(bytes);
  await rpc.closed;
  expect((await nfs.getattr(root)).type).toBe(2);
});

test("a call may come in fragments", async () => {
  const { nfs, root } = await served();
  const message = callMessage(NFS, 1, root);
  for (const byte of message) nfs.rpc.socket.write(fragment(Buffer.of(byte), false));
  nfs.rpc.socket.write(fragment(Buffer.alloc(0)));
  expect((await nfs.rpc.replyTo(message)).rest().slice(0, 6)).toEqual([0, 0, 0, 0, 0, 2]);
});

test("a procedure's own fault is SYSTEM_ERR, without its half-written results", async () => {
  const fault = new TypeError("a bug");
  const onFault = vi.fn();
  const { rpc } = await clientWith(
    [({ reply }) => (reply.uint32(7), Promise.reject(fault))],
    onFault,
  );
  expect((await rpc.send(callMessage(OWN, 0, []))).rest()).toEqual([0, 0, 0, 5]);
  expect(onFault.mock.calls).toEqual([[fault]]);
});

test("2,000 calls that wait on a hung handler delay no other", async () => {
  const { opened, open } = latch();
  const fs = createFileSystem({
    hung: { [read]: () => opened.then(() => "late") },
    quick: { [read]: () => "now" },
  });
  const { nfs, root } = await served(fs);
  let answered = 0;
  const waiting = Array.from({ length: 2000 }, () =>
    nfs.lookup(root, "hung").then(() => answered++),
  );
  expect([await nfs.text(await nfs.open(root, "quick")), answered]).toEqual(["now", 0]);
  open();
  await Promise.all(waiting);
  expect(answered).toBe(2000);
});

test.each([
  ["small", 0, MAX_RUNNING_WEIGHT / MIN_CALL_WEIGHT],
  ["large", 2 ** 20, 256],
])("only so many %s calls run at once, and the rest follow", async (_, weight, most) => {
  const { opened, open } = latch();
  let started = 0;
  const hang = (call) => ((call.weight += weight), started++, opened);
  const { rpc, listener } = await clientWith([hang, () => {}]);
  const calls = Array.from({ length: most + 100 }, () => rpc.call(OWN, 0, []));
  await expect.poll(() => started, { timeout: 20_000 }).toBeGreaterThanOrEqual(most);
  await (await clientOf(listener)).rpc.call(OWN, 1, []);
  expect(started).toBe(most);
  open();
  await Promise.all(calls);
  expect(started).toBe(most + 100);
});

test("a client that reads no replies is not served ahead without bound", async () => {
  const data = Buffer.alloc(2 ** 20);
  let started = 0;
  const large = (call) => {
    started++;
    call.weight += MAX_RUNNING_WEIGHT / 4;
    call.reply.finalOpaque(data);
  };
  const { rpc, listener } = await clientWith([large, () => {}]);
  rpc.socket.pause();
  const calls = Array.from({ length: 80 }, () => rpc.call(OWN, 0, []).then(() => {}));
  const other = (await clientOf(listener)).rpc;
  for (let turn = 0; turn < 100; turn++) await other.call(OWN, 1, []);
  expect(started).toBeLessThan(80);
  rpc.socket.resume();
  await Promise.all(calls);
  expect(started).toBe(80);
});
