import { authorOf, type Issue, type Numbered, type Pull } from "./api/records.js";

function shared(record: Numbered): object {
  return {
    number: record.number,
    title: record.title,
    state: record.state,
    url: record.html_url,
    author: authorOf(record),
    labels: record.labels.map(({ name }) => name),
    assignees: record.assignees.map(({ login }) => login),
    milestone: record.milestone?.title ?? null,
    locked: record.locked,
    created_at: record.created_at,
    updated_at: record.updated_at,
    closed_at: record.closed_at,
  };
}

/** What an issue's `info.json` holds. */
export function issueInfo(issue: Issue): object {
  return { ...shared(issue), state_reason: issue.state_reason, comments: issue.comments };
}

/** What a pull request's `info.json` holds. */
export function pullInfo(pull: Pull): object {
  const { draft, merged_at, head, base } = pull;
  const requested_reviewers = pull.requested_reviewers.map(({ login }) => login);
  return { ...shared(pull), merged_at, draft, head, base, requested_reviewers };
}
