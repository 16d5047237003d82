import type { BoundedMap } from "@routefs/core/internal";
import type { Volume } from "@routefs/posix";
import type { FileHandles } from "../file-handles.js";
import type { Call } from "../rpc/call.js";
import type { FirstPages } from "./first-pages.js";

/** What the procedures of one server share. */
export interface Export {
  readonly volume: Volume;
  readonly handles: FileHandles;
  readonly firstPages: FirstPages;
  /** By inode, the verifiers of exclusive creations that their clients have not followed up yet. */
  readonly createVerifiers: BoundedMap<number, string>;
  /** Tells a client that the server which took its unstable writes is still the same. */
  readonly writeVerifier: Uint8Array;
}

/**
 * An NFS procedure. The handle that its arguments start with has been read as `id`, and the status
 * OK has been written. It reads and writes the rest, or throws.
 */
export type Procedure = (call: Call, id: number, served: Export) => Promise<void>;
