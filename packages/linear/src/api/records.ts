import { z } from "zod";

const timestamp = z.string().refine((text) => !Number.isNaN(Date.parse(text)));
const times = { createdAt: timestamp, updatedAt: timestamp };
const pageInfo = z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() });
const id = z.string();
const reference = z.object({ id });
const named = z.object({ id, name: z.string() });

/** The shape of one page of `node`s. */
export function pageOf<T extends z.ZodType>(
  node: T,
): z.ZodObject<{ nodes: z.ZodArray<T>; pageInfo: typeof pageInfo }> {
  return z.object({ nodes: z.array(node), pageInfo });
}

/** The shape of a record's id and the time of its last change. */
export const stamp = z.object({ id, updatedAt: timestamp });

/** The shape of a team. Inside an issue it comes without its cycle. */
export const team = z.object({
  id,
  key: z.string(),
  name: z.string(),
  description: z.string().nullable(),
  ...times,
  archivedAt: timestamp.nullable(),
  activeCycle: z
    .object({ id, number: z.number(), startsAt: timestamp, endsAt: timestamp })
    .nullish(),
});

/** The shape of a user. */
export const user = z.object({
  id,
  name: z.string(),
  displayName: z.string(),
  email: z.string(),
  active: z.boolean(),
  ...times,
});

/** The shape of a project. Inside an issue it comes without the optional fields. */
export const project = z.object({
  id,
  name: z.string(),
  description: z.string().nullish(),
  url: z.string().optional(),
  status: z.object({ name: z.string(), type: z.string() }).optional(),
  lead: z.object({ displayName: z.string() }).nullish(),
  startDate: z.string().nullish(),
  targetDate: z.string().nullish(),
  ...times,
  archivedAt: timestamp.nullable(),
});

/** The shape of a workflow state. */
export const state = named.extend({ type: z.string() });

/** The shape of a label. One of no team is the workspace's, and `parent` is its group. */
export const label = named.extend({
  isGroup: z.boolean(),
  team: reference.nullable(),
  parent: named.nullable(),
});

const issueReference = z.object({ id, identifier: z.string(), trashed: z.boolean().nullable() });

/** The shape of an issue's connections. An inverse relation is one that `issue` has to this one. */
export const connections = z.object({
  id,
  labels: pageOf(named),
  inverseRelations: pageOf(z.object({ id, type: z.string(), issue: issueReference })),
});

/** The shape of an issue as it arrives, with the first page of each connection. */
export const issueRow = connections.extend({
  identifier: z.string(),
  previousIdentifiers: z.array(z.string()),
  title: z.string(),
  description: z.string().nullable(),
  url: z.string(),
  priority: z.number(),
  estimate: z.number().nullable(),
  dueDate: z.string().nullable(),
  ...times,
  completedAt: timestamp.nullable(),
  archivedAt: timestamp.nullable(),
  trashed: z.boolean().nullable(),
  state,
  team,
  assignee: user.nullable(),
  creator: user.nullable(),
  project: project.nullable(),
  cycle: z.object({ id, number: z.number() }).nullable(),
  parent: issueReference.nullable(),
});

/** The shape of a comment. One on a project or a document has no issue. */
export const comment = z.object({
  id,
  body: z.string(),
  ...times,
  archivedAt: timestamp.nullable(),
  issue: reference.nullable(),
  parent: reference.nullable(),
  user: z.object({ displayName: z.string() }).nullable(),
  botActor: z.object({ name: z.string().nullable() }).nullable(),
  externalUser: z.object({ name: z.string() }).nullable(),
});

/** One page of a connection. */
export interface Page<T> {
  readonly nodes: readonly T[];
  readonly pageInfo: z.infer<typeof pageInfo>;
}

/** A record's id and the time of its last change. */
export type Stamp = z.infer<typeof stamp>;
/** A team. */
export type Team = z.infer<typeof team>;
/** A member of the workspace. `active` is false for a suspended one. */
export type User = z.infer<typeof user>;
/** A project. */
export type Project = z.infer<typeof project>;
/** A workflow state of one team. */
export type State = z.infer<typeof state>;
/** A label, or a group of labels. */
export type Label = z.infer<typeof label>;
/** A comment. */
export type Comment = z.infer<typeof comment>;
/** An issue as another one names it. */
export type IssueReference = z.infer<typeof issueReference>;
/** The first pages of an issue's connections. */
export type Connections = z.infer<typeof connections>;
/** An issue as it arrives. */
export type IssueRow = z.infer<typeof issueRow>;
/** An issue with all of its labels and blockers. */
export type Issue = Omit<IssueRow, "labels" | "inverseRelations"> & {
  labels: z.infer<typeof named>[];
  blockers: IssueReference[];
};
