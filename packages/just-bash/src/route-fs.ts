import { host } from "#host";
import type { FileSystem } from "@routefs/core";
import { Files } from "@routefs/posix";
import { getCommandNames } from "just-bash";
import { Adapter } from "./adapter.js";
import { Layout } from "./layout/layout.js";
import { SystemFiles } from "./layout/system-files.js";
import { filesOptions, type TreeOptions } from "./options.js";

/** Options of `RouteFs`. */
export type RouteFsOptions = TreeOptions;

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

  constructor(fs: FileSystem, options: RouteFsOptions = {}) {
    const layout = new Layout(fs, "probes");
    const system = new SystemFiles(new Set(getCommandNames()), "probes");
    const files = new Files(layout.around(system), filesOptions(options, layout));
    super(files, nameOf(fs));
    this.#files = files;
  }

  /**
   * Saves the files that were left empty and runs the held removals now, without waiting for the
   * quiet period. Refusals go to `onError` and the log.
   */
  flush(): Promise<void> {
    return this.change(() => this.#files.settle());
  }

  protected override change(work: () => Promise<void>): Promise<void> {
    return super.change(() => work().finally(() => host.settleBeforeExit(this.#files)));
  }
}
