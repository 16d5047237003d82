import type { CallOptions } from "@routefs/core";
import { digestOfBytes } from "../overlay/content/digest.js";
import { textOf } from "../review/text.js";
import { type Entry, FIRST_MODE, isOutage, type Parcel } from "./side.js";
import type { Intent, SyncState } from "./state.js";
import type { Survey } from "./survey.js";

/** What a run works on. */
export interface Course {
  readonly direction: Intent["direction"];
  readonly source: Survey;
  readonly target: Survey;
  readonly state: SyncState;
  readonly call: CallOptions;
  readonly dryRun: boolean;
  /** Awaited before each change to the target. */
  beforeChange(): Promise<unknown>;
}

/** Changes the target one entry at a time, and keeps the state and the survey true to that. */
export class Writer {
  readonly changed: Set<string> = new Set();
  readonly #course: Course;

  constructor(course: Course) {
    this.#course = course;
  }

  remove(path: string, present: Entry): Promise<void> {
    return this.#change(path, {}, () => this.#course.target.side.remove(path, present));
  }

  /** Makes a link, or a directory with its first mode. */
  make(path: string, entry: Entry): Promise<void> {
    const { target, call } = this.#course;
    const { fs } = target.side;
    const made = { ...entry, mode: FIRST_MODE[entry.type] };
    return this.#change(path, { written: made, agreed: made }, () =>
      entry.type === "symlink" ? fs.symlink(entry.content, path, call) : fs.mkdir(path, call),
    );
  }

  /** Writes the source's file. `merge` holds its content, and what is written in its place. */
  async send(
    path: string,
    file: Entry,
    mode: number,
    merge?: { readonly incoming: Uint8Array | undefined; readonly merged: Uint8Array },
  ): Promise<void> {
    const { source, target, dryRun } = this.#course;
    const present = target.entries.get(path);
    const incoming = merge?.incoming ?? (dryRun ? undefined : await source.bytes(path, file));
    const bytes = merge?.merged ?? incoming;
    const content = merge && { size: merge.merged.length, content: digestOfBytes(merge.merged) };
    const written = { ...file, ...content, mode };
    const parcel: Parcel = {
      size: written.size,
      mode: mode === present?.mode ? undefined : mode,
      content: bytes ?? (() => source.pieces(path, file)),
    };
    const put = (): Promise<void> => target.side.put(path, parcel, present);
    await this.#change(path, { written, agreed: file }, put, ifText(incoming));
  }

  async setMode(path: string, present: Entry, mode: number): Promise<void> {
    const { target, call, dryRun } = this.#course;
    if (!dryRun) {
      await this.#course.beforeChange();
      await target.side.fs.setAttributes(path, { mode }, call);
    }
    target.entries.set(path, { ...present, mode });
    this.changed.add(path);
  }

  async #change(
    path: string,
    { written, agreed }: Omit<Intent, "direction">,
    write: () => Promise<void>,
    text?: Uint8Array,
  ): Promise<void> {
    const { direction, target, state, dryRun } = this.#course;
    if (!dryRun) await this.#course.beforeChange();
    await state.intend(path, { direction, written, agreed }, text);
    try {
      if (!dryRun) await write();
    } catch (error) {
      if (!isOutage(error)) await state.withdraw(path);
      throw error;
    }
    await state.landed(path);
    if (written) target.entries.set(path, written);
    else target.entries.delete(path);
    this.changed.add(path);
  }
}

/** Only a text is ever merged, so no other content is kept as an ancestor. */
export function ifText(bytes: Uint8Array | undefined): Uint8Array | undefined {
  return textOf(bytes) === undefined ? undefined : bytes;
}
