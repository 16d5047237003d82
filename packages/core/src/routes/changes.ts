import { checkNotAborted } from "../driver/abort.js";
import type { DriverWrite } from "../driver/driver.js";
import { parentOf } from "../driver/path.js";
import { checkWholeFileSize } from "../driver/ranges.js";
import type { CallOptions } from "../file-system.js";
import { FsError, unlessMissing } from "../fs-error.js";
import type { Answers } from "./answers.js";
import { contextFor } from "./context.js";
import { entriesOf } from "./entries.js";
import { childPlace, placeAt, type Place } from "./place.js";
import { canCreate, refusal } from "./refusals.js";
import { checkAccepted } from "./results.js";
import { alwaysExists, isMountPoint } from "./route.js";
import type { Subtrees } from "./subtrees.js";

/** Takes each change to `[write]`, `[create]` or `[remove]`, or refuses it. */
export class Changes {
  readonly #root: Place;
  readonly #answers: Answers;
  readonly #subtrees: Subtrees;

  constructor(root: Place, answers: Answers, subtrees: Subtrees) {
    this.#root = root;
    this.#answers = answers;
    this.#subtrees = subtrees;
  }

  async write(path: string, data: Uint8Array, call: DriverWrite): Promise<void> {
    const place = placeAt(this.#root, path);
    if (!place || !(call.exists || canCreate(place, "file"))) {
      throw this.#refusal(path, "no file of this name can be created");
    }
    checkWholeFileSize(path, data.length);
    const { create, write } = place.route.handlers;
    const isNew = !call.exists || (!!create && (await this.#isVacant(place, call)));
    if (!isNew && !write) throw this.#refusal(path, "this file is read-only");
    // A copy, since the handler may keep it and the caller may reuse it.
    await this.#run(place, isNew ? "create" : "write", call, new Uint8Array(data));
  }

  async mkdir(path: string, call: CallOptions): Promise<void> {
    const place = placeAt(this.#root, path);
    if (!place || !canCreate(place, "directory")) {
      throw this.#refusal(path, "no directory of this name can be made");
    }
    await this.#run(place, "create", call, new Uint8Array());
  }

  async remove(place: Place, recursive: boolean, call: CallOptions): Promise<void> {
    const { path, route } = place;
    if (!route.handlers.remove) throw this.#refusal(path, "this entry cannot be removed");
    if (await this.#isVacant(place, call)) throw new FsError("ENOENT", path);
    if (!recursive && (await this.#holdsEntries(place, call))) throw new FsError("ENOTEMPTY", path);
    await this.#run(place, "remove", call);
    if (route.type === "directory") this.#subtrees.forget(path);
  }

  /** Whether a file whose name always exists has no content, past any cache. */
  async #isVacant(place: Place, call: CallOptions): Promise<boolean> {
    if (place.route.type !== "file" || !alwaysExists(place.route)) return false;
    this.#answers.outdate(place.path);
    return (await unlessMissing(this.#answers.read(place, call))) === undefined;
  }

  /** Whether a directory has entries of its own. Its fixed files are part of it, and go with it. */
  async #holdsEntries(place: Place, call: CallOptions): Promise<boolean> {
    if (place.route.type !== "directory") return false;
    if (isMountPoint(place.route)) {
      const inner = await this.#subtrees.open(place, call);
      return !!inner && (await inner.readdir(place.path, call)).length > 0;
    }
    // A cached listing could hide entries that would then be removed unasked.
    this.#answers.outdate(place.path);
    for (const { name } of await entriesOf(this.#answers, place, call)) {
      const child = childPlace(place, name);
      if (!child || child.route.pattern || child.route.handlers.remove) return true;
      if (await this.#holdsEntries(child, call)) return true;
    }
    return false;
  }

  async #run(
    place: Place,
    name: "write" | "create" | "remove",
    { actor, signal = new AbortController().signal }: CallOptions,
    data?: Uint8Array,
  ): Promise<void> {
    checkNotAborted(signal, place.path);
    try {
      const context = contextFor(place, actor, { signal });
      checkAccepted(await place.route.handlers[name]?.(context, data), place);
    } finally {
      // A handler that failed may have done part of its work.
      this.#answers.outdateRecord(place, name !== "write");
    }
  }

  #refusal(path: string, problem: string): FsError {
    return refusal(path, problem, (placeAt(this.#root, parentOf(path)) ?? this.#root).route);
  }
}
