import type { GitHubApi } from "./api/client.js";
import type { Repository } from "./api/records.js";
import { CommentFiles } from "./issues/comment-files.js";
import { Issues } from "./issues/issues.js";
import { CommentStore } from "./issues/comment-store.js";
import { Pulls } from "./pulls/pulls.js";
import { Search } from "./search.js";
import { Refs } from "./source/refs.js";

/** All that is in one repository. */
export interface Repo {
  readonly issues: Issues;
  readonly pulls: Pulls;
  readonly comments: CommentFiles;
  readonly refs: Refs;
  readonly search: Search;
  /** Makes every next read ask GitHub again. */
  expire(): void;
}

/** Sends no request. */
export function openRepo(api: GitHubApi, repository: Repository): Repo {
  const path = `/repos/${repository.full_name}`;
  const issues = new Issues(api, repository);
  const pulls = new Pulls(api, path);
  const commentStore = new CommentStore(api, path, issues.records);
  const refs = new Refs(api, path);
  const search = new Search(api, repository);
  return {
    issues,
    pulls,
    comments: new CommentFiles(api, path, commentStore),
    refs,
    search,
    expire() {
      for (const part of [issues.records, pulls, commentStore, refs, search]) part.expire();
    },
  };
}
