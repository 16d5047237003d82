/** A parameter of a statement. Text holds no NUL: what might is passed as bytes. */
export type SqlValue = string | number | Uint8Array | null;

/**
 * What writers take turns on: a family of workspaces, by its id, or anything else, by a name. A
 * writer holds the subject of all that it checks and changes.
 */
export type Subject = number | string;

/** Runs SQL that SQLite and PostgreSQL both understand, with parameters written `?1`, `?2`. */
export interface Transaction {
  readonly dialect: "sqlite" | "postgres";
  /** When it began, by the database's clock, on which all machines agree. */
  readonly now: number;
  /** Equal in two transactions only if they began in the same state. */
  readonly stamp: string | undefined;
  /** The stamp of the state that a writer's commit leaves, if the database can tell. */
  readonly nextStamp?: string | undefined;
  /** The first row. `Row` lists the types of the statement's columns. */
  get<Row extends unknown[]>(sql: string, ...params: SqlValue[]): Promise<Row | undefined>;
  all<Row extends unknown[]>(sql: string, ...params: SqlValue[]): Promise<Row[]>;
  /** Gives the number of rows changed. */
  run(sql: string, ...params: SqlValue[]): Promise<number>;
  /** Waits for a further subject, and keeps it to the end. Families come before workspaces' names. */
  hold(subject: Subject): Promise<void>;
}

/** The work of one transaction. It must not start another. */
export type Work<T> = (tx: Transaction) => Promise<T>;

/** All that a store needs of a database. An implementation brings its own schema and triggers. */
export interface Database {
  /** For messages. It holds no secret. */
  readonly location: string;
  /** Sees one moment, which is no earlier than the call. */
  read<T>(work: Work<T>): Promise<T>;
  /** A `read` of one statement's first row, where that is quicker than a transaction. */
  readRow?<Row extends unknown[]>(sql: string, params: SqlValue[]): Promise<Row | undefined>;
  /** All or nothing, and one writer at a time for each subject. Those that name none share one. */
  write<T>(work: Work<T>, subject?: Subject): Promise<T>;
  /** Like `read`, for long work that must not hold up other calls. */
  snapshot<T>(work: Work<T>): Promise<T>;
  /** Returns freed space to the disk, as far as that needs no waiting. */
  shrink(): Promise<void>;
  close(): Promise<void>;
}

/** The row of a statement that always gives one. */
export async function one<Row extends unknown[]>(
  tx: Transaction,
  sql: string,
  ...params: SqlValue[]
): Promise<Row> {
  const row = await tx.get<Row>(sql, ...params);
  if (!row) throw new Error(`The store is damaged: no row for ${sql}`);
  return row;
}

/** The bounds, `from` included and `to` not, of the keys that start with `prefix` and follow `after`. */
export function keyRange(prefix: string, after?: string): { from: Buffer; to: Buffer } {
  const start = Buffer.from(prefix);
  const next = after === undefined ? start : Buffer.from(`${after}\0`);
  // No UTF-8 text has the byte 0xff.
  return {
    from: next.compare(start) > 0 ? next : start,
    to: Buffer.concat([start, Buffer.of(0xff)]),
  };
}
