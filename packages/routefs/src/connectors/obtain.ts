import { existsSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { visible } from "../output/text.js";
import { withoutSecrets } from "../sources/describe.js";
import { statIfPresent } from "../sources/local.js";
import { isSpecName, MAX_SPEC_BYTES, readSpecBytes } from "./spec-file.js";
import { isGitUrl, withSnapshot, type RepositoryFile } from "./git.js";

/** A spec that has been read once, so that what is shown is what is installed. */
export interface Obtained {
  readonly bytes: Uint8Array;
  /** Its file, for the messages about its lines. */
  readonly file: string;
  /** Where it came from, without credentials. */
  readonly from: string;
}

const MAX_CANDIDATES = 200;

/** The spec in a file or a git repository. `choice` is the path or name of one among several. */
export async function obtain(word: string, choice: string | undefined): Promise<Obtained> {
  if (isGitUrl(word)) {
    if (word.startsWith("http") && isSpecName(withoutSecrets(word))) {
      throw new Error("that URL is a file, and no repository; download it, and add the file");
    }
    return fromRepository(word, choice);
  }
  const path = resolve(word);
  const stats = statIfPresent(path);
  if (!stats) {
    // A URL that lacks its scheme may still hold a password.
    const shown = word.replace(/^.*:.*@/s, "…@");
    throw new Error(`${shown} is neither a file nor a git URL, such as https://HOST/REPO.git`);
  }
  if (!stats.isDirectory()) {
    if (choice !== undefined) throw new Error("--spec chooses within a repository; leave it out");
    return { bytes: await readSpecBytes(path), file: word, from: path };
  }
  if ([".git", "objects"].some((name) => existsSync(join(path, name)))) {
    return fromRepository(path, choice);
  }
  throw new Error(`${word} is a folder, and no git repository; name the spec in it`);
}

function fromRepository(url: string, choice: string | undefined): Promise<Obtained> {
  const shown = withoutSecrets(url);
  return withSnapshot(url, async ({ commit, files }) => {
    const candidates = files.filter(({ path, size }) => isSpecName(path) && size <= MAX_SPEC_BYTES);
    const specs = choice === undefined ? await specsAmong(candidates) : chosen(candidates, choice);
    const [only, ...others] = specs;
    if (!only) {
      const what = choice === undefined ? "no spec" : `no spec named ${choice}`;
      throw new Error(`${shown} has ${what}; a spec is a committed .yaml file, and not a link`);
    }
    if (others.length > 0) {
      const paths = specs.map(({ path }) => visible(path)).join(", ");
      throw new Error(`${shown} has several specs; choose one with --spec: ${paths}`);
    }
    const file = visible(only.path);
    return {
      bytes: await only.read(),
      file,
      from: `${file} in ${shown} at ${commit.slice(0, 12)}`,
    };
  });
}

function chosen(files: readonly RepositoryFile[], choice: string): RepositoryFile[] {
  const exact = files.filter(({ path }) => path === choice.replace(/^\.\//, ""));
  if (exact.length > 0) return exact;
  return files.filter(({ path }) => [parse(path).name, parse(path).base].includes(choice));
}

/** Tells specs, sound or not, from a repository's other YAML. */
async function specsAmong(files: readonly RepositoryFile[]): Promise<RepositoryFile[]> {
  if (files.length > MAX_CANDIDATES) {
    throw new Error(`the repository has over ${MAX_CANDIDATES} YAML files; choose with --spec`);
  }
  const specs: RepositoryFile[] = [];
  for (const file of files) {
    // Without its zero bytes, UTF-16 spells these keys as UTF-8 does.
    const text = (await file.read()).toString("latin1").replaceAll("\0", "");
    if (text.includes("base_url") && text.includes("collections")) specs.push(file);
  }
  return specs;
}
