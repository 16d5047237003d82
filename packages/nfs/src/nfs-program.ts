import { randomBytes } from "node:crypto";
import { BoundedMap } from "@routefs/core/internal";
import type { Volume } from "@routefs/posix";
import type { FileHandles } from "./file-handles.js";
import type { Gate } from "./gate.js";
import { REMEMBERED_CHANGES } from "./limits.js";
import { access } from "./procedures/access.js";
import { fsinfo, fsstat, pathconf, unsupported } from "./procedures/capabilities.js";
import { commit, read, write } from "./procedures/content.js";
import { create, mkdir, symlink } from "./procedures/create.js";
import { FirstPages } from "./procedures/first-pages.js";
import { getattr, lookup, readlink } from "./procedures/inspect.js";
import type { Export, Procedure } from "./procedures/procedure.js";
import { readdir, readdirplus } from "./procedures/readdir.js";
import { remove, rmdir } from "./procedures/remove.js";
import { rename } from "./procedures/rename.js";
import { setattr } from "./procedures/setattr.js";
import { type Call, Outcome } from "./rpc/call.js";
import type { Program } from "./rpc/dispatch.js";
import { DuplicateRequests } from "./rpc/duplicate-requests.js";
import { Refusal, Status, statusOf } from "./status.js";

/** What follows the status of a failure, counted in optional attributes. All are left out. */
const NOTHING = 0;
const POST_OP = 1;
const WCC = 2;

/** NFS version 3, RFC 1813. */
export function nfsProgram(volume: Volume, handles: FileHandles, gate: Gate): Program {
  const duplicates = new DuplicateRequests(REMEMBERED_CHANGES);
  const served: Export = {
    volume,
    handles,
    firstPages: new FirstPages(volume),
    createVerifiers: new BoundedMap(REMEMBERED_CHANGES),
    writeVerifier: randomBytes(8),
  };

  /** A procedure that is safe to repeat. */
  const query = (procedure: Procedure, failure: number) => async (call: Call) => {
    try {
      if (!gate.admits(call)) throw new Refusal(Status.ACCES);
      call.reply.uint32(Status.OK);
      await procedure(call, handles.read(call.args), served);
    } catch (error) {
      fail(call, error, failure);
    }
  };

  /** One that is not. It is remembered behind the checks, where no stranger can crowd it out. */
  const change = (procedure: Procedure, failure: number) =>
    query(
      (call, id) =>
        duplicates.once(call, id, () =>
          procedure(call, id, served).catch((error: unknown) => fail(call, error, failure)),
        ),
      failure,
    );

  return {
    number: 100003,
    version: 3,
    procedures: [
      () => {}, // NULL
      query(getattr, NOTHING),
      change(setattr, WCC),
      query(lookup, POST_OP),
      query(access, POST_OP),
      query(readlink, POST_OP),
      query(read, POST_OP),
      change(write, WCC),
      change(create, WCC),
      change(mkdir, WCC),
      change(symlink, WCC),
      query(unsupported, WCC), // MKNOD
      change(remove, WCC),
      change(rmdir, WCC),
      change(rename, WCC + WCC),
      query(unsupported, POST_OP + WCC), // LINK
      query(readdir, POST_OP),
      query(readdirplus, POST_OP),
      query(fsstat, POST_OP),
      query(fsinfo, POST_OP),
      query(pathconf, POST_OP),
      change(commit, WCC), // A repeat must hear of the first one's refusal.
    ],
  };
}

function fail(call: Call, error: unknown, absentAttributes: number): void {
  const status = statusOf(error);
  const reply = call.restart(Outcome.SUCCESS).uint32(status);
  for (let count = 0; count < absentAttributes; count++) reply.boolean(false);
}
