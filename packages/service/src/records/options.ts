import type { Attempt, Call } from "../call.js";
import type { Changes, Fields, Value } from "./fields.js";

/** How one kind of record is shown, read and changed. */
export interface RecordsOptions<R, F extends Fields> {
  /** What a record is known by for good. `load` and `save` take the same id. */
  readonly id: (record: R) => string;
  /** The front matter, in order, and the body. Leave out what changes by itself, like `updatedAt`. */
  readonly view: (record: R) => {
    readonly fields: { readonly [Key in keyof F]: Value | undefined };
    readonly body: string | null | undefined;
  };
  /** What each key takes. It gets the record, since choices may depend on its team or project. */
  readonly fields: (record: R) => F;
  /** Reads a record from the service, never from a cache. */
  readonly load: (id: string, call: Call) => Promise<R>;
  /** Sends the changes, of which there is at least one, and returns the record as now stored. */
  readonly update: (record: R, changes: Changes<F>, call: Call) => Promise<R>;
  /** Room for the versions that saves are merged against. By default 160 MiB. */
  readonly memoryBytes?: number | undefined;
}

/** A file saved in a folder of new records. */
export interface Draft<R, F extends Fields> {
  /** Any text that tells this folder from others, such as its path. */
  readonly folder: string;
  readonly name: string;
  readonly fields: F;
  /** Creates the record. On a retry, returns the one that an earlier try made, if it did. */
  readonly create: (values: Changes<F>, attempt: Attempt) => Promise<R>;
}
