import type { IssueChanges, NewComment, NewIssue } from "../api/inputs.js";
import { DEFAULT_PAGE_SIZE } from "./complexity.js";
import { errors } from "./errors.js";
import { byId, createComment, createIssue, existingIssue, updateIssue } from "./mutations.js";
import type { StoredIssue, Workspace } from "./workspace.js";

const MAX_PAGE_SIZE = 250;

interface ListArguments {
  first?: number | null;
  after?: string | null;
  includeArchived?: boolean | null;
  includeDisabled?: boolean | null;
  filter?: object | null;
}

interface Listed {
  id: string;
  archivedAt?: string | null;
}

/** The root fields of the stand-in's schema. No page holds more than `pageLimit` records. */
export function resolvers(workspace: Workspace, pageLimit = MAX_PAGE_SIZE): object {
  /** Resolves a connection over records that come oldest first, and are served newest first. */
  const connection =
    <T extends Listed>(
      recordsFor: (args: ListArguments) => T[],
      node = (record: T): object => record,
    ) =>
    (args: ListArguments): object => {
      const first = args.first ?? DEFAULT_PAGE_SIZE;
      if (first < 1 || first > MAX_PAGE_SIZE) {
        throw errors.badArgument(`first must be between 1 and ${MAX_PAGE_SIZE}.`);
      }
      const records = recordsFor(args);
      const end = args.after ? records.findIndex(({ id }) => id === args.after) : records.length;
      if (end === -1) throw errors.badArgument("after is not a valid cursor.");
      const passes = matcher(args.filter ?? {});
      const rest = records
        .slice(0, end)
        .filter((record) => (!record.archivedAt || args.includeArchived) && passes(record));
      const page = rest.slice(-Math.min(first, pageLimit)).reverse();
      const pageInfo = { hasNextPage: rest.length > page.length, endCursor: page.at(-1)?.id };
      return { nodes: page.map((record) => node(record)), pageInfo };
    };

  const issueNode = (issue: StoredIssue): object => ({
    ...issue,
    labels: connection(() => issue.labels),
    inverseRelations: connection(() =>
      issue.blockers.map((other) => ({ id: issue.id + other.id, type: "blocks", issue: other })),
    ),
    comments: connection(() => workspace.comments.filter((each) => each.issue?.id === issue.id)),
  });

  return {
    viewer: () => workspace.users[0],
    team({ id }: { id: string }) {
      const team = byId(workspace.teams, id, "Team");
      return { ...team, states: connection(() => team.workflow) };
    },
    teams: connection(() => workspace.teams),
    users: connection((args) =>
      workspace.users.filter((user) => user.active || args.includeDisabled),
    ),
    projects: connection(() => workspace.projects),
    issueLabels: connection(() => workspace.labels),
    issue: ({ id }: { id: string }) => issueNode(existingIssue(workspace, id)),
    issues: connection(() => workspace.issues, issueNode),
    searchIssues: (args: ListArguments & { term: string }) =>
      connection(
        () => workspace.issues.filter((issue) => mentions(issue, args.term)),
        issueNode,
      )(args),
    comment: ({ id }: { id: string }) => byId(workspace.comments, id, "Comment"),
    comments: connection(() => workspace.comments),
    issueCreate: ({ input }: { input: NewIssue }) => ({
      success: true,
      issue: issueNode(createIssue(workspace, input)),
    }),
    issueUpdate: ({ id, input }: { id: string; input: IssueChanges }) => ({
      success: true,
      issue: issueNode(updateIssue(workspace, id, input)),
    }),
    commentCreate: ({ input }: { input: NewComment }) => ({
      success: true,
      comment: createComment(workspace, input),
    }),
  };
}

/** Filters nest as the records do, down to a comparator. Times compare as their ISO text does. */
function matcher(filter: object): (value: unknown) => boolean {
  const tests = Object.entries(filter).map(([key, operand]): ((value: unknown) => boolean) => {
    if (key === "eq") return (value) => value === operand;
    if (key === "gt") return (value) => String(value) > operand;
    if (key === "gte") return (value) => String(value) >= operand;
    if (key === "in") {
      const choices = new Set(operand);
      return (value) => choices.has(value);
    }
    const inner = matcher(operand);
    return (value) => value instanceof Object && inner(Reflect.get(value, key));
  });
  return (value) => tests.every((test) => test(value));
}

function mentions(issue: StoredIssue, term: string): boolean {
  const text = `${issue.identifier} ${issue.title} ${issue.description ?? ""}`.toLowerCase();
  return term
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}
