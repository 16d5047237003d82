import type { Issue, Team, User } from "../api/records.js";

/** An issue as the stand-in holds it. */
export type StoredIssue = Issue & { createdAt: string; previousIdentifiers: string[] };

const STATE_TYPES = {
  Triage: "triage",
  Backlog: "backlog",
  Todo: "unstarted",
  "In Progress": "started",
  "In Review": "started",
  Done: "completed",
  Canceled: "canceled",
};

/** A new issue's fields, with its state and labels by name. */
export type IssueDraft = Partial<Omit<StoredIssue, "state" | "labels">> & {
  state?: keyof typeof STATE_TYPES;
  labels?: string[];
};

const FOUNDED = Date.UTC(2026, 0, 5, 9);

/** The stand-in's records, oldest first. Ids and times follow from the order, so every run agrees. */
export class Workspace {
  readonly teams: Team[] = [];
  readonly users: User[] = [];
  readonly issues: StoredIssue[] = [];
  readonly #lastNumbers = new Map<Team, number>();
  #records = 0;

  /** Adds a team. */
  addTeam(key: string, name: string, more: Partial<Team> = {}): Team {
    const team = { ...this.#stamp(), key, name, description: null, archivedAt: null, ...more };
    this.teams.push(team);
    return team;
  }

  /** Adds a user. */
  addUser(displayName: string, more: Partial<User> = {}): User {
    const email = `${displayName}@example.com`;
    const user = { ...this.#stamp(), displayName, name: displayName, email, active: true, ...more };
    this.users.push(user);
    return user;
  }

  /** Adds an issue under the team's next number. */
  addIssue(team: Team, title: string, draft: IssueDraft = {}): StoredIssue {
    const { state = "Todo", labels = [], ...more } = draft;
    const number = (this.#lastNumbers.get(team) ?? 0) + 1;
    this.#lastNumbers.set(team, number);
    const issue = {
      ...this.#stamp(),
      identifier: `${team.key}-${number}`,
      previousIdentifiers: [],
      title,
      description: null,
      priority: 0,
      estimate: null,
      dueDate: null,
      archivedAt: null,
      trashed: null,
      state: { name: state, type: STATE_TYPES[state] },
      team,
      assignee: null,
      project: null,
      parent: null,
      labels: labels.map((name) => ({ id: `label-${name}`, name })),
      ...more,
    };
    this.issues.push(issue);
    return issue;
  }

  /** An issue by its id, its identifier or an earlier identifier. */
  findIssue(id: string): StoredIssue | undefined {
    return this.issues.find(
      (issue) =>
        issue.id === id || issue.identifier === id || issue.previousIdentifiers.includes(id),
    );
  }

  #stamp(): { id: string; createdAt: string; updatedAt: string } {
    const serial = ++this.#records;
    const time = new Date(FOUNDED + serial * 60_000).toISOString();
    const id = `${serial.toString(16).padStart(8, "0")}-0000-4000-8000-000000000000`;
    return { id, createdAt: time, updatedAt: time };
  }
}
