import type { CallOptions, Inspection } from "@routefs/core";
import { isWithin } from "@routefs/core/internal";
import { LOG_DIRECTORY, LOG_PATH } from "../error-log.js";
import type { SaveState } from "./save-state.js";
import { setIfKept } from "./set-if-kept.js";

// A layer may put ordinary entries under the save rules. They can do more than a handler's can.

/** Whether the source takes this name as a disk would, with nobody asked and nothing recorded. */
export function isPlain({ ordinary, watched, writable }: Inspection): boolean {
  return ordinary === true && writable && !watched;
}

/** `chmod` under the save rules, which reaches only an ordinary entry. */
export async function setHandledMode(
  { fs, drafts, temporaries }: SaveState,
  path: string,
  mode: number | undefined,
  call: CallOptions,
): Promise<void> {
  if (mode === undefined || temporaries.get(path) || [LOG_DIRECTORY, LOG_PATH].includes(path))
    return;
  const found = await fs.inspect(path, call);
  const { type, ordinary, known } = found;
  const draft = drafts.shown(path);
  if (draft && isPlain(found)) draft.mode = type === undefined ? mode : undefined;
  // Editors set the mode that the file had, which must not count as a second change.
  if (!ordinary || type === undefined || known.mode === (mode & 0o7777)) return;
  await setIfKept(fs, path, { mode }, call);
}

/** Finishes the removals and saves that wait at or below a path, which would miss it once it moved. */
export async function settleBeforeMove(
  { fs, drafts, shared, removals }: SaveState,
  top: string,
  call: CallOptions,
): Promise<void> {
  const waiting = [
    ...removals.within(top),
    ...drafts.paths().filter((path) => isWithin(path, top)),
  ];
  for (const path of waiting) {
    if (!(await fs.inspect(path, call)).ordinary) continue;
    await removals.settle([path], call);
    await drafts.turns.take(path, async () => {
      const draft = shared.takeOver(path);
      if (draft && drafts.isPending(draft)) await drafts.save(draft, call);
    });
  }
}
