import type { Call } from "../call.js";
import { decodeText } from "../text.js";
import { Drafts } from "./drafts.js";
import { Editor } from "./editor.js";
import type { Fields } from "./fields.js";
import type { Draft, RecordsOptions } from "./options.js";

/** One kind of record as Markdown files that can be edited without losing anyone's update. */
export class Records<R, F extends Fields = Fields> {
  readonly #editor: Editor<R, F>;
  readonly #drafts: Drafts<R, F>;

  constructor(options: RecordsOptions<R, F>) {
    this.#editor = new Editor(options);
    this.#drafts = new Drafts(this.#editor, options.id);
  }

  /** A record's file. Its version is remembered, so that a save from it can be merged. */
  render(record: R): string {
    return this.#editor.render(record);
  }

  /**
   * Reads the record afresh, merges the saved file into it, and sends what changes. Returns the
   * record as it now is: put that in your cache, so that the next read shows it.
   */
  async save(id: string, data: Uint8Array, call: Call = {}): Promise<R> {
    return this.#editor.save(id, decodeText(data), call);
  }

  /** Creates a record on the first save under a name, and updates that record on later ones. */
  async saveNew(draft: Draft<R, F>, data: Uint8Array, call: Call = {}): Promise<R> {
    return this.#drafts.save(draft, decodeText(data), call);
  }

  /** The ids of the records that `saveNew` created in a folder, by name. */
  created(folder: string): ReadonlyMap<string, string> {
    return this.#drafts.created(folder);
  }
}
