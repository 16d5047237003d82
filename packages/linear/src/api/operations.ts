import { z } from "zod";
import { issueRow, labels, pageOf, team, user } from "./records.js";

/** A GraphQL document and the shape of its `data`. */
export interface Operation<T> {
  readonly query: string;
  readonly data: z.ZodType<T>;
}

// Linear refuses a query above 10,000 points, and charges a connection its contents times its page
// size. These two sizes multiply, and together keep a page of issues just under that.
const ISSUES_PER_PAGE = 200;
const LABELS_PER_ISSUE = 15;

const PAGE_INFO = "pageInfo { hasNextPage endCursor }";
const TEAM = "id key name description createdAt updatedAt archivedAt";
const USER = "id name displayName email active createdAt updatedAt";
const LABELS = `nodes { id name } ${PAGE_INFO}`;

// Text and not a fragment, because search results are of another type with the same fields.
const ISSUE = `
  id identifier title description priority estimate dueDate updatedAt archivedAt trashed
  state { name type }
  team { ${TEAM} }
  assignee { ${USER} }
  project { name }
  parent { identifier }
  labels(first: ${LABELS_PER_ISSUE}) { ${LABELS} }`;

/** Everything that is ever sent to Linear. Users' text travels in variables only. */
export const operations = {
  viewer: {
    query: "query Viewer { viewer { id } }",
    data: z.object({ viewer: z.object({ id: z.string() }) }),
  },
  teams: {
    query: `query Teams($after: String) {
      teams(first: 250, after: $after, includeArchived: true) { nodes { ${TEAM} } ${PAGE_INFO} }
    }`,
    data: z.object({ teams: pageOf(team) }),
  },
  users: {
    query: `query Users($after: String) {
      users(first: 250, after: $after, includeDisabled: true) { nodes { ${USER} } ${PAGE_INFO} }
    }`,
    data: z.object({ users: pageOf(user) }),
  },
  issue: {
    query: `query Issue($id: String!) { issue(id: $id) { ${ISSUE} } }`,
    data: z.object({ issue: issueRow }),
  },
  issueLabels: {
    query: `query IssueLabels($id: String!, $after: String) {
      issue(id: $id) { labels(first: 250, after: $after) { ${LABELS} } }
    }`,
    data: z.object({ issue: z.object({ labels }) }),
  },
  issues: {
    query: `query Issues($filter: IssueFilter, $after: String) {
      issues(filter: $filter, first: ${ISSUES_PER_PAGE}, after: $after) {
        nodes { ${ISSUE} } ${PAGE_INFO}
      }
    }`,
    data: z.object({ issues: pageOf(issueRow) }),
  },
  searchIssues: {
    query: `query SearchIssues($term: String!, $after: String) {
      searchIssues(term: $term, first: ${ISSUES_PER_PAGE}, after: $after) {
        nodes { ${ISSUE} } ${PAGE_INFO}
      }
    }`,
    data: z.object({ searchIssues: pageOf(issueRow) }),
  },
  updateIssue: {
    query: `mutation UpdateIssue($id: String!, $input: IssueUpdateInput!) {
      issueUpdate(id: $id, input: $input) { success issue { ${ISSUE} } }
    }`,
    data: z.object({ issueUpdate: z.object({ success: z.boolean(), issue: issueRow.nullable() }) }),
  },
} satisfies Record<string, Operation<unknown>>;
