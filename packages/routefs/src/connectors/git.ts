import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { findProgram, runProgram } from "@routefs/posix/internal";
import { withoutSecrets } from "../sources/describe.js";

/** The latest commit of a repository. */
export interface Snapshot {
  readonly commit: string;
  /** Its regular files: neither links nor submodules. */
  readonly files: readonly RepositoryFile[];
}

/** A file of a commit. */
export interface RepositoryFile {
  readonly path: string;
  readonly size: number;
  read(): Promise<Buffer>;
}

const TRANSPORTS = ["https", "http", "ssh", "git", "file"];
const FETCH_MS = 120_000;
const MAX_OUTPUT_BYTES = 64 * 2 ** 20;

const ENV = {
  GIT_ALLOW_PROTOCOL: TRANSPORTS.join(":"),
  GIT_TERMINAL_PROMPT: "0",
  GIT_ASKPASS: "",
  SSH_ASKPASS_REQUIRE: "never",
  GCM_INTERACTIVE: "never",
  // Set inside a git hook, where they point at the user's own repository.
  GIT_COMMON_DIR: undefined,
  GIT_OBJECT_DIRECTORY: undefined,
  GIT_WORK_TREE: undefined,
};

/** Whether a word has the form `SCHEME://…` or `USER@HOST:PATH`. */
export function isGitUrl(word: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:\/\/|[^/:]+@[^/:]+:)/i.test(word);
}

/**
 * Lends the latest commit of the repository at `url`. Nothing is checked out, so no link, filter
 * or submodule of the repository has any effect.
 */
export async function withSnapshot<T>(
  url: string,
  work: (snapshot: Snapshot) => Promise<T>,
): Promise<T> {
  const scheme = /^([^/]*):\/\//.exec(url)?.[1];
  if (scheme !== undefined && !TRANSPORTS.includes(scheme)) {
    throw new Error(`a git URL starts with one of ${TRANSPORTS.join("://, ")}://`);
  }
  const folder = await mkdtemp(join(tmpdir(), "routefs-connector-"));
  try {
    await fetchLatest(url, folder);
    return await work(await snapshotIn(folder));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Unlike a clone, a fetch does not write the URL to disk. */
async function fetchLatest(url: string, folder: string): Promise<void> {
  const shown = withoutSecrets(url);
  const settings = ["core.hooksPath=/dev/null", "maintenance.auto=false", "gc.auto=0"];
  // A helper would save the credentials that it sees.
  if (/^https?:\/\/.*@/.test(url)) settings.push("credential.helper=");
  const git = (...args: string[]): Promise<void> =>
    runProgram("git", [`--git-dir=${folder}`, ...settings.flatMap((set) => ["-c", set]), ...args], {
      env: ENV,
      timeoutMs: FETCH_MS,
    });

  const failure = await git("init", "--quiet", "--bare", "--template=")
    .then(() => git("fetch", "-q", "--depth=1", "--no-recurse-submodules", "--", url, "HEAD"))
    .catch(({ message }: Error) => message);
  if (failure === undefined) return;
  // Git repeats parts of the URL in many forms, so its words are kept only if those are no secret.
  const reason = holdsSecret(url)
    ? "check the URL and the credentials in it"
    : failure.replace(/fatal: unable to access '.*?': /, "");
  throw new Error(`cannot fetch ${shown}: ${reason}`);
}

function holdsSecret(url: string): boolean {
  return withoutSecrets(url) !== url.replace(/^ssh:\/\/[\w.-]+@/, "ssh://");
}

async function snapshotIn(folder: string): Promise<Snapshot> {
  const output = async (...args: string[]): Promise<Buffer> => {
    const { stdout } = await promisify(execFile)(
      findProgram("git") ?? "git",
      [`--git-dir=${folder}`, ...args],
      { cwd: "/", env: { ...process.env, ...ENV }, encoding: null, maxBuffer: MAX_OUTPUT_BYTES },
    );
    return stdout;
  };
  const commit = String(await output("rev-parse", "FETCH_HEAD")).trim();
  const entries = String(await output("ls-tree", "-r", "-l", "-z", commit)).split("\0");
  const files = entries.flatMap((entry) => {
    const [, id, size, path] = /^100\d{3} blob (\w+) +(\d+)\t(.*)$/s.exec(entry) ?? [];
    if (id === undefined || path === undefined) return [];
    return { path, size: Number(size), read: () => output("cat-file", "blob", id) };
  });
  return { commit, files };
}
