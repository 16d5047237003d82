import { type CallOptions, FsError, type Stat } from "@routefs/core";
import type { Journal } from "../review/types.js";
import type { Base } from "./base.js";
import type { Redirect } from "./nodes.js";

/** Finds the base's content that a redirect names. A checkpoint or a fork can outlast its commit. */
export class Redirects {
  readonly #base: Base;
  readonly #journal: Journal;

  constructor(base: Base, journal: Journal) {
    this.#base = base;
    this.#journal = journal;
  }

  /** Notes that a commit puts the content at `path`. */
  moved(node: Redirect, path: string): Promise<void> {
    return this.#journal.set(movedKey(node), path);
  }

  /** The base's path for the content, or `ESTALE`. */
  async sourceOf(node: Redirect, call: CallOptions): Promise<string> {
    const source = await this.#find(node, call);
    if (source !== undefined) return source;
    const reason = `its content was at ${node.from}, which the base no longer has; discard or remove it`;
    throw new FsError("ESTALE", node.from, reason);
  }

  /** The content's size and version. A `cheap` answer reads nothing if the file looks as it did. */
  async measure(
    node: Redirect,
    effort: Effort,
    call: CallOptions,
  ): Promise<Pick<Stat, "size" | "version">> {
    const source = await this.#find(node, call);
    if (source === undefined) return node;
    const { driver } = this.#base;
    const { known } = await driver.inspect(source, "file", call);
    const isSame = known.size === node.size && (known.mtime?.getTime() ?? 0) <= node.mtime;
    return effort === "cheap" && isSame ? node : driver.stat(source, call);
  }

  async #find(node: Redirect, call: CallOptions): Promise<string | undefined> {
    for (const path of [await this.#journal.get(movedKey(node)), node.from])
      if (path !== undefined && (await this.#base.typeAt(path, call)) === "file") return path;
    return undefined;
  }
}

/** Whether finding a size may cost a read of the base. */
export type Effort = "cheap" | "exact";

function movedKey({ from, version }: Redirect): string {
  return `moved ${version} ${from}`;
}
