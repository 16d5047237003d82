import { encodeName } from "@routefs/core";
import { Memo } from "@routefs/service";
import type { IssueReference, Project, Team, User } from "./api/records.js";
import type { Store } from "./store/store.js";

/** A record keeps its directory while it keeps its name, so a walk need not list them again and again. */
const TARGET_MS = 10 * 60_000;

/** The directory of an issue. */
export function issuePath(identifier: string): string {
  return `/issues/by-id/${encodeName(identifier)}`;
}

/** The targets of links to records. What is unset, or not in the tree, has none. */
export class Links {
  readonly #store: Store;
  readonly #targets = new Memo<string>(() => TARGET_MS);

  constructor(store: Store) {
    this.#store = store;
  }

  async me(): Promise<string> {
    return `/users/${encodeName(await this.#store.users.nameOf(await this.#store.viewer()))}`;
  }

  team(team: Team): Promise<string> {
    return this.#target("teams", team.id, team.name, () => this.#store.teams.nameOf(team));
  }

  user(user: User | null): Promise<string> | null {
    return (
      user && this.#target("users", user.id, user.displayName, () => this.#store.users.nameOf(user))
    );
  }

  project(project: Project | null): Promise<string> | null {
    const { projects } = this.#store;
    return (
      project && this.#target("projects", project.id, project.name, () => projects.nameOf(project))
    );
  }

  issue(issue: IssueReference | null | undefined): string | undefined {
    const identifier = issue && this.#store.issues.linkTo(issue);
    return identifier ? issuePath(identifier) : undefined;
  }

  /** Makes the next call look names up again. */
  forget(): void {
    this.#targets.clear();
  }

  #target(
    directory: string,
    id: string,
    name: string,
    nameOf: () => Promise<string>,
  ): Promise<string> {
    return this.#targets.get(
      `${id} ${name}`,
      async () => `/${directory}/${encodeName(await nameOf())}`,
    );
  }
}
