import type { Volume } from "@routefs/posix";
import type { AttributeCache } from "./attribute-cache.js";
import type { ListingInterest } from "./listing-interest.js";
import type { OpenFiles } from "./open-files.js";

/** What the operations of one mount share. */
export interface Context {
  readonly volume: Volume;
  readonly files: OpenFiles;
  readonly cache: AttributeCache;
  readonly interest: ListingInterest;
}
