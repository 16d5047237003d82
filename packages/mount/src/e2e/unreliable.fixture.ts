import { createFileSystem, link, list, read, write, type FileSystem } from "@routefs/core";

/** The service's records. */
export const notes: Record<string, string> = { a: "first\n", b: "other\n" };
let latest = "a";
let down = false;
const waiting: (() => void)[] = [];

export function setNote(id: string, text: string | null): void {
  if (text === null) delete notes[id];
  else notes[id] = text;
}

export function setLatest(id: string): void {
  latest = id;
}

export function setDown(value: boolean): void {
  down = value;
}

/** Lets the handlers that hang go on. */
export function release(): void {
  for (const resume of waiting.splice(0)) resume();
}

function hang(what: string, signal: AbortSignal): Promise<void> {
  console.log(`${what} hangs`);
  signal.addEventListener("abort", () => console.log(`${what} aborted`));
  return new Promise((resolve) => waiting.push(resolve));
}

function service(): Record<string, string> {
  if (down) throw new Error("the service is down");
  return notes;
}

const fs: FileSystem = createFileSystem({
  notes: {
    ":id": {
      [list]: () => Object.keys(service()).map((id) => ({ id })),
      [read]: (c) => service()[c.params.id],
    },
  },
  latest: { [link]: () => `/notes/${latest}` },
  fine: { [read]: () => "fine\n" },
  throws: {
    [read]: () => {
      throw new TypeError("the handler has a bug");
    },
  },
  "slow-read": { [read]: (c) => hang("read", c.signal).then(() => "late\n") },
  "slow-list": {
    ":id": { [list]: (c) => hang("list", c.signal).then(() => []), [read]: () => "" },
  },
  ":id.slow-write": {
    [read]: () => "old\n",
    [write]: async (c, data) => {
      await hang(`write ${c.params.id}`, c.signal);
      console.log(`saved ${new TextDecoder().decode(data)}`);
    },
  },
});

export default fs;
