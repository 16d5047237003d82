import type { Comment, Issue, Label, Project, State, Team, User } from "../api/records.js";

/** A team as the stand-in holds it. */
export type StoredTeam = Team & { workflow: State[] };
/** A label as the stand-in holds it. */
export type StoredLabel = Label & { archivedAt: string | null };
/** An issue as the stand-in holds it. */
export type StoredIssue = Omit<Issue, "team" | "labels"> & {
  team: StoredTeam;
  labels: StoredLabel[];
};

/** A new issue's fields, with its state and labels by name. */
export type IssueDraft = Partial<Omit<StoredIssue, "state" | "labels">> & {
  state?: string;
  labels?: string[];
};

const WORKFLOW = {
  Triage: "triage",
  Backlog: "backlog",
  Todo: "unstarted",
  "In Progress": "started",
  "In Review": "started",
  Done: "completed",
  Canceled: "canceled",
};

const FOUNDED = Date.UTC(2026, 0, 5, 9);
const SITE = "https://linear.example/sample";

/** The stand-in's records, oldest first. Ids and times follow from the order, so every run agrees. */
export class Workspace {
  readonly teams: StoredTeam[] = [];
  readonly users: User[] = [];
  readonly projects: Project[] = [];
  readonly labels: StoredLabel[] = [];
  readonly issues: StoredIssue[] = [];
  readonly comments: Comment[] = [];
  /** The service's clock, which need not agree with a client's. */
  now: () => number = () => Date.now();
  readonly #lastNumbers = new Map<Team, number>();
  #records = 0;

  /** Adds a team with Linear's usual workflow. */
  addTeam(key: string, name: string, more: Partial<Team> = {}): StoredTeam {
    const workflow = Object.entries(WORKFLOW).map(([state, type]) => ({
      id: `${key}-${state}`,
      name: state,
      type,
    }));
    return add(this.teams, { ...this.#stamp(), key, name, description: null, workflow, ...more });
  }

  /** Starts a team's next cycle. */
  startCycle(team: Team): NonNullable<Team["activeCycle"]> {
    const { id, createdAt } = this.#stamp();
    const endsAt = new Date(Date.parse(createdAt) + 14 * 86_400_000).toISOString();
    const number = (team.activeCycle?.number ?? 0) + 1;
    return (team.activeCycle = { id, number, startsAt: createdAt, endsAt });
  }

  /** Adds a user. */
  addUser(displayName: string, more: Partial<User> = {}): User {
    const email = `${displayName}@example.com`;
    const user = { displayName, name: displayName, email, active: true };
    return add(this.users, { ...this.#stamp(), ...user, ...more });
  }

  /** Adds a project. */
  addProject(name: string, more: Partial<Project> = {}): Project {
    const stamp = this.#stamp();
    const status = { name: "In Progress", type: "started" };
    const url = `${SITE}/project/${stamp.id}`;
    return add(this.projects, { ...stamp, name, description: "", url, status, ...more });
  }

  /** Adds a label: the workspace's, unless it is given a team. */
  addLabel(name: string, more: Partial<StoredLabel> = {}): StoredLabel {
    const label = { name, isGroup: false, team: null, parent: null };
    return add(this.labels, { ...this.#stamp(), ...label, ...more });
  }

  /** Adds an issue under the team's next number. */
  addIssue(team: StoredTeam, title: string, draft: IssueDraft = {}): StoredIssue {
    const { state = "Todo", labels = [], ...more } = draft;
    return add(this.issues, {
      ...this.#stamp(),
      ...this.#placeIn(team, state),
      previousIdentifiers: [],
      title,
      description: null,
      priority: 0,
      estimate: null,
      dueDate: null,
      completedAt: null,
      trashed: null,
      assignee: null,
      creator: null,
      project: null,
      cycle: null,
      parent: null,
      blockers: [],
      labels: labels.map(
        (name) => this.labels.find((label) => label.name === name) ?? this.addLabel(name),
      ),
      ...more,
    });
  }

  /** Adds a comment. */
  addComment(
    issue: StoredIssue,
    user: User | null,
    body: string,
    more: Partial<Comment> = {},
  ): Comment {
    const comment = { body, issue, user, parent: null, botActor: null, externalUser: null };
    return add(this.comments, { ...this.#stamp(), ...comment, ...more });
  }

  /** Changes a record now, as a colleague would. */
  change<T extends { updatedAt: string }>(record: T, changes: Partial<T> = {}): T {
    const time = Math.max(this.now(), Date.parse(record.updatedAt) + 1);
    return Object.assign(record, { updatedAt: new Date(time).toISOString() }, changes);
  }

  /** Moves an issue to another team, which gives it a new identifier. */
  move(issue: StoredIssue, team: StoredTeam): void {
    issue.previousIdentifiers.push(issue.identifier);
    this.change(issue, this.#placeIn(team, issue.state.name));
  }

  /** An issue by its id, its identifier or an earlier identifier. */
  findIssue(id: string): StoredIssue | undefined {
    return this.issues.find(
      (issue) =>
        issue.id === id || issue.identifier === id || issue.previousIdentifiers.includes(id),
    );
  }

  #placeIn(
    team: StoredTeam,
    stateName: string,
  ): Pick<StoredIssue, "team" | "state" | "identifier" | "url"> {
    const state = team.workflow.find(({ name }) => name === stateName);
    if (!state) throw new Error(`${team.key} has no state "${stateName}"`);
    const number = (this.#lastNumbers.get(team) ?? 0) + 1;
    this.#lastNumbers.set(team, number);
    const identifier = `${team.key}-${number}`;
    return { team, state, identifier, url: `${SITE}/issue/${identifier}` };
  }

  #stamp(): { id: string; createdAt: string; updatedAt: string; archivedAt: null } {
    const serial = ++this.#records;
    const time = new Date(FOUNDED + serial * 60_000).toISOString();
    const id = `${serial.toString(16).padStart(8, "0")}-0000-4000-8000-000000000000`;
    return { id, createdAt: time, updatedAt: time, archivedAt: null };
  }
}

function add<T>(records: T[], record: NoInfer<T>): T {
  records.push(record);
  return record;
}
