import type { CallOptions } from "@routefs/core";
import { toBytes } from "@routefs/core/internal";
import type { Sighting } from "../overlay/base.js";
import type { Directory, Link, Redirect, Seen, StoredFile } from "../overlay/nodes.js";
import type { View } from "../overlay/view.js";
import { comparable, digestOfFile, sizeOf } from "./changes.js";
import { mergeText, textOf } from "./text.js";

const WAY_OUT = "discard the change and make it again, or use force to override the base";

/** Why a change cannot be applied. It ends that change's commit or merge, and no other's. */
export class Clash extends Error {}

/** A clash with what has happened in the base. */
export function baseClash(what: string): Clash {
  return new Clash(`${what} in the base meanwhile; ${WAY_OUT}`);
}

/** What a staged file started from. */
export interface Start {
  readonly seen: Seen | undefined;
  bytes(): Promise<Uint8Array | undefined>;
}

/** Whether the base still has what was seen there. */
export function isUnmoved(was: Seen | undefined, present: Seen | undefined): boolean {
  if (!was || !present || was.type !== present.type) return was?.type === present?.type;
  if (was.type !== "file") return was.target === present.target;
  return was.digest && present.digest
    ? was.digest === present.digest
    : was.version === present.version;
}

/** Whether the base has the very link that is staged, a directory for a directory, or nothing for nothing. */
export function isInPlace(now: Link | Directory | undefined, present: Seen | undefined): boolean {
  return now?.type === present?.type && (now?.type !== "symlink" || now.target === present?.target);
}

/** Whether the base has a staged file's very content at its path. */
export async function hasLanded(
  view: View,
  path: string,
  file: StoredFile | Redirect,
  present: Seen | undefined,
  call: CallOptions,
): Promise<boolean> {
  if (present?.type !== "file" || present.size !== sizeOf(file)) return false;
  const digest = present.digest ?? (await view.base.digest(path, call));
  return digest === (await digestOfFile(view, file, call));
}

/** The content that holds both a staged edit and what the base has done since. Throws a `Clash`. */
export async function mergeWithBase(
  view: View,
  path: string,
  file: StoredFile | Redirect,
  start: Start,
  present: Sighting | undefined,
  call: CallOptions,
): Promise<Uint8Array> {
  if (!present) throw baseClash("it was deleted");
  if (!start.seen) throw baseClash("an entry of this name was made");
  if (present.seen.type !== "file") throw baseClash(`it became a ${present.seen.type}`);
  const staged = await comparable(view, path, file, call);
  const merged = mergeBytes(await start.bytes(), staged, present.bytes, !!present.seen.handled);
  if (typeof merged === "string") throw baseClash(merged);
  return merged;
}

/** Merges three ways, or says what stands in the way. `later` is the side that came second. */
export function mergeBytes(
  start: Uint8Array | undefined,
  later: Uint8Array | undefined,
  earlier: Uint8Array | undefined,
  handled: boolean,
): Uint8Array | string {
  const [ancestor, ours, theirs] = [textOf(start), textOf(later), textOf(earlier)];
  if (ancestor === undefined || ours === undefined || theirs === undefined)
    return "it cannot be merged as text, and was changed";
  const merged = mergeText(ancestor, ours, theirs);
  if (merged !== undefined) return toBytes(merged);
  // What is appended to a thread goes after whatever others have appended.
  if (handled && ours.startsWith(ancestor) && theirs.endsWith("\n"))
    return toBytes(theirs + ours.slice(ancestor.length));
  return "the same lines were changed";
}
