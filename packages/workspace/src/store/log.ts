import { FsError } from "@routefs/core";
import { one, type SqlValue, type Transaction } from "./database.js";
import { checkText } from "./limits.js";
import type { Scope } from "./scope.js";
import type { ShelfEdit } from "./shelf.js";
import type { AuditLog, LogEntry, LogFilter } from "./types.js";

/** How many entries a workspace keeps. Older ones go, a batch at a time. */
const KEPT_ENTRIES = 100_000;
const PRUNE_EVERY = 1000;
const MAX_FIELD_LENGTH = 4096;

/** A change as the overlay reports it. */
export type LoggedChange = Parameters<ShelfEdit["log"]>[0];

/** The columns of a `LogRow`, in its order. */
export const LOG_COLUMNS = "id, kind, name, path, actor, started_at, duration_ms, error";
/** An entry of the audit log as it is stored. */
export type LogRow = [
  id: number,
  kind: LogEntry["kind"],
  name: string,
  path: string | null,
  actor: string | null,
  startedAt: number,
  durationMs: number,
  error: string | null,
];

const INSERT = `INSERT INTO log (workspace, ${LOG_COLUMNS}) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)`;
const MATCHES = `workspace = ?1 AND (kind = ?2 OR ?2 IS NULL) AND (name = ?3 OR ?3 IS NULL)
  AND (actor = ?4 OR ?4 IS NULL) AND started_at >= ?5`;

/** Adds a change to the log. For a checkpoint, a restore or a fork, `path` is the id or the name. */
export function logChange(
  tx: Transaction,
  scope: Scope,
  { action, path, actor, startedAt }: LoggedChange,
): Promise<void> {
  return append(tx, scope, (id) => [
    id,
    "change",
    action,
    field(path),
    field(actor),
    Math.round(startedAt),
    Math.max(0, Date.now() - startedAt),
    null,
  ]);
}

/** Stores an entry under the id that it has. */
export async function insertLogRow(tx: Transaction, workspace: number, row: LogRow): Promise<void> {
  await tx.run(INSERT, workspace, ...row);
}

/** A workspace's `log`. */
export function auditLog(scope: Scope): AuditLog {
  const matching = ({ kind, name, actor, since }: LogFilter): SqlValue[] => [
    scope.id,
    field(kind),
    field(name),
    field(actor),
    since === undefined ? 0 : timeOf(since, "since"),
  ];

  return {
    async record({ tool, durationMs, startedAt, path, actor, error }) {
      checkText(tool, "tool's name");
      if (!Number.isFinite(durationMs) || durationMs < 0)
        throw new FsError("EINVAL", tool, "durationMs is a number, 0 or more");
      const start = timeOf(startedAt ?? new Date(Date.now() - durationMs), "startedAt");
      await scope.write((tx) =>
        append(tx, scope, (id) => [
          id,
          "tool",
          tool,
          field(path),
          field(actor),
          start,
          durationMs,
          field(error),
        ]),
      );
    },

    async list({ limit = 100, before = Number.MAX_SAFE_INTEGER, ...filter } = {}) {
      const count = Math.min(limit, Number.MAX_SAFE_INTEGER);
      if (![count, before].every((each) => Number.isInteger(each) && each >= 0)) {
        throw new FsError("EINVAL", scope.name, "limit and before are whole numbers, 0 or more");
      }
      const rows = await scope.read((tx) =>
        tx.all<LogRow>(
          `SELECT ${LOG_COLUMNS} FROM log WHERE ${MATCHES} AND id < ?6 ORDER BY id DESC LIMIT ?7`,
          ...matching(filter),
          before,
          count,
        ),
      );
      return rows.map(([id, kind, name, path, actor, startedAt, durationMs, error]) => ({
        id,
        kind,
        name,
        path: path ?? undefined,
        actor: actor ?? undefined,
        startedAt: new Date(startedAt),
        durationMs,
        error: error ?? undefined,
      }));
    },

    async totals(filter) {
      const rows = await scope.read((tx) =>
        tx.all<[string, number, number, number]>(
          `SELECT name, count(*), count(error), sum(duration_ms) FROM log WHERE ${MATCHES}
           GROUP BY name ORDER BY count(*) DESC, name`,
          ...matching({ ...filter, kind: "tool" }),
        ),
      );
      return rows.map(([tool, calls, errors, durationMs]) => ({ tool, calls, errors, durationMs }));
    },
  };
}

async function append(
  tx: Transaction,
  { id: workspace }: Scope,
  row: (id: number) => LogRow,
): Promise<void> {
  const [last] = await one<[number | null]>(
    tx,
    "SELECT max(id) FROM log WHERE workspace = ?1",
    workspace,
  );
  const id = (last ?? 0) + 1;
  await insertLogRow(tx, workspace, row(id));
  if (id % PRUNE_EVERY === 0)
    await tx.run("DELETE FROM log WHERE workspace = ?1 AND id <= ?2", workspace, id - KEPT_ENTRIES);
}

/** Odd text is cut or marked, since a change must not fail for the sake of its log entry. */
function field(text: string | undefined): string | null {
  return text == null ? null : String(text).slice(0, MAX_FIELD_LENGTH).replaceAll("\0", "\uFFFD");
}

function timeOf(date: Date, what: string): number {
  if (date instanceof Date && !Number.isNaN(date.getTime())) return date.getTime();
  throw new FsError("EINVAL", String(date), `${what} is a valid Date`);
}
