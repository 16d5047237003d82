import type { Staging, StagingOptions } from "./types.js";

export type * from "./types.js";

/** Stages changes on a shelf, over a base or over none. */
export declare function staging(options: StagingOptions): Staging;
