import { open, writeFile } from "node:fs/promises";
import { directory } from "../index.js";

/** Reads a file while every thread of libuv's pool waits to open a pipe. */
export async function readWithFullPool(folder: string, pipe: string): Promise<string> {
  for (let thread = 0; thread < 8; thread++) void open(pipe, "r");
  void writeFile(`${folder}/pool-had-room`, "");
  const fs = directory(folder);
  await fs.writeFile("/note", "served");
  await fs.stat("/note");
  return `${await fs.readText("/note")}, ${await fs.exists("/pool-had-room")}`;
}

/** Makes calls as a user whom modes bind. Gives each one's error message, or `"ok"`. */
export async function unprivileged(folder: string): Promise<Record<string, string>> {
  if (process.getuid?.() === 0) process.setuid?.(65534);
  const fs = directory(folder);
  await fs.mkdir("/locked");
  for (const path of ["/read-only", "/unreadable", "/locked/file"]) await fs.writeFile(path, "old");
  await fs.setAttributes("/read-only", { mode: 0o444 });
  for (const path of ["/unreadable", "/locked"]) await fs.setAttributes(path, { mode: 0 });

  const outcome = (call: Promise<unknown>): Promise<string> =>
    call.then(
      () => "ok",
      (error: Error) => error.message,
    );
  const outcomes = {
    read: await outcome(fs.readFile("/unreadable")),
    stat: await outcome(fs.stat("/unreadable")),
    list: await outcome(fs.readdir("/locked")),
    exists: await outcome(fs.exists("/locked/file")),
    write: await outcome(fs.writeFile("/read-only", "new")),
    append: await outcome(fs.appendFile("/read-only", "new")),
    range: await outcome(fs.writeRange("/read-only", 0, Uint8Array.of(79))),
  };
  await fs.setAttributes("/locked", { mode: 0o755 });
  return outcomes;
}
