import { FsError } from "@routefs/core";
import { hasCode } from "@routefs/core/internal";
import Libsql from "libsql";
import type { SqlValue } from "../database.js";

const DAMAGED =
  "the store is damaged; restore it from a copy, or import its exports into a new one";

/** By SQLite's primary result code. */
const FAILURES: Readonly<Record<number, readonly [FsError["code"], string]>> = {
  5: ["EBUSY", "another process keeps the store locked; try again when it has finished"],
  8: ["EROFS", "the store cannot be written; check the rights on the file and its folder"],
  11: ["EIO", DAMAGED],
  13: [
    "ENOSPC",
    "the store's disk is full, and this change was not made; free some space and try again",
  ],
  14: ["EACCES", "the store cannot be opened; check the rights on the file and its folder"],
  26: ["EINVAL", "this is not a routefs store, and was left as it is; name another file"],
};
const SQLITE_FULL = 13;
const SQLITE_IOERR_SHMSIZE = 4874;

/** One connection, and the only code that knows libsql. It never waits for a lock: that is `EBUSY`. */
export class Connection {
  readonly #db: Libsql.Database;
  readonly #location: string;
  readonly #statements = new Map<string, Libsql.Statement>();
  #interrupted: [sql: string, params: SqlValue[]] | undefined;

  constructor(location: string, target: string = location) {
    this.#location = location;
    try {
      this.#db = new Libsql(target);
    } catch (error) {
      throw this.#failure(error, 14);
    }
  }

  /** Begins a transaction, and gives `data_version`. Reading that takes the snapshot. */
  begin(mode: "DEFERRED" | "IMMEDIATE"): unknown {
    this.exec(`BEGIN ${mode}`);
    try {
      return this.getFirst<[number]>("PRAGMA data_version")?.[0];
    } catch (error) {
      this.rollBack();
      throw error;
    }
  }

  commit(): void {
    this.exec("COMMIT");
  }

  /** Ends the transaction, unless a failure has done so. */
  rollBack(): void {
    if (this.#db.inTransaction) this.exec("ROLLBACK");
  }

  /** For what may find the database locked: libsql leaves a prepared statement running after that. */
  exec(sql: string): void {
    try {
      this.#db.exec(sql);
    } catch (error) {
      throw this.#failure(error);
    }
  }

  // The casts are safe as far as the caller knows its statement's columns; the tables are STRICT.
  get<Row>(sql: string, params: SqlValue[] = []): Row | undefined {
    return this.#use(sql, true, (statement) => statement.get(params) as Row | undefined);
  }

  /**
   * `get`, for the statement that takes a snapshot, and so may find the database locked. libsql then
   * leaves it running, with its parameters, and it would hold on to later snapshots until it ends.
   */
  getFirst<Row>(sql: string, params: SqlValue[] = []): Row | undefined {
    if (this.#interrupted) this.get(...this.#interrupted);
    this.#interrupted = undefined;
    try {
      return this.get(sql, params);
    } catch (error) {
      if (hasCode(error, "EBUSY")) this.#interrupted = [sql, params];
      throw error;
    }
  }

  all<Row>(sql: string, params: SqlValue[]): Row[] {
    return this.#use(sql, true, (statement) => statement.all(params) as Row[]);
  }

  run(sql: string, params: SqlValue[] = []): number {
    return this.#use(sql, false, (statement) => statement.run(params).changes);
  }

  pragma(name: string): unknown {
    return this.get<unknown[]>(`PRAGMA ${name}`)?.[0];
  }

  /** libsql keeps the descriptor until the statements have been garbage-collected. */
  close(): void {
    this.#statements.clear();
    this.#db.close();
  }

  #use<T>(sql: string, givesRows: boolean, work: (statement: Libsql.Statement) => T): T {
    try {
      let statement = this.#statements.get(sql);
      if (!statement) {
        statement = this.#db.prepare(sql);
        this.#statements.set(sql, givesRows ? statement.raw() : statement);
      }
      return work(statement);
    } catch (error) {
      const failure = this.#failure(error);
      // A failed statement keeps its old parameters. A busy one is still running, and its retry ends it.
      if (failure.code !== "EBUSY") this.#statements.delete(sql);
      throw failure;
    }
  }

  #failure(cause: unknown, fallback: number = 0): FsError {
    const { rawCode = fallback, message }: { rawCode?: number; message?: string } = Object(cause);
    const primary = rawCode === SQLITE_IOERR_SHMSIZE ? SQLITE_FULL : rawCode & 0xff;
    const [code, reason] = FAILURES[primary] ?? ["EIO", `the store failed: ${message}`];
    return new FsError(code, this.#location, reason, { cause });
  }
}
