import { type Call, failure, Records } from "@routefs/service";
import type { Issue, Team } from "../api/records.js";
import type { IssueStore } from "../store/issues.js";
import type { Choices } from "./choices.js";
import { fieldsFor, frontMatter, inputFor, type IssueKeys } from "./fields.js";

/** Issues as Markdown: each one's `content.md`, and the files in a team's `new/`. */
export class ContentFiles {
  readonly #issues: IssueStore;
  readonly #choices: Choices;
  readonly #records: Records<Issue, IssueKeys>;

  constructor(issues: IssueStore, choices: Choices) {
    this.#issues = issues;
    this.#choices = choices;
    this.#records = new Records({
      id: (issue) => issue.id,
      view: (issue) => ({ fields: frontMatter(issue), body: issue.description }),
      fields: (issue) => fieldsFor(issue.team, choices),
      async load(id, { signal }) {
        const issue = await issues.fetch(id, signal);
        if (issue) return issue;
        throw failure(
          "ENOENT",
          "the issue was deleted in Linear; restore it there, or save under an unused name in a team's issues/new",
        );
      },
      update: (issue, changes, { signal }) =>
        issues.update(issue.id, inputFor(changes, issue.labels), signal),
    });
  }

  read(issue: Issue): string {
    return this.#records.render(issue);
  }

  /** Merges a saved file into the issue as Linear now has it. */
  async save(issue: Issue, data: Uint8Array, call: Call): Promise<void> {
    await this.#records.save(issue.id, data, call);
  }

  /** Creates an issue on the first save under a name, and updates it on later ones. */
  async saveNew(team: Team, name: string, data: Uint8Array, call: Call): Promise<void> {
    await this.#records.saveNew(
      {
        folder: team.id,
        name,
        fields: fieldsFor(team, this.#choices),
        create: (values, { clientId: id, signal }) => {
          const { addedLabelIds: labelIds, ...fields } = inputFor(values, []);
          return this.#issues.create({ ...fields, id, teamId: team.id, labelIds }, signal);
        },
      },
      data,
      call,
    );
  }

  /** The issue that a name in a team's `new/` created, if it is still there. */
  async createdAs(team: Team, name: string): Promise<Issue | undefined> {
    const id = this.#records.created(team.id).get(name);
    return id === undefined ? undefined : this.#issues.byId(id);
  }

  /** The names in a team's `new/`. */
  async createdNames(team: Team): Promise<string[]> {
    const names: string[] = [];
    for (const [name, id] of this.#records.created(team.id)) {
      if (await this.#issues.byId(id)) names.push(name);
    }
    return names;
  }
}
