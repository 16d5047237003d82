import { Memo, type Roster } from "@routefs/service";
import type { LinearClient } from "../api/client.js";
import type { Project, Team, User } from "../api/records.js";
import { CommentStore } from "./comments.js";
import { IssueStore } from "./issues.js";
import type { OnProgress } from "./progress.js";
import { projectRoster, teamRoster, userRoster } from "./rosters.js";
import { Scope, scopeOf } from "./scope.js";

/** What to show of a workspace, and whom to tell of a long wait. */
export interface StoreOptions {
  /** Shows these teams alone, and their issues. Each is a key or a name. */
  readonly teams?: readonly string[] | undefined;
  /** Takes a line of text now and then during a long listing. */
  readonly onProgress?: OnProgress | undefined;
}

/** All that is known of one workspace. */
export class Store {
  readonly teams: Roster<Team>;
  readonly users: Roster<User>;
  readonly projects: Roster<Project>;
  readonly issues: IssueStore;
  readonly comments: CommentStore;
  readonly #client: LinearClient;
  readonly #wanted: readonly string[];
  readonly #viewer = new Memo<User>(() => Infinity);
  readonly #scope = new Memo<Scope>(() => Infinity);

  constructor(client: LinearClient, { teams = [], onProgress }: StoreOptions) {
    this.#client = client;
    this.#wanted = teams;
    this.teams = teamRoster(client);
    this.users = userRoster(client);
    this.projects = projectRoster(client);
    this.issues = new IssueStore(client, () => this.scope(), onProgress);
    this.comments = new CommentStore(client, this.issues, () => this.scope(), onProgress);
  }

  /** The user whose credentials are in use. */
  viewer(): Promise<User> {
    return this.#viewer.get("", () => this.#client.viewer());
  }

  /** The teams to show. Fails if one that was asked for does not exist. */
  scope(): Promise<Scope> {
    return this.#scope.get("", async () =>
      this.#wanted.length > 0 ? scopeOf(this.#wanted, await this.teams.all()) : new Scope(),
    );
  }

  /** The teams in the scope, by name. */
  async shownTeams(): Promise<[string, Team][]> {
    const scope = await this.scope();
    return [...(await this.teams.all())].filter(([, team]) => scope.has(team));
  }

  /** The team of that name, if it is in the scope. */
  async findTeam(name: string): Promise<Team | undefined> {
    const team = await this.teams.find(name);
    return team && (await this.scope()).has(team) ? team : undefined;
  }

  /** Makes the next call ask Linear. */
  forget(): void {
    for (const part of [this.teams, this.users, this.projects, this.issues, this.comments]) {
      part.forget();
    }
  }
}
