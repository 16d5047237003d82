import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { create, createFileSystem, exists, list, memory, read, remove, write } from "@routefs/core";
import type { FileSystem } from "@routefs/core";
import { mount } from "@routefs/fuse";
import type { Case, Context } from "../harness/case.js";
import { missingFuse } from "./grep/mounts.js";

/** Counted in cycles and not in seconds, so that the bounded caches fill on a slow machine too. */
const CYCLES = Number(process.env["SOAK_CYCLES"] ?? 18_000);
const PATIENCE_MS = 60_000;
const SAMPLES = 12;
const CLIENTS = ["one", "two"];
const EVENTS_PER_LISTING = 50;

/** By how much the last third's peak may pass the middle third's: less than one name a cycle. */
const MAX_BYTES_PER_CYCLE = 50;
const LOAD = fileURLToPath(new URL("soak/load.js", import.meta.url));

interface Sample {
  /** The heap and the buffers that a full collection leaves. */
  held: number;
  resident: number;
}

/** Records behind handlers, ordinary files, and feeds whose names are all new at each listing. */
function soakTree(): FileSystem {
  const records = new Map<string, Uint8Array>();
  let events = 0;
  return createFileSystem({
    records: {
      ":id.md": {
        [list]: () => Array.from(records.keys(), (id) => ({ id })),
        [read]: (c) => records.get(c.params.id),
        [create]: (c, data) => void records.set(c.params.id, data),
        [write]: (c, data) => void records.set(c.params.id, data),
        [remove]: (c) => void records.delete(c.params.id),
      },
    },
    files: memory(),
    feeds: {
      ":client": {
        ":event": {
          [list]: () => Array.from({ length: EVENTS_PER_LISTING }, () => ({ event: ++events })),
          [exists]: (c) => Number(c.params.event) <= events,
          [read]: (c) => c.params.event,
        },
      },
    },
  });
}

async function soak({ folder, defer }: Context): Promise<Sample[]> {
  setFlagsFromString("--expose-gc");
  const collect: () => void = runInNewContext("gc");
  const mountPoint = `${folder}/mount`;
  const errors: Error[] = [];
  const handle = await mount(soakTree(), {
    mountPoint,
    keepDirectory: `${folder}/kept`,
    onError: (error) => errors.push(error),
  });
  defer(() => handle.unmount());

  let cycles = 0;
  for (const name of CLIENTS) {
    const client = spawn(process.execPath, [LOAD, mountPoint, name], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    client.stdout.on("data", (dots: Buffer) => (cycles += dots.length));
    const ended = once(client, "exit").then(() => errors.push(new Error(`client ${name} failed`)));
    defer(() => (client.kill(), ended));
  }

  const samples: Sample[] = [];
  while (samples.length < SAMPLES) {
    const due = ((samples.length + 1) * CYCLES) / SAMPLES;
    for (let last = cycles, since = Date.now(); cycles < due; await setTimeout(100)) {
      if (errors[0]) throw errors[0];
      if (cycles > last) [last, since] = [cycles, Date.now()];
      if (Date.now() - since > PATIENCE_MS) throw new Error("the mount has stopped answering");
    }
    // Buffers are counted as free only after the collection that follows their own.
    collect();
    collect();
    const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
    samples.push({ held: heapUsed + arrayBuffers, resident: rss });
  }
  return samples;
}

/** Says how the memory went, and throws unless it levelled off. */
function judge(samples: Sample[]): string {
  const third = SAMPLES / 3;
  const peak = (from: number): number =>
    Math.max(...samples.slice(from, from + third).map(({ held }) => held));
  const growth = Math.round((peak(2 * third) - peak(third)) / (CYCLES / 3));
  const series = (measure: "held" | "resident"): string =>
    samples.map((sample) => (sample[measure] / 2 ** 20).toFixed(1)).join(", ");
  const finding =
    `${CYCLES.toLocaleString("en")} cycles. MiB held: ${series("held")}. ` +
    `MiB resident: ${series("resident")}. From the middle third to the last, the peak of what is held changed by ` +
    `${growth} bytes a cycle; more than ${MAX_BYTES_PER_CYCLE} fails.`;
  if (growth > MAX_BYTES_PER_CYCLE) throw new Error(`memory does not level off. ${finding}`);
  return finding;
}

export default {
  title: "A FUSE mount under reads, listings, saves, renames and ever new names, from two clients",
  works: {},
  rounds: 1,
  warmUps: 0,
  grows: false,
  ours: {
    name: "routefs",
    missing: missingFuse,
    start: async (context) => async () => context.note(judge(await soak(context))),
  },
  peers: [],
} satisfies Case;
