import { createHash } from "node:crypto";
import { type CallOptions, FsError } from "@routefs/core";
import { joinPath, parentOf, sameBytes, toBytes, unlessMissing } from "@routefs/core/internal";
import { MAX_COMPARED_BYTES, type Sighting } from "../overlay/base.js";
import { digestOf, digestOfBytes } from "../overlay/content/digest.js";
import type { Seen, StoredFile } from "../overlay/nodes.js";
import type { Overlay } from "../overlay/overlay.js";
import { bytesOf, piecesOf } from "../overlay/pieces.js";
import { originalOf } from "./changes.js";
import { Clash, hasLanded, isUnmoved, mergeWithBase, type Start } from "./plan.js";
import { mergedKey, Sendings } from "./sending.js";
import { textOf } from "./text.js";
import type { ApplyOptions } from "./types.js";

/** A staged file, with what the base had there at first and what it has now. */
export interface FileChange {
  readonly path: string;
  readonly file: StoredFile;
  readonly was: Seen | undefined;
  readonly present: Sighting | undefined;
}

/** Gives the base a staged file's content, or its merge with the base's own. Safe to run again. */
export function writeFile(
  overlay: Overlay,
  change: FileChange,
  options: ApplyOptions,
): Promise<void> {
  const { saves } = change.file;
  return saves ? toHandler(overlay, change, saves, options) : toDisk(overlay, change, options);
}

async function toDisk(overlay: Overlay, change: FileChange, options: ApplyOptions): Promise<void> {
  const { view, journal } = overlay;
  const { path, file, was, present } = change;
  if (await hasLanded(view, path, file, present?.seen, options)) return;
  if (!isUnmoved(was, present?.seen)) {
    const key = mergedKey(path, was?.digest, digestOf(file.content));
    if (present?.seen.digest && present.seen.digest === (await journal.get(key))) return;
    const start = { seen: was, bytes: () => originalOf(view, path) };
    const merged = await mergeUnlessForced(overlay, change, start, options);
    if (merged) {
      await journal.set(key, digestOfBytes(merged));
      return put(overlay, change, merged, options);
    }
  }
  if (file.content.size > MAX_COMPARED_BYTES) return putInPieces(overlay, change, options);
  await put(overlay, change, await bytesOf(view, path, file, options), options);
}

async function toHandler(
  overlay: Overlay,
  change: FileChange,
  saves: readonly string[],
  options: ApplyOptions,
): Promise<void> {
  const { view, journal } = overlay;
  const { path, file, was, present } = change;
  const sendings = new Sendings(journal);
  const sent = await sendings.sentOf(saves, present).catch((error: unknown) => {
    if (options.force && error instanceof Clash) return { kind: "nothing" } as const;
    throw error;
  });
  if (sent.kind === "all") return;

  const staged = await bytesOf(view, path, file, options);
  let start: Start = { seen: was, bytes: () => originalOf(view, path) };
  if (sent.kind === "earlier") {
    const { bytes } = sent;
    const seen = { type: "file", mode: file.mode, size: bytes.length, version: "" } as const;
    start = { seen: { ...seen, digest: digestOfBytes(bytes) }, bytes: async () => bytes };
  }
  if (sent.kind === "branch" && !options.force) {
    // A changed line can be merged twice with one result. What is added would be added twice.
    const original = textOf(await start.bytes());
    if (original === undefined || textOf(staged)?.startsWith(original) !== false) {
      throw new Clash(
        "part of this was committed from a fork or before a restore; discard the change and add what is new, or use force to send all of it",
      );
    }
  }

  const merged = isUnmoved(start.seen, present?.seen)
    ? undefined
    : await mergeUnlessForced(overlay, change, start, options, staged);
  const written = merged ?? staged;
  if (present?.bytes && sameBytes(written, present.bytes)) return;
  await sendings.send(saves, { staged, written, present }, () =>
    put(overlay, change, written, options),
  );
}

/** The merge, or `undefined` if the staged content is to be written as it is. */
async function mergeUnlessForced(
  { view }: Overlay,
  { path, file, present }: FileChange,
  start: Start,
  options: ApplyOptions,
  staged?: Uint8Array,
): Promise<Uint8Array | undefined> {
  if (staged && present?.bytes && sameBytes(staged, present.bytes)) return undefined;
  try {
    return await mergeWithBase(view, path, file, start, present, options);
  } catch (error) {
    const isFile = (present?.seen.type ?? "file") === "file";
    if (options.force && isFile && error instanceof Clash) return undefined;
    throw error;
  }
}

function put(
  { base }: Overlay,
  { path, present }: FileChange,
  bytes: Uint8Array,
  call: CallOptions,
): Promise<void> {
  const condition = present ? { ifVersion: present.seen.version } : { exclusive: true };
  return base.driver.writeFile(path, bytes, { ...call, ...condition, exists: !!present });
}

/** Builds a large file beside its place and moves it there, so that no reader sees a part of it. */
async function putInPieces(
  { base, view }: Overlay,
  { path, file, present }: FileChange,
  call: CallOptions,
): Promise<void> {
  const { driver } = base;
  // The same on each run, so that a run replaces what an interrupted one left.
  const tag = createHash("sha256").update(path).digest("hex").slice(0, 16);
  const part = joinPath(parentOf(path), `.routefs-${tag}.part`);
  try {
    await driver.writeFile(part, toBytes(""), { ...call, exists: false });
    const mode = present?.seen.mode ?? file.mode;
    if (mode !== 0o644)
      await driver.setAttributes(part, { mode: mode | 0o200, mtime: undefined }, call);
    for await (const piece of piecesOf(view, path, file, call))
      await driver.writeRange(part, "end", piece, call);
    if (!(mode & 0o200)) await driver.setAttributes(part, { mode, mtime: undefined }, call);
    if (!isUnmoved(present?.seen, (await base.seeAfresh(path, call))?.seen))
      throw new FsError("ECONFLICT", path);
    await driver.rename(part, path, call);
  } catch (error) {
    await unlessMissing(driver.remove(part, false, {}));
    throw error;
  }
}
