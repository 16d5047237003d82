import type { Changes, Fields, Value } from "@routefs/service";
import type { IssueChanges } from "../api/inputs.js";
import type { Issue, Team } from "../api/records.js";
import type { Choices } from "./choices.js";

/** Indexed by Linear's number for each. */
const PRIORITIES = ["none", "urgent", "high", "medium", "low"];

const priorities = PRIORITIES.map((name, number) => ({
  name,
  number,
  aliases: [String(number), ...(number === 0 ? ["no priority"] : [])],
}));

const keysIn = (team: Team, choices: Choices) =>
  ({
    title: { type: "text", required: true },
    state: { type: "choice", choices: (name: string) => choices.states(team, name) },
    priority: { type: "choice", nullable: true, choices: () => priorities },
    assignee: { type: "choice", nullable: true, choices: (name: string) => choices.users(name) },
    labels: { type: "set", choices: (name: string) => choices.labels(team, name) },
    project: { type: "choice", nullable: true, choices: (name: string) => choices.projects(name) },
    estimate: { type: "number", nullable: true, integer: true, min: 0 },
    due: { type: "date", nullable: true },
    parent: { type: "choice", nullable: true, choices: (name: string) => choices.issues(name) },
  }) as const satisfies Fields;

/** The keys of `content.md`. */
export type IssueKeys = ReturnType<typeof keysIn>;

/** What each key takes in one team. */
export function fieldsFor(team: Team, choices: Choices): IssueKeys {
  return keysIn(team, choices);
}

/** An issue's front matter. */
export function frontMatter(issue: Issue): Record<keyof IssueKeys, Value> {
  return {
    title: issue.title,
    state: issue.state.name,
    priority: PRIORITIES[issue.priority] ?? issue.priority,
    assignee: issue.assignee?.displayName ?? null,
    labels: [...new Set(issue.labels.map(({ name }) => name))].sort(),
    project: issue.project?.name ?? null,
    estimate: issue.estimate,
    due: issue.dueDate,
    parent: issue.parent?.identifier ?? null,
  };
}

/** A save's changes as Linear takes them, for an issue that has these labels. */
export function inputFor(
  { fields, body }: Changes<IssueKeys>,
  labels: Issue["labels"],
): IssueChanges {
  const added = fields.labels?.add.map(({ id }) => id) ?? [];
  const removed = labels
    .filter(({ name }) => fields.labels?.remove.includes(name))
    .map(({ id }) => id);
  const had = labels.map(({ id }) => id);
  return {
    title: fields.title,
    description: body,
    stateId: fields.state?.id,
    priority: fields.priority === null ? 0 : fields.priority?.number,
    assigneeId: fields.assignee && fields.assignee.id,
    projectId: fields.project && fields.project.id,
    estimate: fields.estimate,
    dueDate: fields.due,
    parentId: fields.parent && fields.parent.id,
    // A label that is only respelled, with its group, shows as both added and removed.
    addedLabelIds: except(added, had),
    removedLabelIds: except(removed, added),
  };
}

function except(ids: readonly string[], others: readonly string[]): string[] | undefined {
  const rest = ids.filter((id) => !others.includes(id));
  return rest.length > 0 ? rest : undefined;
}
