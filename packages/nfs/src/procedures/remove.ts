import { writeWcc } from "../attributes.js";
import { readEntryName } from "../names.js";
import { Status } from "../status.js";
import type { Procedure } from "./procedure.js";

/** RFC 1813, section 3.3.12. */
export const remove: Procedure = async ({ args, reply }, directory, { volume }) => {
  await volume.unlink(directory, readEntryName(args, Status.INVAL));
  writeWcc(reply, await volume.peek(directory));
};

/** RFC 1813, section 3.3.13. */
export const rmdir: Procedure = async ({ args, reply }, directory, { volume }) => {
  await volume.rmdir(directory, readEntryName(args, Status.INVAL));
  writeWcc(reply, await volume.peek(directory));
};
