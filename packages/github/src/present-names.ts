import type { FileSystem, Stat } from "@routefs/core";
import { driverOf, fromDriver, joinPath, splitPath } from "@routefs/core/driver";
import type { Repositories } from "./repositories.js";

/** The depths of `repos/OWNER` and `repos/OWNER/REPO`. */
const OWNER = 2;
const REPO = 3;

/**
 * Makes a repository's former names, and its name in other letter case, links to its present
 * one. A rule or a lock on that one path then holds for them all. A route cannot do this, as it is
 * either a directory or a link.
 */
export function withPresentNames(tree: FileSystem, repositories: Repositories): FileSystem {
  const driver = driverOf(tree);
  const mtime = new Date();

  async function targetOf(path: string): Promise<string | undefined> {
    const [, owner, name, below] = splitPath(path);
    if (!owner || !name || below) return undefined;
    const present = (await repositories.find(owner, name))?.full_name;
    return present && present !== `${owner}/${name}` ? `../${present}` : undefined;
  }

  async function linkAt(path: string): Promise<Stat | undefined> {
    const target = await targetOf(path);
    if (target === undefined) return undefined;
    return { type: "symlink", size: target.length, mode: 0o777, mtime, version: target };
  }

  return fromDriver({
    ...driver,
    async locate(path, call) {
      const names = withoutProbe(splitPath(path));
      if (names.length >= REPO) {
        // The tree decodes the names, and decides whether they exist.
        const head = await driver.locate(`/${names.slice(0, REPO).join("/")}`, call);
        if (await targetOf(head.path)) return { path: head.path, type: "symlink" };
      }
      return driver.locate(`/${names.join("/")}`, call);
    },
    readlink: async (path, call) => (await targetOf(path)) ?? driver.readlink(path, call),
    stat: async (path, call) => (await linkAt(path)) ?? driver.stat(path, call),
    async inspect(path, type, call) {
      const known = type === "symlink" && (await linkAt(path));
      if (!known) return driver.inspect(path, type, call);
      return { handled: true, writable: false, removable: false, known };
    },
    async readdir(path, call) {
      const entries = await driver.readdir(path, call);
      if (splitPath(path).length !== OWNER) return entries;
      return Promise.all(
        entries.map(async ({ name, type }) => ({
          name,
          type: (await targetOf(joinPath(path, name))) ? "symlink" : type,
        })),
      );
    },
  });
}

/**
 * A path up to a dot-name that GitHub cannot have. Tools probe for `.git` and its like everywhere,
 * and the tree would look for each in a whole listing.
 */
function withoutProbe(names: string[]): string[] {
  const [, , , section, kind] = names;
  const holdsFiles = section === "source" || (section === "search" && kind === "code");
  const firstFile = section === "source" ? REPO + 2 : REPO + 3;
  const mayBeReal = (index: number): boolean =>
    index === OWNER || (holdsFiles && index >= firstFile);
  const probe = names.findIndex(
    (name, index) => name === ".git" || (name.startsWith(".") && !mayBeReal(index)),
  );
  return probe === -1 ? names : names.slice(0, probe);
}
