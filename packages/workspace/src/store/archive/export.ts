import { randomBytes } from "node:crypto";
import { createWriteStream, existsSync } from "node:fs";
import { link, open, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { FsError } from "@routefs/core";
import { requireWorkspace } from "../catalog.js";
import type { Database } from "../database.js";
import { fileError } from "../file-error.js";
import { ARCHIVE_VERSION, MAGIC, type ArchiveRecord } from "./records.js";
import { recordsOf } from "./snapshot.js";

const BATCH_LENGTH = 256 * 1024;

/** Writes a workspace to a file, which appears whole or not at all. */
export async function exportWorkspace(db: Database, name: string, file: string): Promise<void> {
  if (typeof file !== "string" || file === "")
    throw new FsError("EINVAL", name, "name the file to export to");
  if (existsSync(file)) throw new FsError("EEXIST", file);
  const draft = join(dirname(file), `.routefs-${randomBytes(8).toString("hex")}.tmp`);
  try {
    const handle = await open(draft, "wx", 0o600);
    try {
      await db.snapshot(async (tx) => {
        const lines = linesOf(recordsOf(tx, await requireWorkspace(tx, name)));
        await pipeline(
          Readable.from(lines, { objectMode: false }),
          createGzip({ level: 1 }),
          createWriteStream(draft),
        );
      });
      await handle.sync();
    } finally {
      await handle.close();
    }
    // Unlike a rename, a link replaces nothing; but not every disk has links.
    await link(draft, file).catch((error: unknown) =>
      existsSync(file) ? Promise.reject(error) : rename(draft, file),
    );
  } catch (error) {
    throw fileError(error, file);
  } finally {
    await rm(draft, { force: true }).catch(() => {});
  }
}

async function* linesOf(records: AsyncIterable<ArchiveRecord>): AsyncGenerator<string> {
  let batch = `${JSON.stringify([MAGIC, ARCHIVE_VERSION])}\n`;
  for await (const record of records) {
    batch += `${JSON.stringify(record)}\n`;
    if (batch.length < BATCH_LENGTH) continue;
    yield batch;
    batch = "";
  }
  yield batch;
}
