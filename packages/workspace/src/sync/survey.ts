import { parentOf } from "@routefs/core/internal";
import { MAX_COMPARED_BYTES } from "../overlay/base.js";
import { Digest } from "../overlay/content/digest.js";
import { Outdated } from "../overlay/outdated.js";
import { inPieces } from "../overlay/pieces.js";
import { ancestorsOf } from "../overlay/rows.js";
import type { Entry, Side } from "./side.js";

/** What a side holds, as far as it shows. A run keeps `entries` up with its own changes. */
export class Survey {
  readonly side: Side;
  readonly entries: Map<string, Entry>;
  readonly #hidden = new Set<string>();

  constructor(side: Side, entries: Map<string, Entry>) {
    this.side = side;
    this.entries = entries;
  }

  /** Asks after each known path that the listing lacks, since a grant may merely hide it. */
  async confirm(known: Iterable<string>): Promise<void> {
    const asked = new Set(["/"]);
    const ask = async (path: string): Promise<void> => {
      if (asked.has(path) || this.entries.has(path)) return;
      asked.add(path);
      const parent = parentOf(path);
      await ask(parent);
      if (parent !== "/" && this.entries.get(parent)?.type !== "directory") return;
      const found = await this.side.look(path);
      if (found === "hidden") this.#hidden.add(path);
      else if (found) this.entries.set(path, found);
    };
    for (const path of known) await ask(path);
  }

  /** Whether there is no telling what is at a path. */
  hides(path: string): boolean {
    return [path, ...ancestorsOf(path)].some((place) => this.#hidden.has(place));
  }

  /** A file in whole chunks. The last piece is held back, as `Outdated`, if it is not the one listed. */
  async *pieces(path: string, file: Entry): AsyncGenerator<Uint8Array> {
    const digest = new Digest();
    let held: Uint8Array | undefined;
    for await (const piece of inPieces(this.side.pieces(path))) {
      if (held) yield held;
      digest.add((held = piece));
    }
    if (digest.value !== file.content) throw new Outdated();
    if (held) yield held;
  }

  /** A file's content, unless it is too large to merge. */
  async bytes(path: string, file: Entry): Promise<Uint8Array | undefined> {
    if (file.type !== "file" || file.size > MAX_COMPARED_BYTES) return undefined;
    const pieces: Uint8Array[] = [];
    for await (const piece of this.pieces(path, file)) pieces.push(piece);
    return Buffer.concat(pieces);
  }
}
