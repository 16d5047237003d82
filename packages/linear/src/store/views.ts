import type { IssueFilter } from "../api/inputs.js";
import type { Issue, Project, Team, User } from "../api/records.js";

/** A set of issues, stated twice: for Linear to select, and to pick from issues already at hand. */
export interface View {
  readonly filter: IssueFilter;
  includes(issue: Issue): boolean;
  /** An issue's id, if the view holds its children alone. There are too many such views to scan for each. */
  readonly parentId?: string;
}

/** A team's issues whose workflow state is of one of these types. */
export function inStates(team: Team, types: readonly string[]): View {
  return {
    filter: { team: { id: { eq: team.id } }, state: { type: { in: types } } },
    includes: (issue) => issue.team.id === team.id && types.includes(issue.state.type),
  };
}

/** The issues of a team's current cycle, if it has one. */
export function inCurrentCycle({ activeCycle }: Team): View | undefined {
  return activeCycle ? related("cycle", activeCycle) : undefined;
}

/** A user's issues, in any state. */
export function assignedTo(user: User): View {
  return related("assignee", user);
}

/** A project's issues, in any state. */
export function inProject(project: Project): View {
  return related("project", project);
}

/** An issue's sub-issues. */
export function childrenOf(parent: Issue): View {
  return { ...related("parent", parent), parentId: parent.id };
}

function related(field: "assignee" | "cycle" | "parent" | "project", { id }: { id: string }): View {
  return { filter: { [field]: { id: { eq: id } } }, includes: (issue) => issue[field]?.id === id };
}
