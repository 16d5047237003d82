import { z } from "zod";

/** `null` stands for an account that has been deleted. */
const account = z.object({ login: z.string() }).nullable();
const text = z
  .string()
  .nullish()
  .transform((value) => value ?? "");
const optional = z
  .string()
  .nullish()
  .transform((value) => value ?? null);

/** The user whom the token belongs to. */
export const viewer = z.object({ login: z.string() });
const accounts = z
  .array(viewer)
  .nullish()
  .transform((value) => value ?? []);

/** A label of a repository. */
export const label = z.object({ name: z.string() });
/** A milestone of a repository. */
export const milestone = z.object({ number: z.number(), title: z.string() });
/** A branch of a repository. */
export const branch = z.object({ name: z.string() });

/** A repository, as far as the tree shows it. */
export const repository = z.object({
  id: z.number(),
  name: z.string(),
  full_name: z.string(),
  owner: viewer,
  description: optional,
  html_url: z.string(),
  default_branch: z.string(),
  private: z.boolean(),
  fork: z.boolean(),
  archived: z.boolean().default(false),
  has_issues: z.boolean().default(true),
  language: optional,
  topics: z.array(z.string()).default([]),
  permissions: z.record(z.string(), z.boolean()).optional(),
});
/** A checked `repository`. */
export type Repository = z.output<typeof repository>;

const numbered = z.object({
  id: z.number(),
  number: z.number(),
  title: z.string(),
  state: z.enum(["open", "closed"]),
  html_url: z.string(),
  user: account,
  labels: z.array(label),
  assignees: accounts,
  milestone: milestone.nullable(),
  locked: z.boolean(),
  created_at: z.string(),
  updated_at: z.string(),
  closed_at: optional,
  body: text,
});
/** What issues and pull requests have in common. */
export type Numbered = z.output<typeof numbered>;

/** An issue, as far as the tree shows it. */
export const issue = numbered.extend({
  state_reason: optional,
  comments: z.number(),
  repository_url: z.string(),
  /** GitHub's issue routes also return pull requests, which only this key marks. */
  pull_request: z.object({}).nullish(),
});
/** A checked `issue`. */
export type Issue = z.output<typeof issue>;

const tip = z.object({ label: optional, ref: z.string(), sha: z.string() });

/** Only what a listing gives too, so that a file is the same however it was reached. */
export const pull = numbered.extend({
  draft: z.boolean().default(false),
  merged_at: optional,
  head: tip,
  base: tip,
  requested_reviewers: accounts,
});
/** A checked `pull`. */
export type Pull = z.output<typeof pull>;

/** A comment in the thread of an issue or a pull request. */
export const comment = z.object({
  id: z.number(),
  user: account,
  body: text,
  issue_url: z.string(),
  created_at: z.string(),
  updated_at: z.string(),
});
/** A checked `comment`. */
export type Comment = z.output<typeof comment>;

/** A review of a pull request. */
export const review = z.object({
  id: z.number(),
  user: account,
  body: text,
  state: z.string(),
  submitted_at: optional,
});

/** A comment on a pull request's diff. */
export const reviewComment = z.object({
  id: z.number(),
  pull_request_review_id: z.number().nullish(),
  in_reply_to_id: z.number().nullish(),
  user: account,
  body: text,
  path: z.string(),
  line: z.number().nullish(),
  original_line: z.number().nullish(),
  created_at: z.string(),
});
/** A checked `reviewComment`. */
export type ReviewComment = z.output<typeof reviewComment>;

/** A page of a commit's check runs. */
export const checkRuns = z.object({
  check_runs: z.array(
    z.object({
      name: z.string(),
      status: z.string(),
      conclusion: optional,
      html_url: optional,
      output: z.object({ title: optional, summary: optional }).nullish(),
    }),
  ),
});

/** A page of a commit's statuses. */
export const commitStatuses = z.object({
  statuses: z.array(
    z.object({
      context: z.string(),
      state: z.string(),
      description: optional,
      target_url: optional,
    }),
  ),
});

/** The commit that a ref names. */
export const commit = z.object({
  sha: z.string(),
  commit: z.object({
    tree: z.object({ sha: z.string() }),
    committer: z.object({ date: z.string().optional() }).nullable(),
  }),
});

const treeEntry = z.object({
  path: z.string(),
  mode: z.string(),
  type: z.enum(["blob", "tree", "commit"]),
  sha: z.string(),
  size: z.number().optional(),
});
/** One entry of a `tree`. */
export type TreeEntry = z.output<typeof treeEntry>;

/** A git tree, which GitHub cuts short if it is large. */
export const tree = z.object({ tree: z.array(treeEntry), truncated: z.boolean() });
/** A file's content. */
export const blob = z.object({ content: z.string(), encoding: z.literal("base64") });

const results = z.object({ total_count: z.number(), incomplete_results: z.boolean() });
/** A page of a search for issues. */
export const issueResults = results.extend({
  items: z.array(z.object({ number: z.number(), repository_url: z.string() })),
});
/** A page of a search for code. */
export const codeResults = results.extend({
  items: z.array(z.object({ path: z.string(), repository: z.object({ id: z.number() }) })),
});

/** The name under which GitHub itself shows an author. */
export function authorOf(record: { readonly user: { readonly login: string } | null }): string {
  return record.user?.login ?? "ghost";
}
