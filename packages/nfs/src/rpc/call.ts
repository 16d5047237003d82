// The call and reply messages of ONC RPC, RFC 5531.

import { XdrError, type XdrReader, XdrWriter } from "../xdr.js";
import { LAST_FRAGMENT, MARK_BYTES } from "./records.js";

const RPC_VERSION = 2;
const Message = { CALL: 0, REPLY: 1 } as const;
const Verdict = { ACCEPTED: 0, DENIED: 1 } as const;
const Denial = { RPC_MISMATCH: 0, AUTH_ERROR: 1 } as const;
const AUTH_BADCRED = 1;

const MAX_AUTH_BYTES = 400;
const MAX_MACHINE_NAME_BYTES = 255;

/** The kinds of credentials that are understood. */
export const Auth = { NONE: 0, UNIX: 1 } as const;

/** How an accepted call went, as far as RPC is concerned. */
export const Outcome = {
  SUCCESS: 0,
  PROG_UNAVAIL: 1,
  PROG_MISMATCH: 2,
  PROC_UNAVAIL: 3,
  GARBAGE_ARGS: 4,
  SYSTEM_ERR: 5,
} as const;
export type Outcome = (typeof Outcome)[keyof typeof Outcome];

/** Where the results start in an accepted reply, its record mark included. */
export const RESULTS_OFFSET = MARK_BYTES + 24;

/** The other end of a connection. */
export interface Peer {
  readonly address: string;
  readonly port: number;
}

/** One request, and the reply that is being written for it. */
export class Call {
  readonly peer: Peer;
  readonly xid: number;
  readonly program: number = 0;
  readonly version: number = 0;
  readonly procedure: number = 0;
  /** Who the client says is asking; `undefined` under AUTH_NONE. */
  readonly uid: number | undefined;
  /** If so, the reply is complete already. */
  readonly denied: boolean = false;
  readonly args: XdrReader;
  /** Starts out as a success that awaits its results. */
  readonly reply = new XdrWriter();
  /** The memory that the call may hold. A procedure adds a large reply before its first `await`. */
  weight: number;

  /** Throws an `XdrError` if the record is not a call at all. */
  constructor(record: XdrReader, peer: Peer) {
    this.peer = peer;
    this.args = record;
    this.weight = record.remaining;
    this.xid = record.uint32();
    if (record.uint32() !== Message.CALL) throw new XdrError("the message is not a call");
    this.reply.uint32(0).uint32(this.xid).uint32(Message.REPLY);

    if (record.uint32() !== RPC_VERSION) {
      this.denied = true;
      this.reply.uint32(Verdict.DENIED).uint32(Denial.RPC_MISMATCH);
      this.reply.uint32(RPC_VERSION).uint32(RPC_VERSION);
      return;
    }
    this.program = record.uint32();
    this.version = record.uint32();
    this.procedure = record.uint32();
    try {
      this.uid = readCredentials(record);
      this.reply.uint32(Verdict.ACCEPTED).uint32(Auth.NONE).uint32(0).uint32(Outcome.SUCCESS);
    } catch {
      this.denied = true;
      this.reply.uint32(Verdict.DENIED).uint32(Denial.AUTH_ERROR).uint32(AUTH_BADCRED);
    }
  }

  /** Starts the reply afresh, without the results written so far. */
  restart(outcome: Outcome): XdrWriter {
    return this.reply.rewind(RESULTS_OFFSET - 4).uint32(outcome);
  }

  /** The reply as a record. */
  finish(): Uint8Array[] {
    this.reply.patch(0, LAST_FRAGMENT + this.reply.length - MARK_BYTES);
    return this.reply.pieces();
  }
}

/** Reads the credentials and the verifier, and gives the user that they name. */
function readCredentials(record: XdrReader): number | undefined {
  const flavor = record.enumeration(Auth.UNIX);
  const length = record.length(MAX_AUTH_BYTES);
  const after = record.remaining - length;
  let uid: number | undefined;
  if (flavor === Auth.UNIX) {
    record.skip(4); // stamp
    record.skip(record.length(MAX_MACHINE_NAME_BYTES));
    uid = record.uint32();
    if (record.remaining < after) throw new XdrError("the credentials overrun their length");
  }
  record.skip(record.remaining - after);
  record.skip(4); // the verifier's flavor
  record.skip(record.length(MAX_AUTH_BYTES));
  return uid;
}
