/** Takes a line that tells a waiting user how far a long listing has come. */
export type OnProgress = (line: string) => void;

const QUIET_MS = 2_000;
const QUIET_RECORDS = 1_000;

/** Reports on one listing every 2 s or 1,000 records. A short listing says nothing. */
export class Progress {
  readonly #noun: string;
  readonly #report: OnProgress | undefined;
  #count = 0;
  #last = { count: 0, time: Date.now() };

  constructor(noun: string, report: OnProgress | undefined) {
    this.#noun = noun;
    this.#report = report;
  }

  add(records: number): void {
    this.#count += records;
    const { count, time } = this.#last;
    if (this.#count - count < QUIET_RECORDS && Date.now() - time < QUIET_MS) return;
    this.#last = { count: this.#count, time: Date.now() };
    this.#report?.(`Loading ${this.#noun} from Linear: ${this.#count} so far`);
  }

  finish(): void {
    if (this.#last.count > 0) this.#report?.(`Loaded ${this.#count} ${this.#noun}`);
  }
}
