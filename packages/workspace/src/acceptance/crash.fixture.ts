import { appendFileSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { compose, createFileSystem, read, write, type FileSystem } from "@routefs/core";
import { directory, openStore, type Workspace } from "../index.js";

/** The comments that the service has taken. */
export const posted = (folder: string): string[] =>
  readFileSync(join(folder, "posted"), "utf8").split("\n").filter(Boolean);

/** A thread that outlives the process. It respells what is posted, and would take a comment twice. */
function service(folder, beforeReply) {
  const thread = () =>
    posted(folder)
      .map((comment) => `> ${comment}\n`)
      .join("");
  return createFileSystem({
    "comments.md": {
      [read]: thread,
      [write]: async (_, data) => {
        const [text, earlier] = [new TextDecoder().decode(data), thread()];
        if (!text.startsWith(earlier)) return { error: "earlier comments cannot be changed" };
        appendFileSync(join(folder, "posted"), text.slice(earlier.length));
        await beforeReply();
      },
    },
  });
}

export async function open(
  folder: string,
  beforeReply = async (): Promise<void> => {},
): Promise<{ ws: Workspace; base: FileSystem; close: () => Promise<void> }> {
  const store = await openStore(join(folder, "state.db"));
  const base = compose({
    "/files": directory(join(folder, "files")),
    "/issue": service(folder, beforeReply),
  });
  const ws = await store.workspace("task", { base });
  return { ws, base, close: () => store.close().then(() => base.close()) };
}

/** A file's text for a token. Some take several chunks. */
export const contentOf = (token: string): string =>
  `${token}\n`.repeat(token.endsWith("1") ? 12_000 : 3);

/** Writes, comments and commits until it is killed. Prints each step before it, and `ok` after. */
export async function work(folder: string, round: number): Promise<never> {
  const { ws } = await open(folder, async () => {
    // A slow reply, so that a kill can fall between a comment and the knowledge of it.
    writeSync(2, "posted\n");
    await sleep(20);
  });
  const say = async (line, act) => {
    writeSync(1, `${line}\n`);
    await act();
    writeSync(1, "ok\n");
  };
  for (let turn = 0; ; turn++) {
    const token = `r${round}-t${turn}`;
    for (const path of [`/files/${(round + turn) % 3}`, "/files/last"]) {
      await say(`write ${token} ${path}`, () => ws.fs.writeFile(path, contentOf(token)));
    }
    await say(`comment ${token}`, () => ws.fs.appendFile("/issue/comments.md", `${token}\n`));
    await say("commit", () => ws.commit());
  }
}
