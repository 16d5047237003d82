import { abortError } from "../driver/abort.js";
import { toBytes } from "../driver/bytes.js";
import { contentVersion } from "../driver/content-version.js";
import type { Driver, DriverWrite, Located } from "../driver/driver.js";
import { joinPath, parentOf, splitPath } from "../driver/path.js";
import { checkWholeFileSize } from "../driver/ranges.js";
import type { CallOptions, DirEntry, FileType, Stat } from "../file-system.js";
import { FsError, unlessMissing } from "../fs-error.js";
import { Answers } from "./answers.js";
import { ChangeTimes } from "./change-times.js";
import { contextFor } from "./context.js";
import { entriesOf, isNamed } from "./entries.js";
import { childPlace, placeAt, rootPlace, type Place } from "./place.js";
import { canCreate, canWrite, refusal } from "./refusals.js";
import { checkAccepted } from "./results.js";
import { alwaysExists, isMountPoint, type Route } from "./route.js";
import { Subtrees } from "./subtrees.js";

/** Serves the routes of a tree. Of the paths inside its subtrees, it only locates and invalidates. */
export class RouteDriver implements Driver {
  readonly subtrees: Subtrees;
  readonly #root: Place;
  readonly #answers: Answers;
  readonly #times = new ChangeTimes();
  /** The link that `locate` last met in a call, which saves asking `[link]` a second time. */
  readonly #located = new WeakMap<CallOptions, { path: string; target: string }>();

  constructor(root: Route, cacheBytes: number) {
    this.#root = rootPlace(root);
    this.#answers = new Answers(cacheBytes);
    this.subtrees = new Subtrees(root, this.#answers);
  }

  async locate(path: string, call: CallOptions): Promise<Located> {
    const names = splitPath(path);
    let place = this.#root;
    for (let depth = 0; ; depth++) {
      if (isMountPoint(place.route)) {
        const inner = await this.subtrees.open(place, call);
        if (!inner) return missing(place);
        return inner.locate(names.slice(depth).reduce(joinPath, place.path), call);
      }
      if (place.route.type === "symlink") {
        const target = await this.#answers.link(place, call);
        if (target === undefined) return missing(place);
        this.#located.set(call, { path: place.path, target });
      }
      const name = names[depth];
      const child =
        name !== undefined && place.route.type === "directory" && childPlace(place, name);
      if (!child) return { path: place.path, type: place.route.type };
      const named = isNamed(this.#answers, child, call);
      if (named !== true && !(await named)) return missing(child);
      place = child;
    }
  }

  inspect: Driver["inspect"] = async (path, type, call) => {
    if (type === undefined) {
      const writable = canCreate(placeAt(this.#root, path), "file");
      return { handled: true, writable, removable: false, known: {} };
    }
    const place = this.#place(path);
    const { route } = place;
    const { mtime, ...given } = await this.#answers.stat(place, call);
    const known = { ...given, ...(mtime && { mtime: new Date(mtime) }), mode: modeOf(route) };
    if (type === "directory") known.size = 0;
    if (type === "symlink") known.size = toBytes(await this.readlink(path, call)).length;
    return { handled: true, writable: canWrite(route), removable: !!route.handlers.remove, known };
  };

  async stat(path: string, call: CallOptions): Promise<Stat> {
    const place = this.#place(path);
    const { type } = place.route;
    const mode = modeOf(place.route);
    const given = await this.#answers.stat(place, call);
    if (type === "directory") {
      const mtime = new Date(given.mtime ?? this.#times.created);
      return { type, size: 0, mode, mtime, version: given.version ?? "directory" };
    }
    let { size, version } = given;
    if (size === undefined || version === undefined || type === "symlink") {
      const content =
        type === "file"
          ? await this.#content(place, call)
          : toBytes(await this.readlink(path, call));
      size = content.length;
      version ??= contentVersion(content);
    }
    const mtime = given.mtime ? new Date(given.mtime) : this.#times.observe(path, version);
    return { type, size, mode, mtime, version };
  }

  readdir(path: string, call: CallOptions): Promise<DirEntry[]> {
    return entriesOf(this.#answers, this.#place(path), call);
  }

  async readFile(path: string, call: CallOptions): Promise<Uint8Array> {
    return (await this.#content(this.#place(path), call)).slice();
  }

  async readRange(
    path: string,
    offset: number,
    length: number,
    call: CallOptions,
  ): Promise<Uint8Array> {
    return (await this.#content(this.#place(path), call)).slice(offset, offset + length);
  }

  async readlink(path: string, call: CallOptions): Promise<string> {
    const located = this.#located.get(call);
    if (located?.path === path) return located.target;
    const target = await this.#answers.link(this.#place(path), call);
    if (target === undefined) throw new FsError("ENOENT", path);
    return target;
  }

  async writeFile(path: string, data: Uint8Array, call: DriverWrite): Promise<void> {
    const place = placeAt(this.#root, path);
    if (!call.exists && !canCreate(place, "file")) {
      throw this.#refusal(path, "no file of this name can be created");
    }
    if (!place) throw new FsError("ENOENT", path);
    const isNew = !call.exists || (await this.#isUnclaimed(place, call));
    if (!isNew && !place.route.handlers.write) throw this.#refusal(path, "this file is read-only");
    checkWholeFileSize(path, data.length);
    // A copy, since the handler may keep it and the caller may reuse it.
    await this.#change(place, isNew ? "create" : "write", call, new Uint8Array(data));
    this.#times.written(path);
  }

  async mkdir(path: string, call: CallOptions): Promise<void> {
    const place = placeAt(this.#root, path);
    if (!canCreate(place, "directory")) {
      throw this.#refusal(path, "no directory of this name can be made");
    }
    await this.#change(place, "create", call, new Uint8Array());
  }

  async remove(path: string, recursive: boolean, call: CallOptions): Promise<void> {
    const place = this.#place(path);
    if (!place.route.handlers.remove) throw this.#refusal(path, "this entry cannot be removed");
    if (!recursive && (await this.#holdsEntries(place, call))) throw new FsError("ENOTEMPTY", path);
    await this.#change(place, "remove", call);
    this.subtrees.forget(path);
  }

  /** Whether `path` is a route with `[remove]`. */
  removes(path: string): boolean {
    return !!placeAt(this.#root, path)?.route.handlers.remove;
  }

  invalidate(path: string): void {
    const names = splitPath(path);
    let place = this.#root;
    for (const [depth, name] of names.entries()) {
      if (isMountPoint(place.route)) {
        const inner = names.slice(depth).reduce(joinPath, place.path);
        if (place.route.source) return place.route.source.invalidate(names.slice(depth).join("/"));
        return this.subtrees.serving(place.path)?.invalidate?.(inner);
      }
      const child = childPlace(place, name);
      if (!child) return;
      place = child;
    }
    this.#answers.outdate(place.path);
    this.#answers.outdateListing(place);
    if (place.route.type === "directory") this.subtrees.invalidateBelow(place.path);
  }

  #place(path: string): Place {
    const place = placeAt(this.#root, path);
    if (!place) throw new FsError("ENOENT", path);
    return place;
  }

  async #content(place: Place, call: CallOptions): Promise<Uint8Array> {
    const content = await this.#answers.read(place, call);
    if (!content) throw new FsError("ENOENT", place.path);
    return content;
  }

  /** Whether a name that always exists has no content yet, and `[create]` to give it some. */
  async #isUnclaimed(place: Place, call: CallOptions): Promise<boolean> {
    if (!place.route.handlers.create || !alwaysExists(place.route)) return false;
    this.#answers.outdate(place.path);
    return (await unlessMissing(this.#answers.read(place, call))) === undefined;
  }

  /** Whether a directory has entries of its own. Its fixed files are part of it, and go with it. */
  async #holdsEntries(place: Place, call: CallOptions): Promise<boolean> {
    if (place.route.type !== "directory") return false;
    const entries = await (this.subtrees.serving(place.path) ?? this).readdir(place.path, call);
    for (const { name } of entries) {
      const child = childPlace(place, name);
      if (!child || child.route.pattern || child.route.handlers.remove) return true;
      if (isMountPoint(child.route)) await this.subtrees.open(child, call);
      if (await this.#holdsEntries(child, call)) return true;
    }
    return false;
  }

  async #change(
    place: Place,
    name: "write" | "create" | "remove",
    { actor, signal = new AbortController().signal }: CallOptions,
    data?: Uint8Array,
  ): Promise<void> {
    if (signal.aborted) throw abortError(signal, place.path);
    try {
      const context = contextFor(place, actor, { signal });
      checkAccepted(await place.route.handlers[name]?.(context, data), place);
    } finally {
      // A handler that failed may have done part of its work.
      this.#answers.outdateRecord(place, name !== "write");
    }
  }

  #refusal(path: string, problem: string): FsError {
    return refusal(path, problem, this.#place(parentOf(path)));
  }
}

function missing({ parent, name, path }: Place): Located {
  if (!parent) throw new FsError("EIO", path, "[subtree] of the root must give a FileSystem");
  return { path: parent.path, type: "directory", missing: name };
}

function modeOf(route: Route): number {
  const modes: Record<FileType, number> = { file: 0o444, directory: 0o755, symlink: 0o777 };
  return canWrite(route) ? 0o644 : modes[route.type];
}
