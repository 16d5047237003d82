import { hash } from "node:crypto";
import { one, type Transaction } from "./database.js";

/** In PostgreSQL each family has its own blobs, so that unrelated writers share no row. */
function onOwn(sql: (own: string) => string): Record<Transaction["dialect"], string> {
  return { sqlite: sql("TRUE"), postgres: sql("family = held_family()") };
}

const HAS = onOwn((own) => `SELECT 1 FROM blobs WHERE hash = ?1 AND ${own}`);
const SWEEP = onOwn((own) => `DELETE FROM blobs WHERE refs = 0 AND ${own}`);
const PUT_CONTENT = onOwn(
  (own) =>
    `INSERT INTO contents (id, bytes) VALUES ((SELECT id FROM blobs WHERE hash = ?1 AND ${own}), ?2)`,
);

/** Stores bytes unless they are there, and gives their id. Triggers count the items that name it. */
export async function putBlob(tx: Transaction, bytes: Uint8Array): Promise<string> {
  const id = hash("sha256", bytes);
  // Finding the new row again is quicker, in SQLite, than `RETURNING`.
  if (await tx.run("INSERT INTO blobs (hash, refs) VALUES (?1, 0) ON CONFLICT DO NOTHING", id)) {
    await tx.run(PUT_CONTENT[tx.dialect], id, bytes);
  }
  return id;
}

/** Whether a writer's items may name this blob. */
export async function hasBlob(tx: Transaction, hash: string): Promise<boolean> {
  return (await tx.get(HAS[tx.dialect], hash)) !== undefined;
}

/** The content that has this hash, which must be stored. */
export async function readBlob(tx: Transaction, hash: string): Promise<Buffer> {
  const [bytes] = await one<[Buffer]>(
    tx,
    "SELECT bytes FROM contents WHERE id = (SELECT id FROM blobs WHERE hash = ?1 LIMIT 1)",
    hash,
  );
  return bytes;
}

/** A column's bytes without the ways of a `Buffer`, whose `slice` makes no copy. */
export function plainBytes({ buffer, byteOffset, length }: Buffer): Uint8Array {
  return new Uint8Array(buffer, byteOffset, length);
}

/** Comes last in a transaction, since a blob may pass from one item to another within it. */
export async function sweepBlobs(tx: Transaction): Promise<void> {
  await tx.run(SWEEP[tx.dialect]);
}
