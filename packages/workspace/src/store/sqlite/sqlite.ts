import { resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { FsError } from "@routefs/core";
import { Turns } from "@routefs/core/internal";
import { Calls } from "../calls.js";
import type { Database, SqlValue, Work } from "../database.js";
import type { Connection } from "./connection.js";
import { LogSyncer } from "./log-syncer.js";
import { patiently } from "./patience.js";
import { connectToFile, connectToMemory } from "./store-file.js";
import { finish } from "./transaction.js";

const MEMORY = ":memory:";
/** SQLite is synchronous, so a loop of calls would otherwise starve timers and sockets. */
const YIELD_EVERY_MS = 20;
const FLUSH_AFTER_MS = 1000;
const CLOSE_PATIENCE_MS = 5000;

/** Opens the SQLite database at a path, or one in memory. */
export async function openSqlite(location: string): Promise<Database> {
  if (location === MEMORY) return new Sqlite(MEMORY, connectToMemory());
  const path = resolve(location);
  return new Sqlite(path, await connectToFile(path));
}

class Sqlite implements Database {
  readonly #connection: Connection;
  /** A writer waits for other processes in the turn "write", and so holds up no reader. */
  readonly #turns = new Turns();
  readonly #calls: Calls;
  readonly #syncer: LogSyncer | undefined;
  #writes = 0;
  #yieldedAt = 0;
  #flush: NodeJS.Timeout | undefined;

  constructor(
    readonly location: string,
    connection: Connection,
  ) {
    this.#connection = connection;
    this.#calls = new Calls(location);
    this.#syncer = location === MEMORY ? undefined : new LogSyncer(location);
  }

  read<T>(work: Work<T>): Promise<T> {
    return this.#calls.admit(() => this.#inTurn(() => this.#read(work)));
  }

  readRow<Row>(sql: string, params: SqlValue[]): Promise<Row | undefined> {
    const get = (): Row | undefined => this.#connection.getFirst(sql, params);
    return this.#calls.admit(() => this.#inTurn(() => patiently(get)));
  }

  write<T>(work: Work<T>): Promise<T> {
    return this.#calls.admit(() =>
      this.#turns.take("write", async () => {
        // The work's own `EBUSY` is an answer, so it must get past `patiently`.
        const { outcome } = await patiently(() =>
          this.#inTurn(async () => {
            const version = this.#connection.begin("IMMEDIATE");
            const stamp = this.#stamp(version);
            this.#writes++;
            this.#flushSoon();
            const outcome = finish(this.#connection, work, stamp, this.#stamp(version));
            await outcome.catch(() => {});
            this.#syncer?.committed();
            return { outcome };
          }),
        );
        return outcome;
      }),
    );
  }

  snapshot<T>(work: Work<T>): Promise<T> {
    if (this.location === MEMORY) return this.read(work);
    return this.#calls.admit(async () => {
      const connection = await connectToFile(this.location);
      try {
        await patiently(() => connection.begin("DEFERRED"));
        return await finish(connection, work);
      } finally {
        connection.close();
      }
    });
  }

  shrink(): Promise<void> {
    // What is not moved now stays safe in the log, for the next attempt.
    return this.#calls.admit(() => this.#inTurn(async () => this.#emptyLog())).catch(() => {});
  }

  close(): Promise<void> {
    return this.#calls.close(() => this.#close());
  }

  async #close(): Promise<void> {
    clearTimeout(this.#flush);
    try {
      await patiently(() => this.#emptyLog(), CLOSE_PATIENCE_MS);
      // This removes the -wal and -shm files, which libsql would leave.
      this.#connection.exec("PRAGMA journal_mode = DELETE");
    } catch (error) {
      if (!(error instanceof FsError)) throw error;
      if (error.code === "ENOSPC") {
        throw new FsError(
          "ENOSPC",
          this.location,
          "the disk is full, so the latest changes remain in the -wal file; keep it, free some space and open the store again",
        );
      }
      // Whoever else has the store open does the rest on closing.
      if (error.code !== "EBUSY") throw error;
    } finally {
      this.#connection.close();
    }
  }

  #emptyLog(): void {
    const [blocked, frames = 0, moved] =
      this.#connection.get<number[]>("PRAGMA wal_checkpoint(TRUNCATE)") ?? [];
    if (blocked && (frames < 0 || moved !== frames)) throw new FsError("EBUSY", this.location);
  }

  /** Once writes pause, brings them to the disk and gives freed space back. */
  #flushSoon(): void {
    this.#flush ??= setTimeout(() => void this.shrink(), FLUSH_AFTER_MS).unref();
    this.#flush.refresh();
  }

  /** SQLite's count moves with other connections' commits, and ours with this one's. */
  #stamp(version: unknown): string {
    return `${version}:${this.#writes}`;
  }

  async #read<T>(work: Work<T>): Promise<T> {
    const version = await patiently(() => this.#connection.begin("DEFERRED"));
    return await finish(this.#connection, work, this.#stamp(version));
  }

  #inTurn<T>(task: () => Promise<T>): Promise<T> {
    return this.#turns.take("connection", () =>
      performance.now() - this.#yieldedAt > YIELD_EVERY_MS ? this.#yield().then(task) : task(),
    );
  }

  async #yield(): Promise<void> {
    await nextTurn();
    this.#yieldedAt = performance.now();
  }
}
