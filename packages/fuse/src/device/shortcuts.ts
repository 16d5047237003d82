import { isBeingSpawned } from "../caller.js";
import { Fields } from "../wire/fields.js";
import { END_OF_DIRECTORY, Opcode, REQUEST_HEADER_BYTES } from "../wire/protocol.js";
import { emptyReply, openReply } from "../wire/reply.js";
import { decodeHeader, type Header } from "../wire/request.js";
import type { Struct } from "../wire/struct.js";
import { send } from "./send.js";

/** The volume keeps no count of the kernel's references, and these take no reply. */
const IGNORED = new Set<number>([Opcode.FORGET, Opcode.BATCH_FORGET]);

/** On the reading thread, deals with a request that needs no volume. Says whether it did. */
export function settleAtOnce(device: number, message: Buffer): boolean {
  const header = decodeHeader(message);
  if (!header || IGNORED.has(header.opcode)) return true;
  const reply = fixedReply(header, message);
  if (reply) send(device, reply.asReply(header.unique));
  return reply !== undefined;
}

function fixedReply({ opcode, pid }: Header, message: Buffer): Struct | undefined {
  switch (opcode) {
    case Opcode.OPENDIR:
      // Refusing this would save the round trip, but the kernel would then cache listings.
      return openReply({ handle: 0, direct: false, flushes: true });
    case Opcode.RELEASEDIR:
      return emptyReply();
    case Opcode.READDIR:
    case Opcode.READDIRPLUS: {
      const cookie = new Fields(message, REQUEST_HEADER_BYTES).skip(8).u64();
      return cookie === END_OF_DIRECTORY ? emptyReply() : undefined;
    }
    case Opcode.FLUSH:
      // A new child closes its copies of our open files, while `spawn` blocks the serving thread.
      return isBeingSpawned(pid) ? emptyReply() : undefined;
    default:
      return undefined;
  }
}
