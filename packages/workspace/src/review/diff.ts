import type { CallOptions } from "@routefs/core";
import { hasCode, toBytes } from "@routefs/core/internal";
import { MAX_COMPARED_BYTES } from "../overlay/base.js";
import type { Node, Seen } from "../overlay/nodes.js";
import { retrying } from "../overlay/outdated.js";
import type { Overlay } from "../overlay/overlay.js";
import type { View } from "../overlay/view.js";
import { chosenRows, comparable, isChanged, originalOf, rootsOf } from "./changes.js";
import { patchFor, quoted, type Side } from "./patch.js";
import type { Selection } from "./types.js";

const MAX_PATCH_LENGTH = 128 * 1024 * 1024;
const TOO_LARGE = `it is over ${MAX_COMPARED_BYTES / 1024 / 1024} MiB`;

/** A side, none, or the reason why it cannot be shown. */
type Shown = Side | undefined | string;

/** The chosen changes as one patch. What it leaves out is named above it, in lines that git skips. */
export async function diff(overlay: Overlay, selection: Selection): Promise<string> {
  const { view } = overlay;
  const roots = await rootsOf(overlay, selection);
  return retrying("/", async () => {
    let [notes, patch] = ["", ""];
    for (const [path, row] of await chosenRows(view.shelf, roots)) {
      if (!(await isChanged(view, path, row, selection))) continue;
      const after: Shown =
        patch.length > MAX_PATCH_LENGTH
          ? "the patch is too long; choose fewer paths"
          : await stagedSide(view, path, row.now, selection);
      const before =
        typeof after === "string" ? after : await originalSide(view, path, row.was, selection);
      if (typeof before === "string") notes += leftOut(path, before);
      else if (typeof after !== "string") patch += patchFor(path, before, after);
    }
    return notes + patch;
  });
}

/** The line that stands for a file which a patch cannot show. */
export function leftOut(path: string, reason: string): string {
  return `# ${quoted(path)} is left out: ${reason}\n`;
}

async function originalSide(
  view: View,
  path: string,
  was: Seen | undefined,
  call: CallOptions,
): Promise<Shown> {
  if (was?.target !== undefined) return { mode: "120000", bytes: toBytes(was.target) };
  if (was?.type !== "file") return undefined;
  if (was.size > MAX_COMPARED_BYTES) return TOO_LARGE;
  // A file that went with its directory was not copied.
  const bytes = (await originalOf(view, path)) ?? (await view.base.see(path, call))?.bytes;
  return bytes ? { mode: gitMode(was.mode), bytes } : "the base no longer has it";
}

/** What a workspace has at a path, for a patch. */
export async function stagedSide(
  view: View,
  path: string,
  now: Node | undefined,
  call: CallOptions,
): Promise<Shown> {
  if (now?.type === "symlink") return { mode: "120000", bytes: toBytes(now.target) };
  if (now?.type !== "file") return undefined;
  try {
    const bytes = await comparable(view, path, now, call);
    return bytes ? { mode: gitMode(now.mode), bytes } : TOO_LARGE;
  } catch (error) {
    if (hasCode(error, "ESTALE")) return "the base has lost the file that it was moved from";
    throw error;
  }
}

function gitMode(mode: number): Side["mode"] {
  return mode & 0o100 ? "100755" : "100644";
}
