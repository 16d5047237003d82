import { open, writeFile, type FileHandle } from "node:fs/promises";
import { createFileSystem, read, write } from "@routefs/core";
import { mount, type MountHandle, type MountOptions } from "@routefs/mount";

const handles: MountHandle[] = [];
const held: FileHandle[] = [];
let note = "first\n";

/** Every content that the note's handler was given. Also printed, for after the process has gone. */
export const saves: string[] = [];

const fs = createFileSystem({
  "note.md": {
    [read]: () => note,
    [write]: (_, data) => {
      note = new TextDecoder().decode(data);
      saves.push(note);
      console.log(`saved ${JSON.stringify(note)}`);
    },
  },
  ":name.locked": {
    [read]: () => "locked\n",
    [write]: () => ({ error: "this file is locked" }),
  },
});

export async function start(options: MountOptions): Promise<MountHandle> {
  const handle = await mount(fs, options);
  handles.push(handle);
  return handle;
}

export async function attempt(options: MountOptions): Promise<unknown> {
  return start(options).catch(({ name, code, message }) => ({ name, code, message }));
}

export async function unmountEveryWay(): Promise<void> {
  await Promise.all(handles.flatMap((each) => [each.unmount(), each[Symbol.asyncDispose]()]));
  await Promise.all(handles.map((each) => each.unmount()));
}

export async function closed(): Promise<void> {
  await Promise.all(handles.map((each) => each.closed));
}

export function listeners(): number[] {
  return ["SIGINT", "SIGTERM", "SIGHUP", "exit"].map((event) => process.listenerCount(event));
}

export function listenOnce(signal: NodeJS.Signals): void {
  process.once(signal, () => console.log(`heard ${signal}`));
}

export async function holdOpen(path: string): Promise<void> {
  held.push(await open(path, "r+"));
}

/** Twice as many writers as libuv's pool has threads. Gives how many were refused. */
export async function saveLockedFiles(directory: string): Promise<number> {
  const writes = Array.from({ length: 8 }, (_, n) => writeFile(`${directory}/${n}.locked`, `${n}`));
  return (await Promise.allSettled(writes)).filter(({ status }) => status === "rejected").length;
}

export function exitSoon(): void {
  setImmediate(() => process.exit(7));
}

export function crashSoon(): void {
  setImmediate(() => {
    throw new Error("crash");
  });
}
