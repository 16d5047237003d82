import { MountError } from "./mount-error.js";
import type { MountHandle } from "./mount-handle.js";
import { mountAt, readMountTable, readMountTableSync, type MountEntry } from "./mount-table.js";
import { standBy, type Standby } from "./program.js";
import { unmountAdvice, unmountCommand } from "./unmount-command.js";

const UNMOUNT_MS = 5000;
const EXIT_MS = 2000;
const EXIT_POLL_MS = 10;

/** Takes one mount off its mount point, and never a mount that has taken its place. */
export class Unmounter {
  readonly #transport: MountHandle["transport"];
  readonly #point: string;
  readonly #plain: Standby;
  readonly #forced: Standby;
  /** Unknown while the mount is being made, when whatever appears at the point is ours. */
  #identity: string | undefined;

  /** To be made before the mount is. */
  constructor(transport: MountHandle["transport"], point: string) {
    this.#transport = transport;
    this.#point = point;
    this.#plain = standBy(...unmountCommand(transport, point, "plain"));
    this.#forced = standBy(...unmountCommand(transport, point, "forced"));
  }

  /** Notes which mount is ours, once it has been made. */
  async identify(): Promise<void> {
    const find = async (): Promise<MountEntry | undefined> =>
      mountAt(await readMountTable(), this.#point);
    const entry = (await find()) ?? (await find());
    if (!entry) throw new MountError(`the system's mount table shows nothing at ${this.#point}`);
    this.#identity = entry.identity;
  }

  /** Whether the mount is in the table, where a reading can miss a line while others change. */
  async isMounted(): Promise<boolean> {
    const listed = async (): Promise<boolean> =>
      (await readMountTable()).some((entry) => entry.identity === this.#identity);
    return (await listed()) || listed();
  }

  /** Unmounts unless the mount is busy. Success proves that no program has a file open on it. */
  async tryPlain(): Promise<boolean> {
    if (!this.#isOnTop(await readMountTable())) return false;
    return this.#plain.run(UNMOUNT_MS).then(
      () => true,
      () => false,
    );
  }

  /** Unmounts, busy or not. Throws if the mount stays. */
  async force(): Promise<void> {
    let failure = "another mount covers it";
    if (this.#isOnTop(await readMountTable())) {
      failure = await this.#forced.run(UNMOUNT_MS).then(
        () => "it stays mounted",
        (error: Error) => error.message,
      );
    }
    if (await this.isMounted()) {
      const command = unmountAdvice(this.#transport, this.#point, "forced");
      throw new MountError(`cannot unmount ${this.#point} (${failure}); run: ${command}`);
    }
  }

  /** `force` for a process that is exiting, and so can wait only by blocking. */
  forceNow(): void {
    const present = (): boolean => this.#isOnTop(readMountTableSync());
    if (!present()) return;
    this.#forced.run(EXIT_MS).catch(() => {});
    const neverSignalled = new Int32Array(new SharedArrayBuffer(4));
    for (let waited = 0; waited < EXIT_MS && present(); waited += EXIT_POLL_MS) {
      Atomics.wait(neverSignalled, 0, 0, EXIT_POLL_MS);
    }
  }

  /** Ends the processes that were standing by. */
  dismiss(): void {
    this.#plain.dismiss();
    this.#forced.dismiss();
  }

  #isOnTop(table: readonly MountEntry[]): boolean {
    const top = mountAt(table, this.#point);
    return top !== undefined && top.identity === (this.#identity ?? top.identity);
  }
}
