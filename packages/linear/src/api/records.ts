import { z } from "zod";

const timestamp = z.string().refine((text) => !Number.isNaN(Date.parse(text)));
const times = { createdAt: timestamp, updatedAt: timestamp };
const pageInfo = z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() });

/** The shape of one page of `node`s. */
export function pageOf<T extends z.ZodType>(
  node: T,
): z.ZodObject<{ nodes: z.ZodArray<T>; pageInfo: typeof pageInfo }> {
  return z.object({ nodes: z.array(node), pageInfo });
}

/** The shape of a team. */
export const team = z.object({
  id: z.string(),
  key: z.string(),
  name: z.string(),
  description: z.string().nullable(),
  ...times,
  archivedAt: timestamp.nullable(),
});

/** The shape of a user. */
export const user = z.object({
  id: z.string(),
  name: z.string(),
  displayName: z.string(),
  email: z.string(),
  active: z.boolean(),
  ...times,
});

/** The shape of a page of an issue's labels. */
export const labels = pageOf(z.object({ id: z.string(), name: z.string() }));

/** The shape of an issue as it arrives, with the first page of its labels. */
export const issueRow = z.object({
  id: z.string(),
  identifier: z.string(),
  title: z.string(),
  description: z.string().nullable(),
  priority: z.number(),
  estimate: z.number().nullable(),
  dueDate: z.string().nullable(),
  updatedAt: timestamp,
  archivedAt: timestamp.nullable(),
  trashed: z.boolean().nullable(),
  state: z.object({ name: z.string(), type: z.string() }),
  team,
  assignee: user.nullable(),
  project: z.object({ name: z.string() }).nullable(),
  parent: z.object({ identifier: z.string() }).nullable(),
  labels,
});

/** A team. */
export type Team = z.infer<typeof team>;
/** A member of the workspace. `active` is false for a suspended one. */
export type User = z.infer<typeof user>;
/** An issue as it arrives. */
export type IssueRow = z.infer<typeof issueRow>;
/** An issue with all of its labels. */
export type Issue = Omit<IssueRow, "labels"> & { labels: IssueRow["labels"]["nodes"] };
