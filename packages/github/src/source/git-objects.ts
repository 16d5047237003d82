import { FsError } from "@routefs/core";
import { MAX_WHOLE_FILE_BYTES, nameOf, parentOf } from "@routefs/core/internal";
import { Recent } from "@routefs/service/internal";
import type { GitHubApi } from "../api/client.js";
import { blob, tree, type TreeEntry } from "../api/records.js";

/** A commit, and the API path of the repository that has it. */
export interface Commit {
  readonly repo: string;
  readonly tree: string;
  readonly date: string;
}

/** A tree's entry, and the API path of the repository that has it. */
export type Entry = TreeEntry & { readonly repo: string };
type Directory = ReadonlyMap<string, Entry>;
/** Directories by their path, from `/`. */
type Directories = ReadonlyMap<string, Directory>;

const MAX_KEPT_ENTRIES = 300_000;
const MAX_KEPT_BYTES = 128 * 1024 * 1024;

/** Trees and blobs. A hash names its content for ever, so only lack of room drops one. */
export class GitObjects {
  readonly #api: GitHubApi;
  readonly #trees = new Recent<Directories | undefined>({
    ttlMs: Infinity,
    capacity: MAX_KEPT_ENTRIES,
    weigh: (found) => [...(found?.values() ?? [])].reduce((sum, { size }) => sum + size, 0),
  });
  readonly #blobs = new Recent<Uint8Array>({
    ttlMs: Infinity,
    capacity: MAX_KEPT_BYTES,
    weigh: (bytes) => bytes.length + 256,
  });

  constructor(api: GitHubApi) {
    this.#api = api;
  }

  async entry(commit: Commit, path: string): Promise<Entry | undefined> {
    return (await this.directory(commit, parentOf(path)))?.get(nameOf(path));
  }

  async directory(commit: Commit, path: string): Promise<Directory | undefined> {
    const whole = await this.#tree(commit.repo, commit.tree, true);
    if (whole) return whole.get(path);

    // Too large for one reply: each directory on the way is asked for alone.
    const own = path === "/" ? { type: "tree", sha: commit.tree } : await this.entry(commit, path);
    if (own?.type !== "tree") return undefined;
    const alone = await this.#tree(commit.repo, own.sha, false);
    if (alone) return alone.get("/");
    throw new FsError("EIO", path, "GitHub lists only part of so large a directory; clone instead");
  }

  /** A file's bytes, which the caller must not change. */
  async blob({ repo, sha, size, path }: Entry): Promise<Uint8Array> {
    if ((size ?? 0) > MAX_WHOLE_FILE_BYTES) {
      throw new FsError("EFBIG", path, "files over 64 MiB are not served; clone the repository");
    }
    return this.#blobs.get(`${repo} ${sha}`, async () => {
      const url = `${repo}/git/blobs/${encodeURIComponent(sha)}`;
      const { content } = await this.#api.get(url, blob, { immutable: true });
      const bytes = new Uint8Array(Buffer.from(content, "base64"));
      if (size === undefined || bytes.length === size) return bytes;
      throw new FsError("EIO", path, `GitHub sent ${bytes.length} of ${size} bytes; try again`);
    });
  }

  /** `undefined` if GitHub cut the tree short. */
  #tree(repo: string, sha: string, recursive: boolean): Promise<Directories | undefined> {
    return this.#trees.get(`${repo} ${sha} ${recursive}`, async () => {
      const url = `${repo}/git/trees/${encodeURIComponent(sha)}`;
      const query = recursive ? { recursive: "1" } : {};
      const reply = await this.#api.get(url, tree, { query, immutable: true });
      return reply.truncated ? undefined : byDirectory(repo, reply.tree);
    });
  }
}

function byDirectory(repo: string, entries: readonly TreeEntry[]): Directories {
  const directories = new Map([["/", new Map<string, Entry>()]]);
  for (const { type, path } of entries) if (type === "tree") directories.set(`/${path}`, new Map());
  for (const entry of entries) {
    const path = `/${entry.path}`;
    directories.get(parentOf(path))?.set(nameOf(path), { ...entry, repo });
  }
  return directories;
}
