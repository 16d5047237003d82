import { toBytes } from "../driver/bytes.js";
import { contentVersion } from "../driver/content-version.js";
import type { Driver, DriverWrite, Located } from "../driver/driver.js";
import { joinPath, splitPath } from "../driver/path.js";
import type { Shortcuts } from "../driver/shortcuts.js";
import type { CallOptions, DirEntry, Stat } from "../file-system.js";
import { FsError } from "../fs-error.js";
import { Answers } from "./answers.js";
import { ChangeTimes } from "./change-times.js";
import { Changes } from "./changes.js";
import { entriesOf, isNamed } from "./entries.js";
import { childPlace, placeAt, rootPlace, type Place } from "./place.js";
import { canCreate, canWrite, modeOf } from "./refusals.js";
import { isMountPoint, type Route } from "./route.js";
import { routeShortcuts } from "./shortcuts.js";
import { Subtrees } from "./subtrees.js";

type Known = { -readonly [Key in Exclude<keyof Stat, "type">]?: Stat[Key] };

/** Serves the routes of a tree. Of the paths inside its subtrees, it only locates and invalidates. */
export class RouteDriver implements Driver {
  readonly subtrees: Subtrees;
  readonly shortcuts: Partial<Shortcuts>;
  readonly #root: Place;
  readonly #answers: Answers;
  readonly #changes: Changes;
  readonly #times = new ChangeTimes();
  /** The link that `locate` last met in a call, which saves asking `[link]` a second time. */
  readonly #located = new WeakMap<CallOptions, { path: string; target: string }>();
  /** Where `locate` last ended, which is mostly what the next call is about. */
  #lastPlace: Place | undefined;

  constructor(root: Route, cacheBytes: number) {
    this.#root = rootPlace(root);
    this.#answers = new Answers(cacheBytes);
    this.subtrees = new Subtrees(root, this.#answers);
    this.shortcuts = routeShortcuts(this.#root, this.#answers);
    this.#changes = new Changes(this.#root, this.#answers, this.subtrees);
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
      if (!child) {
        this.#lastPlace = place;
        return { path: place.path, type: place.route.type };
      }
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
    const known: Known = { mode: modeOf(route) };
    if (route.handlers.stat) {
      const { mtime, ...given } = await this.#answers.stat(place, call);
      Object.assign(known, given, mtime && { mtime: new Date(mtime) });
    }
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
          ? present(await this.#answers.read(place, call), path)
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
    return present(await this.#answers.read(this.#place(path), call), path).slice();
  }

  async readRange(
    path: string,
    offset: number,
    length: number,
    call: CallOptions,
  ): Promise<Uint8Array> {
    const content = await this.#answers.read(this.#place(path), call);
    return present(content, path).slice(offset, offset + length);
  }

  async readlink(path: string, call: CallOptions): Promise<string> {
    const located = this.#located.get(call);
    if (located?.path === path) return located.target;
    const target = await this.#answers.link(this.#place(path), call);
    if (target === undefined) throw new FsError("ENOENT", path);
    return target;
  }

  async writeFile(path: string, data: Uint8Array, call: DriverWrite): Promise<void> {
    await this.#changes.write(path, data, call);
    this.#times.written(path);
  }

  mkdir(path: string, call: CallOptions): Promise<void> {
    return this.#changes.mkdir(path, call);
  }

  async remove(path: string, recursive: boolean, call: CallOptions): Promise<void> {
    await this.#changes.remove(this.#place(path), recursive, call);
    this.#times.removed(path);
  }

  /** Whether `path` is a route with `[remove]`. */
  removes(path: string): boolean {
    return !!placeAt(this.#root, path)?.route.handlers.remove;
  }

  invalidate(path: string): void {
    const names = splitPath(path);
    let place = this.#root;
    for (const [depth, name] of names.entries()) {
      if (isMountPoint(place.route)) return this.subtrees.invalidateIn(place, names.slice(depth));
      const child = childPlace(place, name);
      if (!child) return;
      place = child;
    }
    this.#answers.outdate(place.path);
    this.#answers.outdateListing(place);
    if (place.route.type === "directory") this.subtrees.invalidateBelow(place);
  }

  #place(path: string): Place {
    const place = this.#lastPlace?.path === path ? this.#lastPlace : placeAt(this.#root, path);
    if (!place) throw new FsError("ENOENT", path);
    return place;
  }
}

function present(content: Uint8Array | undefined, path: string): Uint8Array {
  if (!content) throw new FsError("ENOENT", path);
  return content;
}

function missing({ parent, name, path }: Place): Located {
  if (!parent) throw new FsError("EIO", path, "[subtree] of the root must give a FileSystem");
  return { path: parent.path, type: "directory", missing: name };
}
