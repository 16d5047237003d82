import { writeWcc } from "../attributes.js";
import { readEntryName } from "../names.js";
import { Status } from "../status.js";
import type { Procedure } from "./procedure.js";

/** RFC 1813, section 3.3.14. */
export const rename: Procedure = async ({ args, reply }, from, { volume, handles }) => {
  const fromName = readEntryName(args, Status.INVAL);
  const to = handles.read(args);
  await volume.rename(from, fromName, to, readEntryName(args, Status.INVAL));
  const fromAfter = await volume.peek(from);
  writeWcc(reply, fromAfter);
  writeWcc(reply, to === from ? fromAfter : await volume.peek(to));
};
