import type { CallOptions } from "@routefs/core";
import type { Seen } from "../overlay/nodes.js";
import type { Row } from "../overlay/rows.js";
import type { View } from "../overlay/view.js";
import { comparable, digestOfFile, originalOf } from "./changes.js";

/** What one of the parties to a merge has at a path. */
export interface Party {
  /** Equal for equal type and content. */
  readonly content: string;
  readonly mode: number | undefined;
  /** A file's content, if it is at hand and not too large. */
  bytes(): Promise<Uint8Array | undefined>;
}

const noBytes = async (): Promise<undefined> => undefined;

/** Whether two parties have the same. */
export function agree(a: Party, b: Party): boolean {
  return a.content === b.content && a.mode === b.mode;
}

/** What a workspace has at a path: its row's node or, without a row, what the base has now. */
export async function stagedParty(
  view: View,
  path: string,
  row: Row | undefined,
  call: CallOptions,
): Promise<Party> {
  if (!row) {
    const present = await view.base.see(path, call);
    return partyOf(present?.seen, async () => present?.bytes);
  }
  const { was, now } = row;
  if (now?.type === "directory")
    return { content: "directory", mode: now.mode ?? was?.mode ?? 0o755, bytes: noBytes };
  if (now?.type !== "file") return partyOf(now, noBytes);
  const content = `file ${await digestOfFile(view, now, call)}`;
  return { content, mode: now.mode, bytes: () => comparable(view, path, now, call) };
}

/** What the base had at a path when a workspace first changed it. */
export async function originalParty(
  view: View,
  path: string,
  { was }: Row,
  call: CallOptions,
): Promise<Party> {
  if (was?.type === "file" && !was.digest) {
    const present = await view.base.see(path, call);
    if (present?.seen.version === was.version)
      return partyOf({ ...present.seen, mode: was.mode }, async () => present.bytes);
  }
  return partyOf(was, () => originalOf(view, path));
}

function partyOf(
  seen: (Pick<Seen, "type" | "mode"> & Partial<Seen>) | undefined,
  bytes: Party["bytes"],
): Party {
  if (!seen) return { content: "nothing", mode: undefined, bytes };
  if (seen.type === "symlink") return { content: `link ${seen.target}`, mode: undefined, bytes };
  const content = seen.type === "file" ? `file ${seen.digest ?? seen.version}` : "directory";
  return { content, mode: seen.mode, bytes };
}
