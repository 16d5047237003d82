import type { CallOptions } from "../file-system.js";
import type { Driver } from "./driver.js";
import { Turns } from "./turns.js";

/**
 * Writes a whole file at a clean path that has not been resolved, and says whether it could.
 * If it could not, it has changed nothing.
 */
export type OneStepWrite = (path: string, data: Uint8Array, call: CallOptions) => Promise<boolean>;

const offered = new WeakMap<Driver, OneStepWrite>();

/** Offers a way for `fromDriver`'s `writeFile` to do without resolving the path first. */
export function withOneStepWrite(driver: Driver, write: OneStepWrite): Driver {
  offered.set(driver, write);
  return driver;
}

/** The one-step write that `driver` offers, if any. */
export function oneStepWriteOf(driver: Driver): OneStepWrite | undefined {
  return offered.get(driver);
}

/**
 * Lets changes begin in the order of their calls. One that takes a single step has no canonical
 * path to take turns on, so it is tried only while no other is under way, and later ones wait for it.
 */
export class Entrance {
  readonly #turns = new Turns();
  #running = 0;

  /** Makes a change by `oneStep` if that can, and otherwise by `usual`. */
  async admit(usual: () => Promise<void>, oneStep?: () => Promise<boolean>): Promise<void> {
    let begun: Promise<void> | undefined;
    await this.#turns.take("", async () => {
      if (this.#running === 0 && oneStep && (await oneStep())) return;
      this.#running++;
      begun = usual().finally(() => this.#running--);
    });
    await begun;
  }
}
