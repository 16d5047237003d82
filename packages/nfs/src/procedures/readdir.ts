import type { ListedEntry, Volume } from "@routefs/posix";
import { ATTRIBUTES_BYTES, writePostOp } from "../attributes.js";
import { HANDLE_BYTES } from "../file-handles.js";
import { MAX_LISTING_BYTES } from "../limits.js";
import type { Call } from "../rpc/call.js";
import { Refusal, Status } from "../status.js";
import { byteLength, padded, type XdrReader, type XdrWriter } from "../xdr.js";
import type { Export, Procedure } from "./procedure.js";

/** Status, the directory's attributes, the cookie verifier, the list's end and `eof`. */
const FRAME_BYTES = 4 + (4 + ATTRIBUTES_BYTES) + 8 + 4 + 4;
/** "One more follows", file id, the name's length and the cookie. */
const ENTRY_BYTES = 4 + 8 + 4 + 8;
/** What READDIRPLUS adds to an entry: attributes and a handle. */
const PLUS_BYTES = 4 + ATTRIBUTES_BYTES + (4 + 4 + HANDLE_BYTES);

/** How many bytes a client takes. */
interface Budget {
  readonly total: number;
  /** For the entries without their attributes and handles. */
  readonly names: number;
  readonly extraPerEntry: number;
}

interface Page {
  readonly entries: readonly ListedEntry[];
  readonly end: boolean;
}

/** RFC 1813, section 3.3.16. */
export const readdir: Procedure = async (call, directory, { volume }) => {
  const { args, reply } = call;
  const cookie = readCookie(args);
  const budget = { names: Infinity, total: args.uint32(), extraPerEntry: 0 };
  const { entries, end } = await startPage(call, volume, directory, cookie, budget);
  for (const entry of entries) writeEntry(reply, entry);
  reply.boolean(false).boolean(end);
};

/** RFC 1813, section 3.3.17. Attributes that would cost a read are left for a LOOKUP to fetch. */
export const readdirplus: Procedure = async (call, directory, served) => {
  const { args, reply } = call;
  const cookie = readCookie(args);
  const budget = { names: args.uint32(), total: args.uint32(), extraPerEntry: PLUS_BYTES };
  const write = (): Promise<void> => writePagePlus(call, served, directory, cookie, budget);
  if (cookie !== 0) return write();
  return served.firstPages.send(`${directory} ${budget.names} ${budget.total}`, reply, write);
};

async function writePagePlus(
  call: Call,
  { volume, handles }: Export,
  directory: number,
  cookie: number,
  budget: Budget,
): Promise<void> {
  const { reply } = call;
  const { entries, end } = await startPage(call, volume, directory, cookie, budget);
  const known = await volume.peekAll(entries.map((entry) => entry.id));

  entries.forEach((entry, index) => {
    const attributes = known[index];
    writeEntry(reply, entry);
    writePostOp(reply, attributes);
    // A handle alone would invite a client to make an inode whose type it does not know.
    reply.boolean(attributes !== undefined);
    if (attributes) handles.write(reply, entry.id);
  });
  reply.boolean(false).boolean(end);
}

function readCookie(args: XdrReader): number {
  const cookie = args.uint64();
  args.skip(8); // The verifier: a volume's cookies stay valid, so there is nothing to verify.
  if (!Number.isSafeInteger(cookie)) throw new Refusal(Status.BAD_COOKIE);
  return cookie;
}

/** Gives the entries that fit the budget, and writes the reply up to the first of them. */
async function startPage(
  call: Call,
  volume: Volume,
  directory: number,
  cookie: number,
  budget: Budget,
): Promise<Page> {
  const room = Math.min(budget.total, MAX_LISTING_BYTES) - FRAME_BYTES;
  if (room < 0) throw new Refusal(Status.TOOSMALL);
  call.weight += room;

  const smallest = ENTRY_BYTES + padded(1);
  const most = Math.min(room / (smallest + budget.extraPerEntry), budget.names / smallest);
  const { entries, end } = await volume.readdir(directory, cookie, Math.max(1, Math.floor(most)));

  let count = 0;
  let used = 0;
  for (const { name } of entries) {
    const next = used + ENTRY_BYTES + padded(byteLength(name)) + budget.extraPerEntry;
    const forNames = next - (count + 1) * budget.extraPerEntry;
    if (next > room || (count > 0 && forNames > budget.names)) break;
    used = next;
    count++;
  }
  if (count === 0 && entries.length > 0) throw new Refusal(Status.TOOSMALL);

  call.reply.reserve(FRAME_BYTES + used);
  writePostOp(call.reply, await volume.peek(directory));
  call.reply.uint64(0); // the cookie verifier
  return { entries: entries.slice(0, count), end: end && count === entries.length };
}

function writeEntry(reply: XdrWriter, { id, name, cookie }: ListedEntry): void {
  reply.boolean(true).uint64(id).string(name).uint64(cookie);
}
