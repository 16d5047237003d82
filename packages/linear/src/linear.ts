import type { FileSystem } from "@routefs/core";
import { type Connection, LinearClient } from "./api/client.js";
import { demoConnection } from "./demo.js";
import { IssueStore } from "./issue-store.js";
import { teamRoster, userRoster } from "./rosters.js";
import { linearTree } from "./tree.js";

/** A Linear workspace, or with `demo` a built-in one of sample data that needs no key or network. */
export type LinearOptions = (Connection & { readonly demo?: false }) | { readonly demo: true };

/** Linear as a `FileSystem`. Sends no request until something is read. */
export function linear(options: LinearOptions): FileSystem {
  const client = new LinearClient(options.demo ? demoConnection() : options);
  const sources = {
    issues: new IssueStore(client),
    teams: teamRoster(client),
    users: userRoster(client),
  };
  const fs = linearTree(sources);
  const { invalidate, close } = fs;
  return Object.assign(fs, {
    invalidate(path?: string) {
      // One record shows under many paths, so no part of the tree can be dropped alone.
      for (const source of Object.values(sources)) source.forget();
      invalidate(path);
    },
    close() {
      client.close();
      return close();
    },
  });
}
