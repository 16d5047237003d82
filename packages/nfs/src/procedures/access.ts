import type { Attributes } from "@routefs/posix";
import { writePostOp } from "../attributes.js";
import type { Procedure } from "./procedure.js";

const READ = 0x01;
const LOOKUP = 0x02;
const MODIFY = 0x04;
const EXTEND = 0x08;
const DELETE = 0x10;
const EXECUTE = 0x20;

/** RFC 1813, section 3.3.4. */
export const access: Procedure = async ({ args, reply, uid }, id, { volume }) => {
  const asked = args.uint32();
  const attributes = (await volume.peek(id)) ?? (await volume.getattr(id));
  const mode = effectiveMode(attributes, uid === 0);
  const isDirectory = attributes.type === "directory";

  let granted = 0;
  if (mode & 0o400) granted |= READ;
  if (mode & 0o200 && !volume.readOnly) granted |= MODIFY | EXTEND | (isDirectory ? DELETE : 0);
  if (mode & 0o100) granted |= isDirectory ? LOOKUP : EXECUTE;
  writePostOp(reply, attributes);
  reply.uint32(asked & granted);
};

function effectiveMode({ type, mode, handled }: Attributes, isRoot: boolean): number {
  // Editors put temporary files beside a route. The volume judges each name when it comes.
  if (type === "directory") return handled || isRoot ? 0o700 : mode;
  // Root overrides permissions as it does on a disk, but cannot make up for a missing handler.
  if (handled || !isRoot) return mode;
  return mode & 0o111 ? 0o700 : 0o600;
}
