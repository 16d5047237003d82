import { closeSync, existsSync, mkdirSync, openSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { FsError } from "@routefs/core";
import { fileError } from "../file-error.js";
import { Connection } from "./connection.js";
import { FORMAT_VERSION, migrate } from "./migrations.js";
import { patiently } from "./patience.js";
import { APPLICATION_ID } from "./schema.js";

const SETTINGS = `
  PRAGMA synchronous = NORMAL;
  PRAGMA cache_size = -64000;
  PRAGMA wal_autocheckpoint = 4000;
  PRAGMA journal_size_limit = 20000000;
`;

/** Connects to a new store that lives in memory. */
export function connectToMemory(): Connection {
  const connection = new Connection(":memory:");
  initialise(connection);
  return connection;
}

/** Connects to the store at an absolute path, creating it if there is none. */
export async function connectToFile(path: string): Promise<Connection> {
  const blank = examine(path);
  const connection = new Connection(path);
  try {
    await patiently(() => {
      if (blank) initialise(connection);
      connection.exec("PRAGMA journal_mode = WAL; SELECT 1 FROM pins LIMIT 1");
      // Until that first read, a process that was closing could still switch the mode back.
      if (connection.pragma("journal_mode") !== "wal") {
        throw new FsError(
          "EBUSY",
          path,
          "the store cannot keep a write-ahead log; put it on a local disk",
        );
      }
      checkFormat(connection, path);
      if (connection.pragma("user_version") !== FORMAT_VERSION) migrate(connection);
      connection.exec(SETTINGS);
    });
    return connection;
  } catch (error) {
    connection.close();
    throw error;
  }
}

/**
 * Whether the file has yet to become a store. It refuses a foreign one without so much as a lock.
 * Only SQLite may open an existing file: closing any other descriptor drops this process's locks.
 */
function examine(path: string): boolean {
  createPrivately(path);
  const { size } = statSync(path);
  if (size === 0) return true;

  const hasLog = existsSync(`${realpathSync(path)}-wal`);
  const probe = new Connection(path, `${pathToFileURL(path).href}?immutable=1`);
  try {
    // This lets the header be read while another process is extending the file.
    probe.exec("PRAGMA writable_schema = ON");
    const untouched = ["application_id", "user_version", "schema_version"].every(
      (name) => probe.pragma(name) === 0,
    );
    // What `initialise` leaves between its two transactions.
    if (untouched && !hasLog && probe.pragma("auto_vacuum") === 1) return true;
    checkFormat(probe, path);
    return false;
  } finally {
    probe.close();
  }
}

function createPrivately(path: string): void {
  try {
    if (!existsSync(path)) {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      closeSync(openSync(path, "a", 0o600));
    }
  } catch (error) {
    throw fileError(error, path);
  }
  if (!statSync(path).isFile()) {
    throw new FsError(
      "EINVAL",
      path,
      "a store is a file, and this is not one; name a file such as state.db",
    );
  }
}

function checkFormat(connection: Connection, path: string): void {
  if (connection.pragma("application_id") !== APPLICATION_ID) {
    throw new FsError(
      "EINVAL",
      path,
      "this is not a routefs store, and was left as it is; name another file",
    );
  }
  const version = Number(connection.pragma("user_version"));
  if (version < 1 || version > FORMAT_VERSION) {
    throw new FsError(
      "ENOTSUP",
      path,
      `this store has format ${version}, and this routefs reads format ${FORMAT_VERSION}; upgrade routefs`,
    );
  }
}

/** Runs before the log is switched on, so that the file's own header says what it is. */
function initialise(connection: Connection): void {
  connection.exec("PRAGMA auto_vacuum = FULL");
  migrate(connection);
}
