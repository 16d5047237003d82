import { Memo } from "./memo.js";
import { assignNames, type Dated, type Naming } from "./slug.js";

const FRESH_MS = 60_000;

interface Names<T> {
  byName: ReadonlyMap<string, T>;
  byId: ReadonlyMap<string, string>;
}

/** A small set of records, such as teams or users, under directory names of their own. */
export class Roster<T extends Dated> {
  readonly #memo = new Memo<Names<T>>(() => FRESH_MS);
  readonly #load: () => Promise<T[]>;
  readonly #naming: Naming<T>;
  /** Records that a link leads to and the service's list leaves out. */
  readonly #unlisted = new Map<string, T>();

  constructor(load: () => Promise<T[]>, naming: Naming<T>) {
    this.#load = load;
    this.#naming = naming;
  }

  /** Every record, by name. */
  async all(): Promise<ReadonlyMap<string, T>> {
    return (await this.#names()).byName;
  }

  /** The record of that name, in composed or decomposed spelling. */
  async find(name: string): Promise<T | undefined> {
    return (await this.all()).get(name.normalize("NFC"));
  }

  /** The name of a record met elsewhere. One that the list lacks joins it, so that no link dangles. */
  async nameOf(record: T): Promise<string> {
    const names = await this.#names();
    const known = names.byId.get(record.id);
    if (known !== undefined) return known;
    this.#unlisted.set(record.id, record);
    Object.assign(names, this.#assign([...names.byName.values()]));
    return this.nameOf(record);
  }

  /** Makes the next call ask the service. */
  forget(): void {
    this.#memo.clear();
  }

  #names(): Promise<Names<T>> {
    return this.#memo.get("", async () => this.#assign(await this.#load()));
  }

  #assign(listed: T[]): Names<T> {
    const records = new Map(this.#unlisted);
    for (const record of listed) records.set(record.id, record);
    const byName = assignNames([...records.values()], this.#naming);
    return { byName, byId: new Map(Array.from(byName, ([name, { id }]) => [id, name])) };
  }
}
