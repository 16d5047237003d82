import { constants, realpathSync, statSync } from "node:fs";
import { posix, resolve } from "node:path";
import { FsError, type FileType } from "@routefs/core";
import { isWithin, parentOf } from "@routefs/core/internal";
import { DiskThread, type DiskCalls, type DiskRequest, type HostStats } from "./disk-thread.js";
import { hostError } from "./host-error.js";

type Result<N extends keyof DiskCalls> = Promise<ReturnType<DiskCalls[N]>>;
type Rest<N extends keyof DiskCalls> =
  Parameters<DiskCalls[N]> extends [unknown, ...infer Others] ? Others : never;

/** The calls that would follow a link in the last place. */
const FOLLOWING = new Set<keyof DiskCalls>(["access", "chmod", "lstatEach", "readdir"]);

/** What a host entry is; `undefined` for a socket, a pipe or a device. */
export function typeOf({ mode }: Pick<HostStats, "mode">): FileType | undefined {
  const format = Number(mode) & constants.S_IFMT;
  if (format === constants.S_IFREG) return "file";
  if (format === constants.S_IFDIR) return "directory";
  return format === constants.S_IFLNK ? "symlink" : undefined;
}

/** The one door to the host: takes paths from the folder's root, and follows no link. */
export class Folder {
  readonly #thread = new DiskThread();
  readonly #asGiven: string;
  readonly #root: string;
  readonly #device: bigint;

  constructor(path: string) {
    this.#asGiven = resolve(path);
    this.#root = realpathSync.native(this.#asGiven);
    const stats = statSync(this.#root, { bigint: true });
    if (!stats.isDirectory()) throw new FsError("ENOTDIR", path);
    this.#device = stats.dev;
  }

  /** Makes a call on one path. */
  at<N extends keyof DiskCalls>(path: string, name: N, ...rest: Rest<N>): Result<N> {
    const checked = FOLLOWING.has(name) ? path : parentOf(path);
    const linkFree = [this.#onHost(checked)];
    return this.#send(path, { name, args: [this.#onHost(path), ...rest], linkFree });
  }

  /** Makes a call on a file that is open as `path`. */
  on<N extends keyof DiskCalls>(
    path: string,
    name: N,
    ...args: Parameters<DiskCalls[N]>
  ): Result<N> {
    return this.#send(path, { name, args, linkFree: [] });
  }

  /** Gives the entry at `from` the name `to`. */
  name(name: "rename" | "link", from: string, to: string): Promise<void> {
    const args = [this.#onHost(from), this.#onHost(to)];
    return this.#send<typeof name>(from, { name, args, linkFree: args.map(parentOf) });
  }

  symlink(target: string, path: string): Promise<void> {
    const link = this.#onHost(path);
    const linkFree = [parentOf(link)];
    return this.#send<"symlink">(path, { name: "symlink", args: [target, link], linkFree });
  }

  /** The path from the root for an absolute host path, if that lies inside the folder. */
  inside(hostPath: string): string | undefined {
    const root = [this.#root, this.#asGiven].find((each) => isWithin(hostPath, each));
    return root === undefined ? undefined : posix.join("/", hostPath.slice(root.length));
  }

  /** Fails if the folder has gone. An unmounted disk leaves an empty folder on another device. */
  async checkPresent(): Promise<void> {
    const stats = await this.at("/", "lstat").catch(() => undefined);
    if (stats && typeOf(stats) === "directory" && stats.dev === this.#device) return;
    const reason = "the host folder is gone or out of reach; put it back, or open it again";
    throw new FsError("EIO", "/", reason);
  }

  close(): Promise<void> {
    return this.#thread.stop();
  }

  #onHost(path: string): string {
    return path === "/" ? this.#root : posix.join(this.#root, path);
  }

  async #send<N extends keyof DiskCalls>(path: string, request: DiskRequest): Result<N> {
    const { value, code } = await this.#thread.send(request);
    if (code !== undefined) throw hostError(code, path);
    // The thread has run the call that `N` names.
    return value as ReturnType<DiskCalls[N]>;
  }
}
