import { failure } from "@routefs/service";
import { complete, completeAll } from "./complete.js";
import type { Connection } from "./credentials.js";
import { allNodes, Endpoint } from "./endpoint.js";
import type { CommentFilter, IssueChanges, IssueFilter, NewComment, NewIssue } from "./inputs.js";
import { operations } from "./operations.js";
import type {
  Comment,
  Issue,
  IssueRow,
  Label,
  Project,
  Stamp,
  State,
  Team,
  User,
} from "./records.js";
import { fetchStamps } from "./stamps.js";

/** Is told of each page of a listing as it arrives. */
export type OnPage = (page: readonly Stamp[]) => void;

/** Linear's API as whole, checked records. It keeps nothing: each call asks Linear. */
export class LinearClient {
  readonly #api: Endpoint;

  constructor(connection: Connection) {
    this.#api = new Endpoint(connection);
  }

  /** The user whose credentials are in use. */
  async viewer(): Promise<User> {
    return (await this.#api.send(operations.viewer, {})).viewer;
  }

  /** Every team, archived ones included. */
  teams(): Promise<Team[]> {
    return allNodes(async (after) => (await this.#api.send(operations.teams, { after })).teams);
  }

  /** Every user, suspended ones included. */
  users(): Promise<User[]> {
    return allNodes(async (after) => (await this.#api.send(operations.users, { after })).users);
  }

  /** Every project, archived ones included. */
  projects(): Promise<Project[]> {
    return allNodes(
      async (after) => (await this.#api.send(operations.projects, { after })).projects,
    );
  }

  /** The workflow states of the team with this id. */
  states(id: string): Promise<State[]> {
    return allNodes(
      async (after) => (await this.#api.send(operations.states, { id, after })).team.states,
    );
  }

  /** The labels of every team, and the workspace's own. */
  labels(): Promise<Label[]> {
    return allNodes(
      async (after) => (await this.#api.send(operations.labels, { after })).issueLabels,
    );
  }

  /** One issue, even an archived or trashed one; `undefined` only if Linear says there is none. */
  async issue(id: string, signal?: AbortSignal): Promise<Issue | undefined> {
    const data = await this.#api.find("Issue", operations.issue, id, signal);
    return data && complete(this.#api, data.issue);
  }

  /** Every issue that passes the filter and is not archived. */
  async issues(filter?: IssueFilter, onPage?: OnPage): Promise<Issue[]> {
    const rows = await allNodes(
      async (after) => (await this.#api.send(operations.issues, { filter, after })).issues,
      onPage,
    );
    return completeAll(this.#api, rows);
  }

  /** Every issue, archived or not, that passes a filter which few are expected to pass. */
  async changedIssues(filter: IssueFilter, onPage?: OnPage): Promise<Issue[]> {
    const rows = await allNodes(async (after) => {
      const data = after
        ? await this.#api.send(operations.issues, { filter, archived: true, after })
        : await this.#api.send(operations.changedIssues, { filter });
      return data.issues;
    }, onPage);
    return completeAll(this.#api, rows);
  }

  /** Every hit of Linear's search. */
  async search(term: string, filter?: IssueFilter): Promise<Issue[]> {
    const rows = await allNodes(
      async (after) =>
        (await this.#api.send(operations.searchIssues, { term, filter, after })).searchIssues,
    );
    return completeAll(this.#api, rows);
  }

  /** The comments of the issue with this id. */
  thread(id: string, signal?: AbortSignal): Promise<Comment[]> {
    return allNodes(
      async (after) =>
        (await this.#api.send(operations.thread, { id, after }, signal)).issue.comments,
    );
  }

  /** Every comment that passes the filter. */
  comments(filter?: CommentFilter, onPage?: OnPage): Promise<Comment[]> {
    return allNodes(
      async (after) => (await this.#api.send(operations.comments, { filter, after })).comments,
      onPage,
    );
  }

  /** The stamps of those of these records that are neither archived nor deleted. */
  stamps(kind: "Issue" | "Comment", ids: readonly string[]): Promise<Stamp[]> {
    return fetchStamps(this.#api, kind, ids);
  }

  /** Creates an issue, or returns the one that has this id already. */
  createIssue(input: NewIssue, signal?: AbortSignal): Promise<Issue> {
    return this.#api.create(
      operations.createIssue,
      input,
      {
        take: ({ issueCreate }) => this.#saved(issueCreate),
        readBack: () => this.issue(input.id, signal),
      },
      signal,
    );
  }

  /** Changes an issue, and returns it as Linear has stored it. */
  async updateIssue(id: string, input: IssueChanges, signal?: AbortSignal): Promise<Issue> {
    const { issueUpdate } = await this.#api.send(operations.updateIssue, { id, input }, signal);
    return this.#saved(issueUpdate);
  }

  /** Posts a comment, or returns the one that has this id already. */
  createComment(input: NewComment, signal?: AbortSignal): Promise<Comment> {
    return this.#api.create(
      operations.createComment,
      input,
      {
        take: ({ commentCreate: { success, comment } }) => confirmed(success, comment),
        readBack: async () =>
          (await this.#api.find("Comment", operations.comment, input.id, signal))?.comment,
      },
      signal,
    );
  }

  /** Ends the requests that are under way. */
  close(): void {
    this.#api.close();
  }

  #saved({ success, issue }: { success: boolean; issue: IssueRow | null }): Promise<Issue> {
    return complete(this.#api, confirmed(success, issue));
  }
}

function confirmed<T>(success: boolean, record: T | null): T {
  if (success && record) return record;
  throw failure("EIO", "Linear did not confirm the change; read the file, then save again");
}
