interface ById {
  readonly id: { eq: string } | { in: readonly string[] };
}

/** The filters that issues and comments have in common. */
export interface RecordFilter {
  readonly id?: { in: readonly string[] };
  readonly updatedAt?: { gt: string } | { gte: string };
}

/** The part of Linear's `IssueFilter` in use. */
export interface IssueFilter extends RecordFilter {
  readonly team?: ById;
  readonly assignee?: ById;
  readonly project?: ById;
  readonly cycle?: ById;
  readonly parent?: ById;
  readonly state?: { type: { in: readonly string[] } };
}

/** The part of Linear's `CommentFilter` in use. */
export interface CommentFilter extends RecordFilter {
  readonly issue?: IssueFilter;
}

/** What both creating and updating an issue can set. `null` clears a field. */
export interface IssueFields {
  title?: string;
  description?: string;
  stateId?: string;
  priority?: number;
  assigneeId?: string | null;
  projectId?: string | null;
  estimate?: number | null;
  dueDate?: string | null;
  parentId?: string | null;
}

/** The part of Linear's `IssueUpdateInput` in use. */
export interface IssueChanges extends IssueFields {
  addedLabelIds?: string[];
  removedLabelIds?: string[];
}

/** The part of Linear's `IssueCreateInput` in use. */
export interface NewIssue extends IssueFields {
  id: string;
  teamId: string;
  labelIds?: string[];
}

/** The part of Linear's `CommentCreateInput` in use. */
export interface NewComment {
  id: string;
  issueId: string;
  body: string;
}
