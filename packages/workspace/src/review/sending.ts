import { createHash } from "node:crypto";
import type { FsErrorCode } from "@routefs/core";
import { hasCode, toBytes } from "@routefs/core/internal";
import type { Sighting } from "../overlay/base.js";
import { digestOfBytes } from "../overlay/content/digest.js";
import { Clash } from "./plan.js";
import { editsBetween, linesOf, textOf } from "./text.js";
import type { Journal } from "./types.js";

/** The failures after which a write is known not to have happened. */
const REFUSALS: FsErrorCode[] = [
  "EACCES",
  "EAGAIN",
  "EBUSY",
  "ECONFLICT",
  "EEXIST",
  "EFBIG",
  "EINVAL",
  "EISDIR",
  "ENAMETOOLONG",
  "ENOENT",
  "ENOSPC",
  "ENOTDIR",
  "ENOTSUP",
  "EPERM",
  "EROFS",
];

/** A write to a handler, noted before it is made. Part of the store's format. */
interface Sending {
  readonly landed: boolean;
  /** The staged text, which later saves started from. */
  readonly staged: string | undefined;
  /** The digest of what was written: the staged content, or its merge. */
  readonly written: string;
  /** The digest of what the base had before; `undefined` if nothing. */
  readonly before: string | undefined;
  /** The words of each new line, and how often the file will have them if the write lands. */
  readonly marks: readonly (readonly [words: string, count: number])[];
}

/** What earlier commits have sent of a file's saves. */
export type Sent =
  | { readonly kind: "nothing" | "all" }
  /** An earlier save, from which the rest go on. */
  | { readonly kind: "earlier"; readonly bytes: Uint8Array }
  /** Another line of saves, that parted from this one after a checkpoint or a fork. */
  | { readonly kind: "branch" };

/**
 * The journal of writes to handlers, which unlike a disk's cannot be repeated without harm. Each
 * save of a staged file has an id, and checkpoints and forks carry those along.
 */
export class Sendings {
  readonly #journal: Journal;

  constructor(journal: Journal) {
    this.#journal = journal;
  }

  /** What has reached the base of these saves. Throws a `Clash` where that cannot be known. */
  async sentOf(saves: readonly string[], present: Sighting | undefined): Promise<Sent> {
    for (const save of saves.toReversed()) {
      for (const carrier of await this.#carriersOf(save)) {
        const sending = await this.#landed(carrier, present);
        if (!sending) continue;
        if (save === saves.at(-1)) return { kind: "all" };
        if (carrier !== save || sending.staged === undefined) return { kind: "branch" };
        return { kind: "earlier", bytes: toBytes(sending.staged) };
      }
    }
    return { kind: "nothing" };
  }

  /** Makes a write, with a note before it and one after. */
  async send(
    saves: readonly string[],
    content: { staged: Uint8Array; written: Uint8Array; present: Sighting | undefined },
    write: () => Promise<void>,
  ): Promise<void> {
    const last = saves.at(-1) ?? "";
    const sending: Sending = {
      landed: false,
      staged: textOf(content.staged),
      written: digestOfBytes(content.written),
      before: content.present?.seen.size ? stateOf(content.present) : undefined,
      marks: marksOf(textOf(content.present?.bytes) ?? "", textOf(content.written) ?? ""),
    };
    for (const save of saves.slice(0, -1)) {
      const carriers = new Set([last, ...(await this.#carriersOf(save))]);
      carriers.delete(save);
      await this.#journal.set(`carried ${save}`, [...carriers].join(" "));
    }
    const key = `sending ${last}`;
    await this.#journal.set(key, JSON.stringify(sending));
    try {
      await write();
    } catch (error) {
      if (hasCode(error, ...REFUSALS)) await this.#journal.delete(key);
      throw error;
    }
    await this.#markLanded(last, sending);
  }

  /** The saves whose sending would have held this one: itself, and later ones. */
  async #carriersOf(save: string): Promise<string[]> {
    return [save, ...((await this.#journal.get(`carried ${save}`))?.split(" ") ?? [])];
  }

  async #landed(save: string, present: Sighting | undefined): Promise<Sending | undefined> {
    const noted = await this.#journal.get(`sending ${save}`);
    if (noted === undefined) return undefined;
    const sending: Sending = JSON.parse(noted);
    if (sending.landed) return sending;

    if (present && stateOf(present) === sending.before) {
      await this.#journal.delete(`sending ${save}`);
      return undefined;
    }
    const words = wordsOf(textOf(present?.bytes) ?? "");
    const showsMarks =
      sending.marks.length > 0 && sending.marks.every(([mark, n]) => count(words, mark) >= n);
    if (present?.seen.digest !== sending.written && !showsMarks) {
      throw new Clash(
        "an earlier commit was cut off while sending this, and it may have landed; look in the service, then discard the change or use force to send it again",
      );
    }
    await this.#markLanded(save, sending);
    return sending;
  }

  #markLanded(save: string, sending: Sending): Promise<void> {
    const landed = { ...sending, landed: true, marks: [] };
    return this.#journal.set(`sending ${save}`, JSON.stringify(landed));
  }
}

/** The journal's key for the merge that a commit made of a staged file on a disk. */
export function mergedKey(...facts: (string | undefined)[]): string {
  return `merged ${createHash("sha256").update(JSON.stringify(facts)).digest("hex")}`;
}

function stateOf({ seen }: Sighting): string {
  return seen.digest ?? seen.version;
}

/** Enough lines to know a write by, without a search for each line of a long one. */
const MAX_MARKS = 200;

function marksOf(before: string, after: string): Sending["marks"] {
  const added = editsBetween(linesOf(before), linesOf(after)).flatMap(({ lines }) => lines);
  const [old, now] = [wordsOf(before), wordsOf(after)];
  return [...new Set(added.map(wordsOf))]
    .filter((mark) => mark.trim() !== "")
    .slice(0, MAX_MARKS)
    .map((mark) => [mark, count(now, mark)] as const)
    .filter(([mark, times]) => times > count(old, mark));
}

/** What is left of a text however a service respells its Markdown. */
function wordsOf(text: string): string {
  return ` ${(text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("  ")} `;
}

function count(words: string, mark: string): number {
  return words.split(mark).length - 1;
}
