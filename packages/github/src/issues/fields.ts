import { type Changes, type Choice, type Field, Memo } from "@routefs/service";
import type { GitHubApi } from "../api/client.js";
import { type Issue, label, milestone, viewer } from "../api/records.js";

/** Long enough for one save. The next asks again, conditionally, and so sees a new label. */
const CHOICES_MS = 2000;

type Of<Type, C = Choice> = { readonly type: Type; readonly choices: () => Promise<C[]> };

/** The front matter of an issue. */
export type IssueFields = {
  readonly title: typeof TITLE;
  readonly state: Of<"choice">;
  readonly labels: Of<"set">;
  readonly assignees: Of<"set">;
  readonly milestone: Of<"choice", Choice & { number: number }> & { readonly nullable: true };
};

/** What a save changes in an issue. */
export type IssueChanges = Changes<IssueFields>;

/** The title of an issue or a pull request. */
export const TITLE = { type: "text", required: true } as const satisfies Field;

/** Names are checked here because GitHub would create a misspelt label, and ignore an assignee. */
export function issueFields(api: GitHubApi, repo: string): IssueFields {
  return {
    title: TITLE,
    state: { type: "choice", choices: async () => [{ name: "open" }, { name: "closed" }] },
    labels: { type: "set", choices: briefly(() => api.all(`${repo}/labels`, label)) },
    assignees: {
      type: "set",
      choices: briefly(async () => {
        const users = await api.all(`${repo}/assignees`, viewer);
        return users.map(({ login }) => ({ name: login, aliases: [`@${login}`] }));
      }),
    },
    milestone: {
      type: "choice",
      nullable: true,
      choices: briefly(async () => {
        const milestones = await api.all(`${repo}/milestones`, milestone, { state: "all" });
        return milestones.map(({ title, number }) => ({ name: title, number }));
      }),
    },
  };
}

/** An issue's values for those keys. */
export function fieldsOf(issue: Issue): {
  title: string;
  state: string;
  labels: string[];
  assignees: string[];
  milestone: string | undefined;
} {
  return {
    title: issue.title,
    state: issue.state,
    labels: issue.labels.map(({ name }) => name),
    assignees: issue.assignees.map(({ login }) => login),
    milestone: issue.milestone?.title,
  };
}

/** The names of some choices. */
export function namesOf(choices: readonly Choice[]): string[] {
  return choices.map(({ name }) => name);
}

function briefly<T>(load: () => Promise<T>): () => Promise<T> {
  const memo = new Memo<T>(() => CHOICES_MS);
  return () => memo.get("", load);
}
