import { isSameTime, readChanges, readTime, writeWcc } from "../attributes.js";
import { Refusal, Status } from "../status.js";
import type { Procedure } from "./procedure.js";

/** RFC 1813, section 3.3.2. */
export const setattr: Procedure = async ({ args, reply }, id, { volume, createVerifiers }) => {
  const changes = readChanges(args);
  const guard = args.boolean() ? readTime(args) : undefined;
  if (guard !== undefined && !isSameTime(guard, (await volume.getattr(id)).ctime)) {
    throw new Refusal(Status.NOT_SYNC);
  }
  // This ends an exclusive creation. Linux makes its verifier from the process and the clock tick,
  // so a second O_EXCL open may well bring the same one, and must fail.
  createVerifiers.delete(id);
  writeWcc(reply, await volume.setattr(id, changes));
};
