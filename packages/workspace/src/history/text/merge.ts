import { FsError } from "@routefs/core";
import { sameBytes, toBytes } from "@routefs/core/internal";
import { mergeText, textOf } from "../../review/text.js";
import { decode, formatRecord, parseRecord, splitThread, type RecordText } from "./record.js";

/** Three contents of one file: where a draft started, the draft, and the file as it is now. */
interface Sides<T> {
  readonly base: T;
  readonly mine: T;
  readonly theirs: T;
}

/**
 * What to save so that a draft's edits are made and nobody else's are undone. A source merges only
 * with copies that its own process has shown, and a draft outlives that process.
 */
export function mergeDraft(path: string, { base, mine, theirs }: Sides<Uint8Array>): Uint8Array {
  if (sameBytes(base, theirs)) return mine;
  const clash = (what: string): never => {
    const reason = `${what} changed both in the draft and, since the draft began, in the file; nothing was published, so copy the file over the draft and repeat your edit`;
    throw new FsError("ECONFLICT", path, reason);
  };

  const [old, current] = [parseRecord(base), parseRecord(theirs)];
  if (old?.version === undefined || current?.version === undefined) {
    const text = (bytes: Uint8Array): string => textOf(bytes) ?? clash("the content");
    const merged = mergeAppendingLast({ base: text(base), mine: text(mine), theirs: text(theirs) });
    return toBytes(merged ?? clash("the same lines"));
  }

  const draft = parseRecord(mine) ?? bodyAlone(mine);
  // The source refuses what cannot be read, and judges a draft that came from another copy.
  if (!draft || (draft.version ?? old.version) !== old.version) return mine;
  const keys = new Map<string, string>();
  for (const [key, line] of draft.keys) {
    const [was, now] = [old.keys.get(key), current.keys.get(key)].map((each) => each?.trim());
    if (line.trim() === was) continue;
    if (now !== was && now !== line.trim()) clash(key);
    keys.set(key, line);
  }
  const keepsText = draft.version === undefined && draft.text.trim() === "";
  const text = keepsText
    ? current.text
    : mergeBelow({ base: tidy(old.text), mine: tidy(draft.text), theirs: tidy(current.text) });
  return formatRecord({ keys, version: current.version, text: text ?? clash("the same lines") });
}

/** Text without front matter sets a record's body. Damaged front matter is no such text. */
function bodyAlone(content: Uint8Array): RecordText | undefined {
  const text = decode(content);
  if (!text?.trim() || /^\s*(---|[\w ]+:\s)/.test(text)) return undefined;
  return { keys: new Map(), version: undefined, text };
}

function tidy(text: string): string {
  return text.replace(/^\n+/, "").replace(/(?<=[^\n])$/, "\n");
}

/** A record's body and its thread, each by its lines. */
function mergeBelow({ base, mine, theirs }: Sides<string>): string | undefined {
  const [old, draft, current] = [splitThread(base), splitThread(mine), splitThread(theirs)];
  const body = mergeAppendingLast({ base: old.body, mine: draft.body, theirs: current.body });
  const thread = draft.thread
    ? mergeAppendingLast({ base: old.thread, mine: draft.thread, theirs: current.thread })
    : current.thread;
  return body === undefined || thread === undefined ? undefined : body + thread;
}

/** `mergeText`, but what was only appended comes last, as a comment must, whatever was added meanwhile. */
function mergeAppendingLast({ base, mine, theirs }: Sides<string>): string | undefined {
  const added = mine.slice(base.length);
  const appends = mine.startsWith(base) && [base, theirs].every((text) => /^$|\n$/.test(text));
  if (!appends) return mergeText(base, mine, theirs);
  return theirs.endsWith(added) && theirs !== base ? theirs : theirs + added;
}
