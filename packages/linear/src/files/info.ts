import type { Issue, Project } from "../api/records.js";
import { frontMatter } from "./fields.js";

/** The value of an issue's `info.json`. */
export function issueInfo(issue: Issue): object {
  return {
    id: issue.id,
    identifier: issue.identifier,
    previousIdentifiers: issue.previousIdentifiers,
    url: issue.url,
    ...frontMatter(issue),
    stateType: issue.state.type,
    team: issue.team.key,
    creator: issue.creator?.displayName ?? null,
    cycle: issue.cycle?.number ?? null,
    blockers: issue.blockers
      .flatMap(({ identifier, trashed }) => (trashed ? [] : identifier))
      .sort(),
    createdAt: issue.createdAt,
    updatedAt: issue.updatedAt,
    completedAt: issue.completedAt,
    archivedAt: issue.archivedAt,
  };
}

/** The value of a project's `info.json`. */
export function projectInfo(project: Project): object {
  const { status, lead } = project;
  return {
    ...project,
    status: status?.name,
    statusType: status?.type,
    lead: lead?.displayName ?? null,
  };
}
