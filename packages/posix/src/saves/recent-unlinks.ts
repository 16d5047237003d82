/** Where a file stands among the entries that clients have seen, counted as they were first seen. */
export interface Seniority {
  /** The file's own number. */
  readonly number: number;
  /** The number of the newest entry at the time of the unlink. */
  readonly newest: number;
}

interface Unlink {
  readonly number: number;
  readonly at: number;
}

/**
 * Tells whether the `rm -r` that unlinked a file may still be at work in its directory. It lists
 * before it unlinks, so a file that was first seen later is another program's. Counting those
 * would put removals off for ever in a directory whose files keep coming and going.
 */
export class RecentUnlinks {
  /** The quietest directory comes first. In each, both the numbers and the times rise. */
  readonly #byDirectory = new Map<string, Unlink[]>();
  readonly #pauseMs: number;

  /** After a pause of `pauseMs`, an `rm -r` counts as over. */
  constructor(pauseMs: number) {
    this.#pauseMs = pauseMs;
  }

  note(directory: string, { number }: Seniority): void {
    const at = performance.now();
    const unlinks = this.#byDirectory.get(directory) ?? [];
    // This one answers for every earlier unlink of a newer file.
    while ((unlinks.at(-1)?.number ?? -1) >= number) unlinks.pop();
    while (this.#isOver(unlinks[0], at)) unlinks.shift();
    unlinks.push({ number, at });
    this.#byDirectory.delete(directory);
    this.#byDirectory.set(directory, unlinks);

    for (const [quietest, earlier] of this.#byDirectory) {
      if (!this.#isOver(earlier.at(-1), at)) break;
      this.#byDirectory.delete(quietest);
    }
  }

  /** How many milliseconds are left of the pause that ends the wait of an unlinked file. */
  timeLeft(directory: string, { newest }: Seniority): number {
    const last = this.#byDirectory.get(directory)?.findLast(({ number }) => number <= newest);
    return last ? last.at + this.#pauseMs - performance.now() : 0;
  }

  #isOver(unlink: Unlink | undefined, now: number): boolean {
    return unlink !== undefined && now - unlink.at > this.#pauseMs;
  }
}
