import { constants as file } from "node:fs";
import { constants } from "node:os";
import type { Volume } from "@routefs/posix";
import { Refusal } from "../wire/protocol.js";
import type { Header } from "../wire/request.js";

const { EACCES, EROFS } = constants.errno;

/** Refuses unless the caller, who is always the owner, may do all that is in an `access` mask. */
export async function checkAccess(volume: Volume, header: Header, mask: number): Promise<void> {
  if (mask & file.W_OK && volume.readOnly) throw new Refusal(EROFS);
  const { type, mode, handled } = await volume.getattr(header.node);
  // Even a directory that takes no new records takes an editor's temporary files.
  if (type !== "file") return;
  let allowed = mode >> 6;
  // Root passes over permission bits, but cannot write where there is no handler.
  if (header.uid === 0 && !handled) allowed = file.R_OK | file.W_OK | (mode & 0o111 && file.X_OK);
  if (mask & ~allowed) throw new Refusal(EACCES);
}
