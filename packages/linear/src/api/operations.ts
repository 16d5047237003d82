import { z } from "zod";
import * as shape from "./records.js";
import { pageOf } from "./records.js";

/** A GraphQL document and the shape of its `data`. */
export interface Operation<T> {
  readonly query: string;
  readonly data: z.ZodType<T>;
  /** Whether it may be sent again after a lost reply. By default it may. */
  readonly repeatable?: boolean;
  /** Names a rate limit of its own. */
  readonly bucket?: string;
}

/** The most that one query may cost. */
export const MAX_COMPLEXITY = 10_000;

// Linear charges a connection its contents times its page size. These sizes and those of nested
// connections multiply, and keep each query under the cap.

/** The most records that Linear gives in one page. */
export const MAX_PAGE = 250;
/** The size of a page of issues. */
const ISSUES_PER_PAGE = 200;
/** How many issues with long connections are completed in one request. */
export const CROWDED_PER_PAGE = 50;
/** How many pages of stamps one request asks for. */
export const STAMP_PAGES = 8;

const page = (fields: string): string =>
  `{ nodes { ${fields} } pageInfo { hasNextPage endCursor } }`;

const TEAM = "id key name description createdAt updatedAt archivedAt";
const USER = "id name displayName email active createdAt updatedAt";
const PROJECT = "id name createdAt updatedAt archivedAt";
const REFERENCE = "id identifier trashed";
const LABELS = page("id name");
const RELATIONS = page(`id type issue { ${REFERENCE} }`);

// Text and not a fragment, because search results are of another type with the same fields.
const ISSUE = `
  id identifier previousIdentifiers title description url priority estimate dueDate
  createdAt updatedAt completedAt archivedAt trashed
  state { id name type }
  team { ${TEAM} }
  assignee { ${USER} }
  creator { ${USER} }
  project { ${PROJECT} }
  cycle { id number }
  parent { ${REFERENCE} }
  labels(first: 7) ${LABELS}
  inverseRelations(first: 4) ${RELATIONS}`;

const COMMENT = `
  id body createdAt updatedAt archivedAt
  issue { id } parent { id } user { displayName } botActor { name } externalUser { name }`;

const issuePayload = z.object({ success: z.boolean(), issue: shape.issueRow.nullable() });

/** With `stampsOf`, everything that is ever sent to Linear. Users' text travels in variables only. */
export const operations = {
  viewer: {
    query: `query Viewer { viewer { ${USER} } }`,
    data: z.object({ viewer: shape.user }),
  },
  teams: {
    query: `query Teams($after: String) {
      teams(first: ${MAX_PAGE}, after: $after, includeArchived: true)
      ${page(`${TEAM} activeCycle { id number startsAt endsAt }`)}
    }`,
    data: z.object({ teams: pageOf(shape.team) }),
  },
  users: {
    query: `query Users($after: String) {
      users(first: ${MAX_PAGE}, after: $after, includeDisabled: true) ${page(USER)}
    }`,
    data: z.object({ users: pageOf(shape.user) }),
  },
  projects: {
    query: `query Projects($after: String) {
      projects(first: ${MAX_PAGE}, after: $after, includeArchived: true)
      ${page(`${PROJECT} description url startDate targetDate status { name type } lead { displayName }`)}
    }`,
    data: z.object({ projects: pageOf(shape.project) }),
  },
  states: {
    query: `query States($id: String!, $after: String) {
      team(id: $id) { states(first: ${MAX_PAGE}, after: $after) ${page("id name type")} }
    }`,
    data: z.object({ team: z.object({ states: pageOf(shape.state) }) }),
  },
  labels: {
    query: `query Labels($after: String) {
      issueLabels(first: ${MAX_PAGE}, after: $after)
      ${page("id name isGroup team { id } parent { id name }")}
    }`,
    data: z.object({ issueLabels: pageOf(shape.label) }),
  },
  issue: {
    query: `query Issue($id: String!) { issue(id: $id) { ${ISSUE} } }`,
    data: z.object({ issue: shape.issueRow }),
  },
  issues: {
    query: `query Issues($filter: IssueFilter, $archived: Boolean, $after: String) {
      issues(filter: $filter, includeArchived: $archived, first: ${ISSUES_PER_PAGE}, after: $after)
      ${page(ISSUE)}
    }`,
    data: z.object({ issues: pageOf(shape.issueRow) }),
  },
  // A page is charged by its size, and the first page of a refresh is mostly empty.
  changedIssues: {
    query: `query ChangedIssues($filter: IssueFilter) {
      issues(filter: $filter, includeArchived: true, first: 50) ${page(ISSUE)}
    }`,
    data: z.object({ issues: pageOf(shape.issueRow) }),
  },
  searchIssues: {
    query: `query SearchIssues($term: String!, $filter: IssueFilter, $after: String) {
      searchIssues(term: $term, filter: $filter, first: ${ISSUES_PER_PAGE}, after: $after)
      ${page(ISSUE)}
    }`,
    data: z.object({ searchIssues: pageOf(shape.issueRow) }),
    bucket: "search",
  },
  crowdedIssues: {
    query: `query CrowdedIssues($filter: IssueFilter, $after: String) {
      issues(filter: $filter, includeArchived: true, first: ${CROWDED_PER_PAGE}, after: $after)
      ${page(`id labels(first: 30) ${LABELS} inverseRelations(first: 30) ${RELATIONS}`)}
    }`,
    data: z.object({ issues: pageOf(shape.connections) }),
  },
  issueLabels: {
    query: `query IssueLabels($id: String!, $after: String) {
      issue(id: $id) { labels(first: ${MAX_PAGE}, after: $after) ${LABELS} }
    }`,
    data: z.object({ issue: shape.connections.pick({ labels: true }) }),
  },
  issueRelations: {
    query: `query IssueRelations($id: String!, $after: String) {
      issue(id: $id) { inverseRelations(first: ${MAX_PAGE}, after: $after) ${RELATIONS} }
    }`,
    data: z.object({ issue: shape.connections.pick({ inverseRelations: true }) }),
  },
  thread: {
    query: `query Thread($id: String!, $after: String) {
      issue(id: $id) { comments(first: ${MAX_PAGE}, after: $after) ${page(COMMENT)} }
    }`,
    data: z.object({ issue: z.object({ comments: pageOf(shape.comment) }) }),
  },
  comments: {
    query: `query Comments($filter: CommentFilter, $after: String) {
      comments(filter: $filter, first: ${MAX_PAGE}, after: $after) ${page(COMMENT)}
    }`,
    data: z.object({ comments: pageOf(shape.comment) }),
  },
  comment: {
    query: `query Comment($id: String!) { comment(id: $id) { ${COMMENT} } }`,
    data: z.object({ comment: shape.comment }),
  },
  createIssue: {
    query: `mutation CreateIssue($input: IssueCreateInput!) {
      issueCreate(input: $input) { success issue { ${ISSUE} } }
    }`,
    data: z.object({ issueCreate: issuePayload }),
  },
  updateIssue: {
    query: `mutation UpdateIssue($id: String!, $input: IssueUpdateInput!) {
      issueUpdate(id: $id, input: $input) { success issue { ${ISSUE} } }
    }`,
    data: z.object({ issueUpdate: issuePayload }),
    // A create has its own id to make it safe. A second update could undo what came after the first.
    repeatable: false,
  },
  createComment: {
    query: `mutation CreateComment($input: CommentCreateInput!) {
      commentCreate(input: $input) { success comment { ${COMMENT} } }
    }`,
    data: z.object({ commentCreate: z.object({ success: z.boolean(), comment: shape.comment }) }),
  },
} satisfies Record<string, Operation<unknown>>;

const stampPages = z.record(z.string(), pageOf(shape.stamp));

/** Asks for several pages of stamps at once: `page0` takes `$filter0` and `$after0`, and so on. */
export function stampsOf(
  kind: "Issue" | "Comment",
  pages: number,
): Operation<z.infer<typeof stampPages>> {
  const each = (text: (n: number) => string): string =>
    Array.from({ length: pages }, (_, n) => text(n)).join("\n");
  const variables = each((n) => `$filter${n}: ${kind}Filter, $after${n}: String`);
  const fields = each(
    (
      n,
    ) => `page${n}: ${kind.toLowerCase()}s(filter: $filter${n}, first: ${MAX_PAGE}, after: $after${n})
      ${page("id updatedAt")}`,
  );
  return { query: `query ${kind}Stamps(${variables}) { ${fields} }`, data: stampPages };
}
