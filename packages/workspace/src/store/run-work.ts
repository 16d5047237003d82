import type { SqlValue, Subject, Transaction, Work } from "./database.js";

const ENDED = new Error("A transaction of the store was used after its end");

/** What is known of a transaction once it has begun. */
export type Moment = Pick<Transaction, "dialect" | "now" | "stamp" | "nextStamp">;

/** How a database runs the statements of a `Transaction`: at once, or by a promise. */
export interface Statements {
  get<Row extends unknown[]>(sql: string, params: SqlValue[]): Soon<Row | undefined>;
  all<Row extends unknown[]>(sql: string, params: SqlValue[]): Soon<Row[]>;
  run(sql: string, params: SqlValue[]): Soon<number>;
  /** Left out where a writer has the whole database. */
  hold?(subject: Subject): Promise<void>;
}

type Soon<T> = T | Promise<T>;

/**
 * Runs `work` in a transaction that has begun, and resolves only if that may be committed. A failed
 * statement can roll it back, so one fails all that follow, even if `work` catches the error.
 */
export async function runWork<T>(
  { dialect, now, stamp, nextStamp }: Moment,
  statements: Statements,
  work: Work<T>,
): Promise<T> {
  let refusal: unknown;
  const fail = (error: unknown): Promise<never> => Promise.reject((refusal ??= error));
  const step = <R>(statement: () => Soon<R>): Promise<R> => {
    if (refusal) return fail(refusal);
    try {
      const result = statement();
      return result instanceof Promise ? result.catch(fail) : Promise.resolve(result);
    } catch (error) {
      return fail(error);
    }
  };
  try {
    const result = await work({
      dialect,
      now,
      stamp,
      nextStamp,
      get: (sql, ...params) => step(() => statements.get(sql, params)),
      all: (sql, ...params) => step(() => statements.all(sql, params)),
      run: (sql, ...params) => step(() => statements.run(sql, params)),
      hold: (subject) => step(() => statements.hold?.(subject)),
    });
    if (refusal) throw refusal;
    return result;
  } finally {
    refusal ??= ENDED;
  }
}
