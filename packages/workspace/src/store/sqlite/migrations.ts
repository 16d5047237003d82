import { SERVER_TABLES } from "../server-tables.js";
import type { Connection } from "./connection.js";
import { SCHEMA } from "./schema.js";
import { SIZES } from "./sizes.js";

const HISTORY = `
CREATE TABLE history_sources (
  source TEXT PRIMARY KEY,
  meta TEXT NOT NULL,
  bytes INTEGER NOT NULL,
  last_entry INTEGER NOT NULL,
  changed_at INTEGER NOT NULL
) STRICT;

CREATE TABLE history_files (
  source TEXT NOT NULL,
  path TEXT NOT NULL,
  last_version INTEGER NOT NULL,
  undo_version INTEGER,
  PRIMARY KEY (source, path)
) STRICT, WITHOUT ROWID;

CREATE TABLE history_versions (
  source TEXT NOT NULL,
  path TEXT NOT NULL,
  number INTEGER NOT NULL,
  cause TEXT NOT NULL,
  actor TEXT,
  kept_at INTEGER NOT NULL,
  used_at INTEGER NOT NULL,
  size INTEGER NOT NULL,
  digest TEXT NOT NULL,
  content BLOB NOT NULL,
  PRIMARY KEY (source, path, number)
) STRICT;
CREATE INDEX history_versions_by_use ON history_versions (source, used_at);

CREATE TABLE history_log (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  source TEXT NOT NULL,
  position INTEGER NOT NULL,
  action TEXT NOT NULL,
  path TEXT NOT NULL,
  target TEXT,
  actor TEXT,
  started_at INTEGER NOT NULL,
  outcome TEXT NOT NULL,
  error TEXT,
  version_before INTEGER,
  version_after INTEGER
) STRICT;
CREATE INDEX history_log_by_position ON history_log (source, position);
CREATE INDEX history_log_by_time ON history_log (source, started_at);

CREATE TABLE history_drafts (
  source TEXT NOT NULL,
  directory TEXT NOT NULL,
  name TEXT NOT NULL,
  saved_at INTEGER NOT NULL,
  content BLOB NOT NULL,
  base BLOB,
  PRIMARY KEY (source, directory, name)
) STRICT;

CREATE TABLE history_locks (
  source TEXT NOT NULL,
  path TEXT NOT NULL,
  holder TEXT NOT NULL,
  taken_at INTEGER NOT NULL,
  expires_at INTEGER NOT NULL,
  PRIMARY KEY (source, path)
) STRICT, WITHOUT ROWID;
`;

/** The step at index N makes format N + 1 of format N. Add to the end, and to docs/store.md. */
const MIGRATIONS = [SCHEMA, HISTORY + SIZES + SERVER_TABLES.sqlite];

/** `PRAGMA user_version` of a store that is up to date. */
export const FORMAT_VERSION: number = MIGRATIONS.length;

/** Brings a blank or older store up to date, wholly or not at all. */
export function migrate(connection: Connection): void {
  try {
    connection.exec("BEGIN IMMEDIATE");
    // Read under the lock, since another process may just have done the work.
    const version = Number(connection.pragma("user_version"));
    if (version < FORMAT_VERSION) {
      for (const step of MIGRATIONS.slice(version)) connection.exec(step);
      connection.exec(`PRAGMA user_version = ${FORMAT_VERSION}`);
    }
    connection.commit();
  } finally {
    connection.rollBack();
  }
}
