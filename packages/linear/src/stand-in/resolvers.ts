import type { IssueChanges } from "../api/client.js";
import type { Page } from "../service/pages.js";
import { DEFAULT_PAGE_SIZE } from "./complexity.js";
import { errors } from "./errors.js";
import { rewriteMarkdown } from "./markdown.js";
import type { StoredIssue, Workspace } from "./workspace.js";

const MAX_PAGE_SIZE = 250;
const MAX_TITLE_LENGTH = 255;

interface ListArguments {
  first?: number | null;
  after?: string | null;
  includeArchived?: boolean | null;
  includeDisabled?: boolean | null;
  filter?: object | null;
}

/** The root fields of the stand-in's schema. No page holds more than `pageLimit` records. */
export function resolvers(workspace: Workspace, pageLimit = MAX_PAGE_SIZE): object {
  function page<T extends { id: string }>(oldestFirst: readonly T[], args: ListArguments): Page<T> {
    const first = args.first ?? DEFAULT_PAGE_SIZE;
    if (first < 1 || first > MAX_PAGE_SIZE) {
      throw errors.badArgument(`first must be between 1 and ${MAX_PAGE_SIZE}.`);
    }
    const end = args.after
      ? oldestFirst.findIndex(({ id }) => id === args.after)
      : oldestFirst.length;
    if (end === -1) throw errors.badArgument("after is not a valid cursor.");
    const start = Math.max(0, end - Math.min(first, pageLimit));
    const nodes = oldestFirst.slice(start, end).reverse();
    return { nodes, pageInfo: { hasNextPage: start > 0, endCursor: nodes.at(-1)?.id ?? null } };
  }

  const issueNode = (issue: StoredIssue): object => ({
    ...issue,
    labels: (args: ListArguments) => page(issue.labels, args),
  });

  function issuePage(args: ListArguments, wanted: (issue: StoredIssue) => boolean): object {
    const { nodes, pageInfo } = page(unarchived(workspace.issues, args).filter(wanted), args);
    return { nodes: nodes.map(issueNode), pageInfo };
  }

  function existing(id: string): StoredIssue {
    const issue = workspace.findIssue(id);
    if (!issue) throw errors.notFound("Issue");
    return issue;
  }

  return {
    viewer: () => workspace.users[0],
    teams: (args: ListArguments) => page(unarchived(workspace.teams, args), args),
    users: (args: ListArguments) =>
      page(
        workspace.users.filter((user) => user.active || args.includeDisabled),
        args,
      ),
    issue: ({ id }: { id: string }) => issueNode(existing(id)),
    issues: (args: ListArguments) => issuePage(args, (issue) => passes(issue, args.filter ?? {})),
    searchIssues: (args: ListArguments & { term: string }) =>
      issuePage(args, (issue) => mentions(issue, args.term)),
    issueUpdate: ({ id, input }: { id: string; input: IssueChanges }) => ({
      success: true,
      issue: issueNode(update(existing(id), input)),
    }),
  };
}

function unarchived<T extends { archivedAt: string | null }>(
  records: T[],
  args: ListArguments,
): T[] {
  return records.filter((record) => !record.archivedAt || args.includeArchived);
}

/** Filters nest as the records do, down to a comparator. */
function passes(value: unknown, filter: object): boolean {
  return Object.entries(filter).every(([key, operand]) => {
    if (key === "eq") return value === operand;
    if (key === "in") return operand.includes(value);
    return value instanceof Object && passes(Reflect.get(value, key), operand);
  });
}

function mentions(issue: StoredIssue, term: string): boolean {
  const text = `${issue.identifier} ${issue.title} ${issue.description ?? ""}`.toLowerCase();
  return term
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

function update(issue: StoredIssue, { title, description }: IssueChanges): StoredIssue {
  if (title !== undefined) {
    if (!title || title.length > MAX_TITLE_LENGTH) {
      throw errors.badArgument(`title must have 1 to ${MAX_TITLE_LENGTH} characters.`);
    }
    issue.title = title;
  }
  if (description !== undefined)
    issue.description = description ? rewriteMarkdown(description) : null;
  issue.updatedAt = new Date(Math.max(Date.now(), Date.parse(issue.updatedAt) + 1)).toISOString();
  return issue;
}
