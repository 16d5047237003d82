import { FsError } from "@routefs/core";
import { hasCode } from "@routefs/core/internal";
import pg from "pg";
import { withoutPassword } from "../location.js";
import { failure } from "./failure.js";
import { Session, watchForLoss } from "./session.js";

/** How long each kind of waiting may take, in milliseconds. */
export interface Patience {
  /** For a connection, new or free. */
  readonly connectMs: number;
  /** For another writer. */
  readonly lockMs: number;
  /** The server's, for a client that has fallen silent in a transaction. */
  readonly stallMs: number;
  /** For a server that has fallen silent. */
  readonly answerMs: number;
}

const POOL_SIZE = 5;

// Ids, sizes and times all stay below 2^53.
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.NUMERIC, Number);

/** A pool of connections. */
export class Sessions {
  readonly #pool: pg.Pool;
  readonly #location: string;

  constructor(url: string, { connectMs, answerMs }: Patience) {
    this.#location = withoutPassword(url);
    this.#pool = new pg.Pool({
      connectionString: withStrictTls(url),
      fallback_application_name: "routefs",
      max: POOL_SIZE,
      connectionTimeoutMillis: connectMs,
      query_timeout: answerMs,
      keepAlive: true,
      allowExitOnIdle: true,
      pipeline: true,
      types,
    });
    // An error that nobody hears ends the process. The pool drops an idle connection that has one.
    this.#pool.on("error", () => {}).on("connect", watchForLoss);
  }

  /** Runs the script that begins a transaction, and gives the first row of its last statement. */
  async begin<Row>(script: string): Promise<[Session, Row]> {
    // A connection may have died unnoticed in the pool. Nothing has been done on it, so take the next.
    for (let stale = this.#pool.idleCount; ; stale--) {
      const session = new Session(await this.#connect(), this.#location);
      try {
        return [session, await session.script<Row>(script)];
      } catch (error) {
        await session.rollBack();
        if (stale === 0 || !hasCode(error, "EAGAIN")) throw error;
      }
    }
  }

  close(): Promise<void> {
    return this.#pool.end();
  }

  async #connect(): Promise<pg.PoolClient> {
    try {
      return await this.#pool.connect();
    } catch (error) {
      // The driver reads the URL, and the files that it names, at this point.
      const { syscall, code, path, name, message }: NodeJS.ErrnoException = Object(error);
      if (syscall === "open" && code === "ENOENT") {
        const reason = `there is no file ${path}; check the URL's sslrootcert, sslcert and sslkey`;
        throw new FsError("EINVAL", this.#location, reason);
      }
      if (syscall === "open" || name === "URIError" || name === "TypeError")
        throw new FsError("EINVAL", this.#location, `the URL cannot be used (${message}); mend it`);
      throw failure(error, this.#location);
    }
  }
}

/** The driver takes these modes for `verify-full`, but warns that a later version will check less. */
function withStrictTls(url: string): string {
  if (/[?&]uselibpqcompat=true(?:&|$)/.test(url)) return url;
  return url.replaceAll(/(?<=[?&]sslmode=)(?:prefer|require|verify-ca)(?=&|$)/g, "verify-full");
}
