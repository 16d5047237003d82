import { fold } from "@routefs/service/internal";
import type { IssueFilter } from "../api/inputs.js";
import type { Team } from "../api/records.js";

/** The teams whose issues the tree shows. */
export class Scope {
  /** Unset when every team is shown. */
  readonly #teams: readonly Team[] | undefined;

  constructor(teams?: readonly Team[]) {
    this.#teams = teams;
  }

  /** Narrows a query to the scope. */
  get filter(): IssueFilter | undefined {
    return this.#teams && { team: { id: { in: this.#teams.map(({ id }) => id) } } };
  }

  has(team: Team): boolean {
    return this.#teams?.some(({ id }) => id === team.id) ?? true;
  }

  /** Whether an issue's present identifier is of a team in the scope. */
  hasIdentifier(identifier: string): boolean {
    return this.#teams?.some(({ key }) => identifier.startsWith(`${key}-`)) ?? true;
  }
}

/** The scope of the teams with these keys, names or directory names, in any letter case. */
export function scopeOf(wanted: readonly string[], teams: ReadonlyMap<string, Team>): Scope {
  const label = ({ key, name }: Team): string => `${key} (${name})`;
  const chosen = wanted.map((text) => {
    const is = (name: string): boolean => fold(name) === fold(text);
    const all = [...teams.values()];
    const [team, ...others] =
      [
        all.filter(({ key }) => is(key)),
        all.filter(({ name }) => is(name)),
        [...teams].flatMap(([directory, each]) => (is(directory) ? each : [])),
      ].find((found) => found.length > 0) ?? [];
    if (team && others.length === 0) return team;
    throw new Error(
      team
        ? `Several teams are named "${text}"; give a key: ${[team, ...others].map(label).join(", ")}`
        : `Linear has no team "${text}"; the teams are ${all.map(label).join(", ")}`,
    );
  });
  return new Scope(chosen);
}
