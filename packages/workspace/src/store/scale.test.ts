import { expect, onTestFinished, test } from "vitest";
import { requireWorkspace } from "./catalog.js";
import { blank } from "./kinds.fixture.js";
import { storedSize } from "./sizes.js";
import { connectToMemory } from "./sqlite/store-file.js";
import { openDatabase, storeOn } from "./store.js";

const NUMBERS = `WITH RECURSIVE numbers (n) AS (SELECT 1000000 UNION ALL SELECT n + 1 FROM numbers WHERE n < 1009999)`;
const STRANGERS = [
  "workspaces SELECT n, 'stranger' || n, n, 0, '{}', 0",
  "forks SELECT n, n, n, NULL, NULL, NULL",
  "checkpoints SELECT n, 1, n, '', 0",
  "leases SELECT n, 'user', 'k', 'h', 0",
  "log SELECT n, 1, 'tool', 't', NULL, NULL, 0, 0, NULL",
  "pins OVERRIDING SYSTEM VALUE SELECT n, n, 0, 'head'",
  "blobs (hash, family, refs) SELECT n::text, n, 1",
  "sizes SELECT n, 0, 0, 1, 1",
  // All in the workspace "large".
  `items SELECT (SELECT branch FROM pins JOIN workspaces USING (id) WHERE name = 'large'), ('z' || n)::bytea, 0, '', NULL`,
];
// Rows and index entries that this connection has read, outside the system's own tables.
const READ = `SELECT sum(pg_stat_get_xact_tuples_returned(oid)) FROM pg_class WHERE oid >= 16384`;

async function everyCall({ db, store }, name) {
  const ws = await store.workspace(name);
  await ws.fs.writeFile("/a", "x".repeat(100_000));
  await ws.fs.readFile("/a");
  const { id } = await ws.checkpoint();
  const fork = await ws.fork(`${name}-fork`);
  await fork.fs.rename("/a", "/b");
  await Promise.all([fork.fs.readText("/b"), fork.fs.readdir("/"), fork.conflicts()]);
  await ws.merge(fork.name);
  await ws.restore(id);
  await ws.removeCheckpoint(id);
  await ws.kv.set("k", 1);
  await ws.leases.acquire("k", { holder: "one", ttlMs: 1000 });
  await Promise.all([ws.kv.list(), ws.leases.list(), ws.log.list(), ws.log.totals()]);
  await db.read(async (tx) => storedSize(tx, (await requireWorkspace(tx, name)).id));
  for (const each of [name, fork.name]) await store.remove(each);
}

/** A store that runs each statement through `watch`. */
function watched(db, watch) {
  const through = (work) => (tx) => {
    const via =
      (method) =>
      (sql, ...params) =>
        watch(sql, () => tx[method](sql, ...params), tx);
    return work({ ...tx, get: via("get"), all: via("all"), run: via("run") });
  };
  const seen = {
    read: (work) => db.read(through(work)),
    write: (work, subject) => db.write(through(work), subject),
    shrink: () => db.shrink(),
  };
  return { db: seen, store: storeOn(seen) };
}

async function opened(context, kind) {
  const db = await openDatabase(await blank(context, kind));
  onTestFinished(() => db.close());
  return db;
}

test("SQLite plans no scan of a whole table", async (context) => {
  const statements = new Set();
  const db = await opened(context, "SQLite");
  await everyCall(
    watched(db, (sql, run) => (statements.add(sql), run())),
    "w",
  );
  const planner = connectToMemory();
  const steps = [...statements].flatMap((sql) => planner.all(`EXPLAIN QUERY PLAN ${sql}`, []));
  const scans = steps.flatMap(
    ([, , , step]) => /^SCAN (.*)|AUTOMATIC|by_expiry/.exec(step)?.[0] ?? [],
  );
  // Each is a statement's own result, or the index of what is about to be deleted.
  expect([...new Set(scans)].sort()).toEqual(
    ["ancestors", "blobs USING COVERING INDEX blobs_unused", "newest", "seen", "tops"].map(
      (name) => `SCAN ${name}`,
    ),
  );
});

test("PostgreSQL reads few rows among 10,000 workspaces, by plans that it made among none", async (context) => {
  const db = await opened(context, "PostgreSQL");
  const costly = new Set();
  const counted = watched(db, async (sql, run, tx) => {
    const [before] = await tx.get(READ);
    const result = await run();
    if ((await tx.get(READ))[0] - before > 200) costly.add(sql);
    return result;
  });
  await everyCall({ db, store: storeOn(db) }, "first");
  const large = await counted.store.workspace("large");
  await large.fs.writeFile("/a", "x");
  await db.write(async (tx) => {
    for (const rows of STRANGERS) await tx.run(`${NUMBERS} INSERT INTO ${rows} FROM numbers`);
  });
  await everyCall(counted, "second");
  await large.fs.writeFile("/b", await large.fs.readFile("/a"));
  await large.fs.readdir("/");
  const { id } = await large.checkpoint();
  await large.fs.remove("/a");
  await large.restore(id);
  await large.fs.writeFile("/a", "y");
  await large.removeCheckpoint(id);
  expect([...costly]).toEqual([]);
  await counted.store.list();
  expect(costly.size).toBe(1);
});
