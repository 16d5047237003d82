import type { IssueFilter } from "./api/client.js";
import type { Issue, Team, User } from "./api/records.js";

/** A set of issues, stated twice: for Linear to select, and to pick from issues already at hand. */
export interface View {
  readonly filter: IssueFilter;
  includes(issue: Issue): boolean;
}

/** A team's issues whose workflow state is of one of these types. */
export function inStates(team: Team, types: readonly string[]): View {
  return {
    filter: { team: { id: { eq: team.id } }, state: { type: { in: types } } },
    includes: (issue) => issue.team.id === team.id && types.includes(issue.state.type),
  };
}

/** A user's issues, in any state. */
export function assignedTo(user: User): View {
  return {
    filter: { assignee: { id: { eq: user.id } } },
    includes: (issue) => issue.assignee?.id === user.id,
  };
}
