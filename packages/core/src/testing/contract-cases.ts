import { toBytes } from "../driver/bytes.js";
import type { FileSystem } from "../file-system.js";
import { attributes } from "./cases/attributes.js";
import { calls } from "./cases/calls.js";
import { links } from "./cases/links.js";
import { names } from "./cases/names.js";
import { reading } from "./cases/reading.js";
import { structure } from "./cases/structure.js";
import { versions } from "./cases/versions.js";
import { writing } from "./cases/writing.js";
import { FILES, type Capabilities, type Clause } from "./clause.js";

const GROUPS = { reading, writing, versions, structure, links, attributes, names, calls };

/** What to hold to the contract. */
export interface ContractOptions {
  /**
   * Makes a new `FileSystem` with these files and their directories. Paths start with a slash.
   * `links` gives a target for each path, and is empty unless the `links` capability is set.
   */
  create(
    files: Record<string, Uint8Array>,
    links: Record<string, string>,
  ): FileSystem | Promise<FileSystem>;
  /** What it can do beyond reading. `"all"` is every flag but `links`. */
  readonly capabilities: Capabilities | "all";
}

/** One test. `run` rejects with an error that says what was expected and what came. */
export interface ContractCase {
  readonly name: string;
  run(this: void): Promise<void>;
}

/** The tests that a `FileSystem` with these capabilities must pass, for any test runner. */
export function contractCases(options: ContractOptions): ContractCase[] {
  const { capabilities } = options;
  const can = (flag: keyof Capabilities): boolean =>
    capabilities === "all" ? flag !== "links" : capabilities[flag] === true;
  const applies = (clause: Clause): boolean =>
    (clause.needs ?? []).every(can) && (!clause.links || can("links") || can("symlink"));

  async function run(clause: Clause): Promise<void> {
    const opened: FileSystem[] = [];
    const open = async (): Promise<FileSystem> => {
      const seeded = can("links");
      const fs = await options.create(filesOf(clause), seeded ? { ...clause.links } : {});
      opened.push(fs);
      for (const [path, target] of Object.entries(seeded ? {} : (clause.links ?? {}))) {
        await fs.symlink(target, path);
      }
      return fs;
    };
    try {
      await clause.check(await open(), open);
    } finally {
      for (const fs of opened) await fs.close();
    }
  }

  return Object.entries(GROUPS).flatMap(([group, clauses]) =>
    clauses
      .filter(applies)
      .map((clause) => ({ name: `${group}: ${clause.name}`, run: () => run(clause) })),
  );
}

/** Copies, since a source may keep and change what it is given. */
function filesOf(clause: Clause): Record<string, Uint8Array> {
  const entries = Object.entries({ ...FILES, ...clause.files });
  return Object.fromEntries(entries.map(([path, content]) => [path, toBytes(content).slice()]));
}
