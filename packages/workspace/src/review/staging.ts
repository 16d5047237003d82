import { overlay } from "../overlay/overlay.js";
import type { Staging, StagingOptions } from "./types.js";

export type * from "./types.js";

/** Stages changes on a shelf, over a base or over none. */
export function staging({ shelf, base, journal }: StagingOptions): Staging {
  return { fs: overlay(shelf, base, journal).fs } as Staging;
}
