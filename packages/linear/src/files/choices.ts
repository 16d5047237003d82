import { type Choice, Memo } from "@routefs/service";
import { fold } from "@routefs/service/internal";
import type { LinearClient } from "../api/client.js";
import type { Label, State, Team } from "../api/records.js";
import type { Store } from "../store/store.js";
import { isIdentifier } from "../store/issues.js";

const FRESH_MS = 60_000;

/** A record that front matter can name. */
export interface Named extends Choice {
  readonly id: string;
}

/** What the names in front matter can stand for. Each method takes the name that was written. */
export class Choices {
  readonly #client: LinearClient;
  readonly #store: Store;
  readonly #states = new Memo<State[]>(() => FRESH_MS);
  readonly #labels = new Memo<Label[]>(() => FRESH_MS);

  constructor(client: LinearClient, store: Store) {
    this.#client = client;
    this.#store = store;
  }

  /** A team's workflow states. */
  states(team: Team, wanted: string): Promise<Named[]> {
    const offer = async (): Promise<Named[]> =>
      distinct(
        await this.#states.get(team.id, () => this.#client.states(team.id)),
        ({ name, type }) => `${name} (${type})`,
      );
    return including(wanted, offer, () => this.#states.clear());
  }

  /** The labels of a team and of the workspace. A group is no label, but prefixes its own. */
  labels(team: Team, wanted: string): Promise<Named[]> {
    const offer = async (): Promise<Named[]> => {
      const labels = await this.#labels.get("", () => this.#client.labels());
      return distinct(
        labels.filter((label) => !label.isGroup && (label.team?.id ?? team.id) === team.id),
        (label) => `${label.parent?.name ?? (label.team ? team.key : "workspace")}/${label.name}`,
      );
    };
    return including(wanted, offer, () => this.#labels.clear());
  }

  /** The users who can be assigned. */
  users(wanted: string): Promise<Named[]> {
    const { users } = this.#store;
    const offer = async (): Promise<Named[]> => {
      const me = fold(wanted) === "me" ? await this.#store.viewer() : undefined;
      return [...(await users.all())]
        .filter(([, user]) => user.active)
        .map(([directory, { id, displayName, name, email }]) => {
          const aliases = [
            email,
            name,
            directory,
            `@${displayName}`,
            ...(id === me?.id ? ["me"] : []),
          ];
          return { id, name: displayName, aliases };
        });
    };
    return including(wanted, offer, () => users.forget());
  }

  /** The projects that are not archived. */
  projects(wanted: string): Promise<Named[]> {
    const { projects } = this.#store;
    const offer = async (): Promise<Named[]> =>
      distinct(
        [...(await projects.all())].flatMap(([directory, { id, name, archivedAt }]) =>
          archivedAt ? [] : { id, name, directory },
        ),
        ({ directory }) => `projects/${directory}`,
        ({ directory }) => [directory],
      );
    return including(wanted, offer, () => projects.forget());
  }

  /** The issue with this identifier, in any team. */
  async issues(wanted: string): Promise<Named[]> {
    const identifier = wanted.trim().toUpperCase();
    const issue = isIdentifier(identifier) ? await this.#store.issues.fetch(identifier) : undefined;
    return issue ? [{ id: issue.id, name: issue.identifier, aliases: [identifier] }] : [];
  }

  /** Makes the next call ask Linear. */
  forget(): void {
    this.#states.clear();
    this.#labels.clear();
  }
}

/** What is on offer. If `wanted` is not, it may have been added a moment ago, so Linear is asked again. */
async function including(
  wanted: string,
  offer: () => Promise<Named[]>,
  forget: () => void,
): Promise<Named[]> {
  const offered = await offer();
  const names = offered.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  if ([...names, "none"].some((name) => fold(name) === fold(wanted))) return offered;
  forget();
  return offer();
}

/** Records as choices. Those that share a name go by their long one, so that a save can pick either. */
function distinct<T extends Named>(
  records: readonly T[],
  longName: (record: T) => string,
  otherNames: (record: T) => string[] = () => [],
): Named[] {
  const counts = new Map<string, number>();
  for (const { name } of records) counts.set(name, (counts.get(name) ?? 0) + 1);
  return records.map((record) => {
    const [short, long] = [record.name, longName(record)];
    const [name, alias] = counts.get(short) === 1 ? [short, long] : [long, short];
    return { id: record.id, name, aliases: [alias, ...otherNames(record)] };
  });
}
