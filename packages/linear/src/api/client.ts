import { failure } from "../service/failure.js";
import { Endpoint, type Fetch } from "../service/http.js";
import { allPages } from "../service/pages.js";
import { type Operation, operations } from "./operations.js";
import type { Issue, IssueRow, Team, User } from "./records.js";
import { dataOf, KEY_PAGE, saysNoSuchIssue } from "./replies.js";

const API_URL = "https://api.linear.app/graphql";

/** How to reach a Linear workspace. */
export interface Connection {
  /** A personal API key. `undefined` is refused with a message, so `process.env` can be passed as is. */
  readonly apiKey: string | undefined;
  /** The GraphQL endpoint. By default, Linear's own. */
  readonly apiUrl?: string | undefined;
  /** Stands in for the global `fetch`. */
  readonly fetch?: Fetch | undefined;
}

/** The part of Linear's `IssueFilter` in use. */
export interface IssueFilter {
  readonly team?: { id: { eq: string } };
  readonly assignee?: { id: { eq: string } };
  readonly state?: { type: { in: readonly string[] } };
}

/** The part of Linear's `IssueUpdateInput` in use. */
export interface IssueChanges {
  title?: string;
  description?: string;
}

/** Linear's API as whole, checked records. It keeps nothing: each call is at least one request. */
export class LinearClient {
  readonly #endpoint: Endpoint;

  constructor({ apiKey, apiUrl = API_URL, fetch }: Connection) {
    const authorization = apiKey?.trim() ?? "";
    if (!/^[ -~]+$/.test(authorization)) {
      const fault = authorization
        ? "The Linear API key has characters that no key has"
        : "No Linear API key";
      throw new Error(`${fault}; create one at ${KEY_PAGE} and set LINEAR_API_KEY`);
    }
    this.#endpoint = new Endpoint({ service: "Linear", url: apiUrl, authorization, fetch });
  }

  /** Fails unless Linear answers and accepts the key. */
  async checkKey(): Promise<void> {
    await this.#send(operations.viewer, {});
  }

  /** Every team, archived ones included. */
  teams(): Promise<Team[]> {
    return allPages(async (after) => (await this.#send(operations.teams, { after })).teams);
  }

  /** Every user, suspended ones included. */
  users(): Promise<User[]> {
    return allPages(async (after) => (await this.#send(operations.users, { after })).users);
  }

  /** One issue, even an archived or trashed one; `undefined` only if Linear says there is none. */
  async issue(id: string): Promise<Issue | undefined> {
    const { query, data } = operations.issue;
    const reply = await this.#endpoint.post({ query, variables: { id } });
    if (saysNoSuchIssue(reply)) return undefined;
    return this.#complete(dataOf(reply, data, this.#endpoint).issue);
  }

  /** Every issue that passes the filter and is not archived. */
  async issues(filter?: IssueFilter): Promise<Issue[]> {
    const rows = await allPages(
      async (after) => (await this.#send(operations.issues, { filter, after })).issues,
    );
    return this.#completeAll(rows);
  }

  /** Every hit of Linear's search. */
  async search(term: string): Promise<Issue[]> {
    const rows = await allPages(
      async (after) => (await this.#send(operations.searchIssues, { term, after })).searchIssues,
    );
    return this.#completeAll(rows);
  }

  /** Changes an issue, and returns it as Linear has stored it. */
  async update(id: string, input: IssueChanges, signal?: AbortSignal): Promise<Issue> {
    const { issueUpdate } = await this.#send(operations.updateIssue, { id, input }, signal);
    if (!issueUpdate.success || !issueUpdate.issue) {
      throw failure("EIO", "Linear did not confirm the change; read the issue, then save again");
    }
    return this.#complete(issueUpdate.issue);
  }

  /** Ends the requests that are under way. */
  close(): void {
    this.#endpoint.cancelAll();
  }

  async #send<T>(operation: Operation<T>, variables: object, signal?: AbortSignal): Promise<T> {
    const reply = await this.#endpoint.post({ query: operation.query, variables }, signal);
    return dataOf(reply, operation.data, this.#endpoint);
  }

  async #complete(row: IssueRow): Promise<Issue> {
    const labels = await allPages(async (after) =>
      after === undefined
        ? row.labels
        : (await this.#send(operations.issueLabels, { id: row.id, after })).issue.labels,
    );
    return { ...row, labels };
  }

  async #completeAll(rows: IssueRow[]): Promise<Issue[]> {
    const issues: Issue[] = [];
    for (const row of rows) issues.push(await this.#complete(row));
    return issues;
  }
}
