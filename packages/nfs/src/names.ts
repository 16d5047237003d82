import { isUtf8 } from "node:buffer";
import { MAX_NAME_BYTES } from "./limits.js";
import { Refusal, Status } from "./status.js";
import type { XdrReader } from "./xdr.js";

/** Reads a path. Bytes that are not UTF-8 are refused: decoded loosely, two names could be one. */
export function readPath(args: XdrReader, limit: number): string {
  const bytes = args.opaque();
  if (bytes.length > limit) throw new Refusal(Status.NAMETOOLONG);
  const text = bytes.toString();
  const garbled = text.includes("\uFFFD") && !isUtf8(bytes);
  if (garbled || text === "" || text.includes("\0")) throw new Refusal(Status.INVAL);
  return text;
}

/** Reads a name to look up, which may be `.` or `..`. */
export function readName(args: XdrReader): string {
  const name = readPath(args, MAX_NAME_BYTES);
  if (name.includes("/")) throw new Refusal(Status.INVAL);
  return name;
}

/** Reads a name to make, move or remove. `.` and `..` are refused with `dotStatus`. */
export function readEntryName(args: XdrReader, dotStatus: Status): string {
  const name = readName(args);
  if (name === "." || name === "..") throw new Refusal(dotStatus);
  return name;
}
