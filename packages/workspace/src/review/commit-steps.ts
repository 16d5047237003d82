import { hasCode, isWithin, joinPath, parentOf, splitPath } from "@routefs/core/internal";
import type { StoredFile } from "../overlay/nodes.js";
import { Outdated } from "../overlay/outdated.js";
import type { Overlay } from "../overlay/overlay.js";
import { ancestorsOf, type Row } from "../overlay/rows.js";
import { comparable, holdsOriginal, isChanged } from "./changes.js";
import type { Clashes } from "./clashes.js";
import { baseClash, Clash, hasLanded, isInPlace, isUnmoved } from "./plan.js";
import type { Settlement } from "./settlement.js";
import type { ApplyOptions } from "./types.js";
import { writeFile } from "./write-file.js";

/**
 * What a commit does to the base for one path. Each step looks at the base first and does only what
 * is still missing, so a run that is cut off anywhere is finished by the next.
 */
export class CommitSteps {
  readonly #overlay: Overlay;
  readonly #options: ApplyOptions;
  readonly #settlement: Settlement;
  readonly #clashes: Clashes;

  constructor(overlay: Overlay, options: ApplyOptions, settlement: Settlement, clashes: Clashes) {
    this.#overlay = overlay;
    this.#options = options;
    this.#settlement = settlement;
    this.#clashes = clashes;
  }

  /** Takes away what has been deleted, or is to be replaced. `rows` are all that are committed. */
  async remove(path: string, row: Row, rows: ReadonlyMap<string, Row>): Promise<void> {
    const { base, view } = this.#overlay;
    const call = this.#options;
    const { was, now } = row;
    if (!was) return now ? undefined : this.#settlement.removed(path, row);
    if (was.type === now?.type && (now.type !== "symlink" || now.target === was.target)) return;
    if (this.#clashes.hasBelow(path)) return this.#settlement.postpone(path);

    const present = (await base.seeAfresh(path, call))?.seen;
    const isReplaced =
      now?.type === "file"
        ? await hasLanded(view, path, now, present, call)
        : isInPlace(now, present);
    if (present && !isReplaced) {
      const isForced = call.force && present.type !== "directory";
      if (!isUnmoved(was, present) && !isForced) throw baseClash("it was changed");
      const isFixed =
        present.handled && !(await base.driver.inspect(path, present.type, call)).removable;
      if (isFixed) {
        const record = rows.get(parentOf(path));
        if (record && !record.now) return this.#settlement.postpone(path);
      }
      await base.driver.remove(path, false, call).catch((error: unknown) => {
        if (!hasCode(error, "ENOTEMPTY")) throw error;
        throw new Clash(
          "it has gained entries in the base meanwhile, which stay; discard this path to see them",
        );
      });
    }
    await this.#settlement.removed(path, row);
  }

  /** Writes a file, or makes a link or a directory. */
  async create(path: string, row: Row): Promise<void> {
    const { base, view } = this.#overlay;
    const call = this.#options;
    const { was, now } = row;
    if (!now || (was?.type === "directory" && now.type === "directory")) return;
    if (this.#settlement.isPending(path)) return;
    if (!(await isChanged(view, path, row, call))) return this.#settlement.written(path, row);
    const failedAbove = ancestorsOf(path).find((above) => this.#clashes.has(above));
    if (failedAbove) throw new Clash(`it waits for ${failedAbove}`);
    if (!was) await this.#makeParents(path);

    if (now.type === "file") {
      const keepsContent = !!was && (await holdsOriginal(view, path, was, now, call));
      const bytes = now.content && (await comparable(view, path, now, call));
      if (!keepsContent) {
        // Only a rename made during this commit can have left a redirect.
        if (!now.content) throw new Outdated();
        await this.#writeContent(path, row, now);
      }
      if (now.mode !== (was?.mode ?? 0o644)) await this.#setMode(path, "file", now.mode);
      return this.#settlement.written(path, row, bytes);
    }

    const present = (await base.seeAfresh(path, call))?.seen;
    if (!isInPlace(now, present)) {
      if (present && (!call.force || present.type === "directory"))
        throw baseClash("an entry of this name was made");
      if (present) await base.driver.remove(path, false, call);
      await (now.type === "symlink"
        ? base.driver.symlink(now.target, path, call)
        : base.driver.mkdir(path, call));
    }
    await this.#settlement.written(path, row);
  }

  /** Gives a directory its mode. */
  async finishDirectory(path: string, row: Row): Promise<void> {
    const { was, now } = row;
    if (was?.type !== "directory" || now?.type !== "directory") return;
    if (now.mode === undefined || now.mode === was.mode) return;
    await this.#setMode(path, "directory", now.mode);
    await this.#settlement.written(path, row);
  }

  async #writeContent(path: string, { was }: Row, file: StoredFile): Promise<void> {
    for (let tries = 3; ; tries--) {
      const present = await this.#overlay.base.seeAfresh(path, this.#options);
      try {
        return await writeFile(this.#overlay, { path, file, was, present }, this.#options);
      } catch (error) {
        if (tries === 1 || !hasCode(error, "ECONFLICT", "EEXIST")) throw error;
        // If the base has not moved once more, the refusal is the service's own, and stands.
        const latest = await this.#overlay.base.seeAfresh(path, this.#options);
        if (isUnmoved(present?.seen, latest?.seen)) throw error;
      }
    }
  }

  /** Brings back directories that the base has lost, and never writes through what replaced one. */
  async #makeParents(path: string): Promise<void> {
    const { driver } = this.#overlay.base;
    const parent = parentOf(path);
    const found = await driver.locate(parent, this.#options);
    if (found.type !== "directory" || !isWithin(parent, found.path))
      throw new Clash(`${found.path} is no longer a directory in the base; move or discard this`);
    let directory = found.path;
    for (const name of splitPath(parent).slice(splitPath(found.path).length))
      await driver.mkdir((directory = joinPath(directory, name)), this.#options);
  }

  async #setMode(path: string, type: "file" | "directory", mode: number): Promise<void> {
    const { base } = this.#overlay;
    if ((await base.typeAt(path, this.#options)) !== type)
      throw new Clash(`the base no longer has this ${type}; discard the change`);
    await base.driver.setAttributes(path, { mode, mtime: undefined }, this.#options);
  }
}
