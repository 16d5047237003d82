import type { StagingOptions } from "../review/types.js";
import { requireWorkspace } from "./catalog.js";
import type { Database } from "./database.js";
import { openDatabase, storeOn } from "./store.js";
import type { Store, Workspace } from "./types.js";
import { stagingOptions } from "./workspace.js";

/** A workspace together with what lies under its overlay. */
export interface Opened extends Workspace, StagingOptions {
  /** Stores `content` as an item's blob. */
  put(key: string, content: string | Uint8Array): Promise<void>;
  /** Each key, with its blob as text. */
  items(): Promise<Record<string, string>>;
}

/** A store whose insides a test can reach. */
export interface Inspected {
  readonly db: Database;
  readonly store: Store;
  open(name: string): Promise<Opened>;
  count(table: string): Promise<number | undefined>;
}

export async function inspect(location: string): Promise<Inspected> {
  const db = await openDatabase(location);
  const store = storeOn(db);
  return {
    db,
    store,
    count: async (table) =>
      (await db.read((tx) => tx.get<[number]>(`SELECT count(*) FROM ${table}`)))?.[0],
    async open(name) {
      const workspace = await store.workspace(name);
      const lent = stagingOptions(db, await db.read((tx) => requireWorkspace(tx, name)), undefined);
      return {
        ...workspace,
        ...lent,
        put: (key, content) =>
          lent.shelf.write(async (edit) =>
            edit.put({ key, value: "", blob: await edit.putBlob(Buffer.from(content)) }),
          ),
        items: () =>
          lent.shelf.read(async (view) => {
            const found: Record<string, string> = {};
            for (const { key, blob } of await view.scan(""))
              found[key] = blob ? Buffer.from(await view.blob(blob)).toString() : "";
            return found;
          }),
      };
    },
  };
}

/** Adds to a counter on the shelf, and under the commit lock to one among the values. */
export async function increment(location: string, times: number): Promise<void> {
  const { store, open } = await inspect(location);
  const { shelf, kv, exclusively } = await open("shared");
  for (let turn = 0; turn < times; turn++) {
    await shelf.write(async (edit) =>
      edit.put({ key: "n", value: String(Number((await edit.get("n"))?.value ?? 0) + 1) }),
    );
    if (turn % 10 === 0)
      await exclusively(async () => kv.set("n", Number((await kv.get("n")) ?? 0) + 1));
  }
  await store.close();
}

export async function restore(location: string, name: string, id: string): Promise<void> {
  const { store, open } = await inspect(location);
  await (await open(name)).restore(id);
  await store.close();
}

/** Returns once it has the commit lock, and never lets go. */
export async function holdLock(location: string, name: string): Promise<void> {
  const { exclusively } = await (await inspect(location)).open(name);
  await new Promise<void>((held) => void exclusively(() => new Promise(() => held())));
}

/** Fills the disk, makes room, and tells what happened. A process of its own lets the disk unmount. */
export async function fill(location: string): Promise<object> {
  const { randomBytes } = await import("node:crypto");
  const { rmSync } = await import("node:fs");
  const first = await inspect(location);
  const { put, items } = await first.open("w");
  let written = 0;
  let failure: unknown;
  while (!failure) {
    await put(`k${written}`, randomBytes(50_000)).then(
      () => written++,
      (error: unknown) => (failure = error),
    );
  }
  const readable = Object.keys(await items()).length;
  rmSync(`${location}.ballast`);
  await put("after", "room");
  await first.store.close();

  const { db, open } = await inspect(location);
  const kept = Object.keys(await (await open("w")).items()).length;
  const integrity = await db.read((tx) => tx.get("PRAGMA integrity_check"));
  return { message: String(failure), written, readable, kept, integrity };
}
