import { createHash } from "node:crypto";
import { one, type Transaction } from "./database.js";

/** Stores bytes unless they are there, and gives their id. Triggers count the items that name it. */
export async function putBlob(tx: Transaction, bytes: Uint8Array): Promise<string> {
  const hash = createHash("sha256").update(bytes).digest("hex");
  if (await tx.run("INSERT INTO blobs (hash, refs) VALUES (?1, 0) ON CONFLICT DO NOTHING", hash)) {
    await tx.run(
      "INSERT INTO contents (id, bytes) VALUES ((SELECT id FROM blobs WHERE hash = ?1), ?2)",
      hash,
      bytes,
    );
  }
  return hash;
}

export async function readBlob(tx: Transaction, hash: string): Promise<Buffer> {
  const [bytes] = await one<[Buffer]>(
    tx,
    "SELECT bytes FROM blobs JOIN contents USING (id) WHERE hash = ?1",
    hash,
  );
  return bytes;
}

/** Comes last in a transaction, since a blob may pass from one item to another within it. */
export async function sweepBlobs(tx: Transaction): Promise<void> {
  await tx.run("DELETE FROM blobs WHERE refs = 0");
}
