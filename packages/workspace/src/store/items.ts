import { plainBytes } from "./blobs.js";
import { type Database, keyRange, type Transaction } from "./database.js";
import type { Place } from "./pins.js";
import type { Item } from "./shelf.js";

const PAGE = 1000;

/** A pin's place, and whether its branch starts from another. */
export interface Viewpoint extends Place {
  readonly linked: boolean;
}

/** A `null` value hides the key's items in lower layers. */
type Stored = [value: Buffer | null, blob: string | null];

const ANCESTORS = `WITH RECURSIVE ancestors (branch, step) AS (
  SELECT branch, step FROM pins WHERE id = ?1 AND role = 'link'
  UNION ALL
  SELECT pins.branch, pins.step FROM ancestors JOIN pins ON pins.id = ancestors.branch AND role = 'link'
)`;

const GET_INHERITED = `${ANCESTORS}
  SELECT value, blob FROM ancestors CROSS JOIN items
  WHERE items.branch = ancestors.branch AND key = ?2 AND items.step = (
    SELECT max(step) FROM items own WHERE own.branch = ancestors.branch AND key = ?2 AND own.step <= ancestors.step
  ) ORDER BY items.step DESC LIMIT 1`;

const GET_WITH_SMALL_BLOB = `SELECT value, (
    SELECT bytes FROM contents
    WHERE id = (SELECT id FROM blobs WHERE hash = items.blob LIMIT 1) AND length(bytes) <= 32768
  ) FROM pins CROSS JOIN items
  WHERE pins.id = ?1 AND items.branch = pins.branch AND key = ?2 AND items.step <= pins.step
  ORDER BY items.step DESC LIMIT 1`;

// The `+` keeps the planner on the primary key.
const SCAN_BRANCH = `SELECT items.key, value, blob FROM (
    SELECT key, max(step) AS step FROM items WHERE branch = ?1 AND +step <= ?2 AND key >= ?3 AND key < ?4
    GROUP BY key ORDER BY key LIMIT ?5
  ) newest CROSS JOIN items
  WHERE branch = ?1 AND items.key = newest.key AND items.step = newest.step ORDER BY newest.key`;

/** What a pin sees from, if the pin exists. */
export async function viewpointOf(tx: Transaction, pin: number): Promise<Viewpoint | undefined> {
  const row = await tx.get<[number, number, number | null]>(
    `SELECT pin.branch, pin.step, link.id FROM pins pin
     LEFT JOIN pins link ON link.id = pin.branch AND link.role = 'link' WHERE pin.id = ?1`,
    pin,
  );
  return row && { branch: row[0], step: row[1], linked: row[2] !== null };
}

/** The item of a key, as seen from `at`. */
export async function getItem(
  tx: Transaction,
  at: Viewpoint,
  key: string,
): Promise<Item | undefined> {
  const bytes = Buffer.from(key);
  let row = await tx.get<Stored>(
    "SELECT value, blob FROM items WHERE branch = ?1 AND key = ?2 AND step <= ?3 ORDER BY step DESC LIMIT 1",
    at.branch,
    bytes,
    at.step,
  );
  if (!row && at.linked) row = await tx.get<Stored>(GET_INHERITED, at.branch, bytes);
  return row && toItem(key, row);
}

/** The value and the blob that a pin sees for a key, if they are in its own branch and the blob is small. */
export async function glanceAtItem(
  db: Database,
  pin: number,
  key: string,
): Promise<{ value: string; bytes: Uint8Array } | undefined> {
  type Row = [value: Buffer | null, bytes: Buffer | null];
  const params = [pin, Buffer.from(key)];
  const row = await (db.readRow?.<Row>(GET_WITH_SMALL_BLOB, params) ??
    db.read((tx) => tx.get<Row>(GET_WITH_SMALL_BLOB, ...params)));
  return row?.[0] && row[1] ? { value: row[0].toString(), bytes: plainBytes(row[1]) } : undefined;
}

/** A range of items, as seen from `at`. */
export async function scanItems(
  tx: Transaction,
  at: Viewpoint,
  prefix: string,
  { after, limit = Infinity }: { after?: string; limit?: number } = {},
): Promise<Item[]> {
  const places: [branch: number, step: number][] = [[at.branch, at.step]];
  if (at.linked) {
    places.push(
      ...(await tx.all<[number, number]>(
        `${ANCESTORS} SELECT branch, step FROM ancestors ORDER BY step DESC`,
        at.branch,
      )),
    );
  }

  const found: Item[] = [];
  // Pages grow, so that a long run of deleted keys takes few queries.
  for (let size = Math.min(limit, PAGE); found.length < limit; size = Math.min(size * 2, PAGE)) {
    const { from, to } = keyRange(prefix, after);
    const rows: [Buffer, ...Stored][] = [];
    // Past the end of a full page, that branch may have keys that were not read.
    let horizon: Buffer | undefined;
    for (const [branch, step] of places) {
      const page = await tx.all<[Buffer, ...Stored]>(SCAN_BRANCH, branch, step, from, to, size);
      const end = page[size - 1]?.[0];
      if (end && (!horizon || end.compare(horizon) < 0)) horizon = end;
      rows.push(...page);
    }
    // The sort is stable, so of equal keys the nearest branch's comes first.
    if (at.linked) rows.sort(([a], [b]) => a.compare(b));
    let previous: Buffer | undefined;
    for (const [key, ...stored] of rows) {
      if (found.length === limit || (horizon && key.compare(horizon) > 0)) break;
      const item = previous?.equals(key) ? undefined : toItem(key.toString(), stored);
      if (item) found.push(item);
      previous = key;
    }
    if (!horizon) break;
    after = horizon.toString();
  }
  return found;
}

/** Sets an item at a place. */
export async function putItem(
  tx: Transaction,
  at: Place,
  { key, value, blob }: Item,
): Promise<void> {
  await putRow(tx, at, Buffer.from(key), Buffer.from(value), blob ?? null);
}

/** Removes an item from the view of `at`. */
export async function deleteItem(tx: Transaction, at: Viewpoint, key: string): Promise<void> {
  const bytes = Buffer.from(key);
  await tx.run(
    "DELETE FROM items WHERE branch = ?1 AND key = ?2 AND step = ?3",
    at.branch,
    bytes,
    at.step,
  );
  if (await getItem(tx, at, key)) await putRow(tx, at, bytes, null, null);
}

/** Writes one row of `items` at a place. */
export async function putRow(
  tx: Transaction,
  { branch, step }: Place,
  key: Buffer,
  value: Buffer | null,
  blob: string | null,
): Promise<void> {
  await tx.run(
    `INSERT INTO items (branch, key, step, value, blob) VALUES (?1, ?2, ?3, ?4, ?5)
     ON CONFLICT (branch, key, step) DO UPDATE SET value = excluded.value, blob = excluded.blob`,
    branch,
    key,
    step,
    value,
    blob,
  );
}

function toItem(key: string, [value, blob]: Stored): Item | undefined {
  return value ? { key, value: value.toString(), blob: blob ?? undefined } : undefined;
}
