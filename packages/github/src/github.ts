import type { FileSystem } from "@routefs/core";
import { type Connection, GitHubApi } from "./api/client.js";
import { withPresentNames } from "./present-names.js";
import { Repositories } from "./repositories.js";
import { GitObjects } from "./source/git-objects.js";
import { githubTree } from "./tree.js";

/** How to reach GitHub, and what to show of it. */
export interface GitHubOptions extends Connection {
  /** Shows these repositories and no others, each as `OWNER/NAME`. */
  readonly repos?: readonly string[] | undefined;
}

/** GitHub as a `FileSystem`. Sends no request until something is read. */
export function github({ repos = [], ...connection }: GitHubOptions): FileSystem {
  const api = new GitHubApi(connection);
  const repositories = new Repositories(api, repos);
  const fs = withPresentNames(githubTree(repositories, new GitObjects(api)), repositories);
  const { invalidate, close } = fs;
  return Object.assign(fs, {
    invalidate(path?: string) {
      // One record shows under many paths, and asking again is mostly conditional.
      repositories.expire();
      invalidate(path);
    },
    close() {
      api.close();
      return close();
    },
  });
}
