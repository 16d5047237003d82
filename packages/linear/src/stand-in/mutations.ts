import type { IssueChanges, NewComment, NewIssue } from "../api/inputs.js";
import type { Comment } from "../api/records.js";
import { errors } from "./errors.js";
import { rewriteMarkdown } from "./markdown.js";
import type { StoredIssue, Workspace } from "./workspace.js";

const MAX_TITLE_LENGTH = 255;
const UUID_V4 = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;

/** The record with this id, or Linear's error for a missing `entity`. */
export function byId<T extends { id: string }>(records: T[], id: string, entity: string): T {
  const record = records.find((each) => each.id === id);
  if (!record) throw errors.notFound(entity);
  return record;
}

/** The issue with this id or identifier, or Linear's error for a missing one. */
export function existingIssue(workspace: Workspace, id: string): StoredIssue {
  const issue = workspace.findIssue(id);
  if (!issue) throw errors.notFound("Issue");
  return issue;
}

/** `issueCreate`. */
export function createIssue(workspace: Workspace, input: NewIssue): StoredIssue {
  const { id, teamId, labelIds = [], title = "", ...rest } = input;
  checkNewId(workspace.issues, id, "Issue");
  const team = byId(workspace.teams, teamId, "Team");
  const fields = fieldsFor(
    workspace,
    { team, labels: [] },
    { ...rest, title, addedLabelIds: labelIds },
  );
  const createdAt = new Date(workspace.now()).toISOString();
  const draft = { id, createdAt, state: "Backlog", creator: workspace.users[0] ?? null };
  return workspace.change(workspace.addIssue(team, title, draft), fields);
}

/** `issueUpdate`. A refused one changes nothing. */
export function updateIssue(workspace: Workspace, id: string, input: IssueChanges): StoredIssue {
  const issue = existingIssue(workspace, id);
  return workspace.change(issue, fieldsFor(workspace, issue, input));
}

/** `commentCreate`. */
export function createComment(workspace: Workspace, { id, issueId, body }: NewComment): Comment {
  checkNewId(workspace.comments, id, "Comment");
  const issue = existingIssue(workspace, issueId);
  const createdAt = new Date(workspace.now()).toISOString();
  const more = { id, createdAt, updatedAt: createdAt };
  return workspace.addComment(issue, workspace.users[0] ?? null, rewriteMarkdown(body), more);
}

function checkNewId(records: { id: string }[], id: string, entity: string): void {
  if (!UUID_V4.test(id)) throw errors.badArgument("id must be a UUID v4.");
  if (records.some((record) => record.id === id)) throw errors.idInUse(entity);
}

function fieldsFor(
  workspace: Workspace,
  issue: Pick<StoredIssue, "team" | "labels">,
  input: IssueChanges,
): Partial<StoredIssue> {
  const { description, stateId, assigneeId, projectId, parentId, ...others } = input;
  const { addedLabelIds = [], removedLabelIds = [], ...plain } = others;
  const fields: Partial<StoredIssue> = plain;
  if (plain.title === "" || (plain.title?.length ?? 0) > MAX_TITLE_LENGTH) {
    throw errors.badArgument(`title must have 1 to ${MAX_TITLE_LENGTH} characters.`);
  }
  if (description !== undefined) fields.description = rewriteMarkdown(description) || null;
  if (stateId) fields.state = byId(issue.team.workflow, stateId, "WorkflowState");
  if (assigneeId !== undefined) {
    const active = workspace.users.filter((user) => user.active);
    fields.assignee = assigneeId === null ? null : byId(active, assigneeId, "User");
  }
  if (projectId !== undefined) {
    fields.project = projectId === null ? null : byId(workspace.projects, projectId, "Project");
  }
  if (parentId !== undefined) {
    fields.parent = parentId === null ? null : existingIssue(workspace, parentId);
  }

  const usable = workspace.labels.filter(
    ({ team, isGroup }) => !isGroup && (!team || team.id === issue.team.id),
  );
  const added = addedLabelIds.map((id) => byId(usable, id, "IssueLabel"));
  fields.labels = [...new Set([...issue.labels, ...added])].filter(
    ({ id }) => !removedLabelIds.includes(id),
  );
  const groups = fields.labels.flatMap(({ parent }) => parent?.id ?? []);
  if (new Set(groups).size < groups.length) {
    throw errors.badArgument("An issue can have only one label of a group.");
  }
  return fields;
}
