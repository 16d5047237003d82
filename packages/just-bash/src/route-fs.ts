import { host } from "#host";
import { FsError, type FileSystem } from "@routefs/core";
import { Files } from "@routefs/posix/internal/files";
import { getCommandNames, type FileContent } from "just-bash";
import { Adapter } from "./adapter.js";
import type { Encoding } from "./encoding.js";
import { Layout } from "./layout/layout.js";
import { SystemFiles } from "./layout/system-files.js";
import { filesOptions, type TreeOptions } from "./options.js";
import { isFault } from "./shell/diagnostics.js";

/** Options of `RouteFs`. */
export type RouteFsOptions = TreeOptions;

const SPOILED = "left as it was, because a read failed after it was emptied";

const names = new WeakMap<FileSystem, string>();
let sources = 0;

/** One source has one name, however often it is mounted, so that `mv` knows a file for itself. */
function nameOf(fs: FileSystem): string {
  const name = names.get(fs) ?? `routefs-${++sources}`;
  names.set(fs, name);
  return name;
}

/** A `FileSystem` as just-bash's `IFileSystem`, for a `Bash` or a `MountableFs` of your own. */
export class RouteFs extends Adapter {
  readonly #files: Files;
  /** The files that were waiting, empty, when a read failed, as in `cat down > f`. */
  readonly #spoiled: Set<string>;

  constructor(fs: FileSystem, options: RouteFsOptions = {}) {
    const layout = new Layout(fs, "probes");
    const system = new SystemFiles(new Set(getCommandNames()), "probes");
    const spoiled = new Set<string>();
    const vet = (path: string, data: Uint8Array): void => {
      if (spoiled.delete(path) && data.length === 0) throw new FsError("ECANCELED", path, SPOILED);
    };
    const files = new Files(layout.around(system, vet), filesOptions(options, layout));
    super(files, nameOf(fs));
    this.#files = files;
    this.#spoiled = spoiled;
  }

  /**
   * Saves the files that were left empty and runs the held removals now, without waiting for the
   * quiet period. Refusals go to `onError` and the log.
   */
  flush(): Promise<void> {
    return this.change(() => this.#files.settle());
  }

  override async writeFile(path: string, content: FileContent, encoding?: Encoding): Promise<void> {
    await super.writeFile(path, content, encoding);
    // Emptying it once more is a new command.
    if (content.length === 0 && this.#spoiled.size > 0)
      this.#spoiled.delete(await this.realpath(path));
  }

  /** @internal */
  protected override look<T>(work: () => Promise<T>): Promise<T> {
    return super.look(work).catch((error: unknown) => {
      // `EINVAL` is how `readlink` says that a name is no link.
      if (error instanceof FsError && isFault(error) && error.code !== "EINVAL") {
        for (const path of this.#files.pending) this.#spoiled.add(path);
      }
      throw error;
    });
  }

  /** @internal */
  protected override change(work: () => Promise<void>): Promise<void> {
    return super.change(() => work().finally(() => host.settleBeforeExit(this.#files)));
  }
}
