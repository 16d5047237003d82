import { FsError } from "@routefs/core";
import { Turns } from "@routefs/core/internal";
import { Calls } from "../calls.js";
import type { Database, SqlValue, Subject, Work } from "../database.js";
import { withoutPassword } from "../location.js";
import { runWork, type Statements } from "../run-work.js";
import { checkFormat, migrate } from "./migrations.js";
import { beginRead, beginWrite, hold, type Beginning } from "./scripts.js";
import type { Session } from "./session.js";
import { Sessions, type Patience } from "./sessions.js";

const PATIENCE: Patience = {
  connectMs: 10_000,
  lockMs: 30_000,
  stallMs: 15_000,
  answerMs: 120_000,
};

/** Opens the store in a PostgreSQL database, creating its schema if need be. */
export async function openPostgres(url: string, patience?: Partial<Patience>): Promise<Database> {
  const db = new Postgres(url, { ...PATIENCE, ...patience });
  try {
    await db.migrate();
    return db;
  } catch (error) {
    await db.close();
    throw error;
  }
}

class Postgres implements Database {
  readonly location: string;
  readonly #patience: Patience;
  readonly #calls: Calls;
  /** Apart, so that writers who wait for locks hold up no reader. */
  readonly #readers: Sessions;
  readonly #writers: Sessions;
  /** One subject's writers queue here, and so take one connection between them. */
  readonly #turns = new Turns();

  constructor(url: string, patience: Patience) {
    this.location = withoutPassword(url);
    this.#patience = patience;
    this.#calls = new Calls(this.location);
    this.#readers = new Sessions(url, patience);
    this.#writers = new Sessions(url, patience);
  }

  migrate(): Promise<void> {
    return migrate(this.#readers, this.location, this.#patience);
  }

  read<T>(work: Work<T>): Promise<T> {
    return this.#read(this.#patience, work);
  }

  snapshot<T>(work: Work<T>): Promise<T> {
    // It holds no writer up, and may well wait for a slow disk.
    return this.#read({ ...this.#patience, stallMs: 0 }, work);
  }

  write<T>(work: Work<T>, subject: Subject = "store"): Promise<T> {
    const deadline = performance.now() + this.#patience.lockMs;
    return this.#calls.admit(() =>
      this.#turns.take(JSON.stringify(subject), async () => {
        if (performance.now() > deadline) {
          const reason = "earlier writes are taking too long; nothing was changed, so try again";
          throw new FsError("EAGAIN", this.location, reason);
        }
        const script = beginWrite(subject, this.#patience);
        const [session, beginning] = await this.#writers.begin<Beginning>(script);
        let result: T;
        try {
          result = await this.#run(session, beginning, work);
        } catch (error) {
          await session.rollBack();
          throw error;
        }
        await session.commit();
        return result;
      }),
    );
  }

  /** The server's vacuum does this. */
  async shrink(): Promise<void> {}

  close(): Promise<void> {
    return this.#calls.close(async () => {
      await Promise.all([this.#readers.close(), this.#writers.close()]);
    });
  }

  #read<T>(patience: Patience, work: Work<T>): Promise<T> {
    return this.#calls.admit(async () => {
      const [session, beginning] = await this.#readers.begin<Beginning>(beginRead(patience));
      try {
        return await this.#run(session, beginning, work);
      } finally {
        // The answer does not depend on this round trip.
        void session.rollBack();
      }
    });
  }

  #run<T>(session: Session, [format, now, stamp]: Beginning, work: Work<T>): Promise<T> {
    // A newer routefs may have migrated the store since it was opened.
    checkFormat(format, this.location);
    const statements: Statements = {
      get: async <Row extends unknown[]>(sql: string, params: SqlValue[]) =>
        (await session.query<Row>(sql, params)).rows[0],
      all: async <Row extends unknown[]>(sql: string, params: SqlValue[]) =>
        (await session.query<Row>(sql, params)).rows,
      run: async (sql, params) => (await session.query(sql, params)).rowCount ?? 0,
      hold: async (subject) => void (await session.script(hold(subject))),
    };
    return runWork({ dialect: "postgres", now, stamp }, statements, work);
  }
}
