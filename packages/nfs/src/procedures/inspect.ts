import { writeAttributes, writePostOp } from "../attributes.js";
import { readName } from "../names.js";
import type { Procedure } from "./procedure.js";

/** RFC 1813, section 3.3.1. */
export const getattr: Procedure = async ({ reply }, id, { volume }) => {
  writeAttributes(reply, await volume.getattr(id));
};

/** RFC 1813, section 3.3.3. */
export const lookup: Procedure = async ({ args, reply }, directory, { volume, handles }) => {
  const found = await volume.lookup(directory, readName(args));
  handles.write(reply, found.id);
  writePostOp(reply, found);
  writePostOp(reply, undefined); // The directory's would double the cost of the commonest call.
};

/** RFC 1813, section 3.3.5. */
export const readlink: Procedure = async ({ reply }, id, { volume }) => {
  const target = await volume.readlink(id);
  writePostOp(reply, await volume.peek(id));
  reply.string(target);
};
