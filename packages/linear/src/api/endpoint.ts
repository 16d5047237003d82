import { allPages, HttpClient, type Reply } from "@routefs/service";
import { type Connection, credentialsOf } from "./credentials.js";
import type { Operation } from "./operations.js";
import type { Page } from "./records.js";
import { classify, dataOf, isRefusal, saysMissing } from "./replies.js";

const API_URL = "https://api.linear.app/graphql";

/** Sends operations to Linear, and checks what comes back. */
export class Endpoint {
  readonly #http: HttpClient;

  constructor(connection: Connection) {
    const { headers, rejection } = credentialsOf(connection);
    this.#http = new HttpClient({
      service: "Linear",
      baseUrl: connection.apiUrl ?? API_URL,
      credentials: headers,
      classify: (reply) => classify(reply, rejection),
      fetch: connection.fetch,
    });
  }

  /** The data of an operation. */
  async send<T>(operation: Operation<T>, variables: object, signal?: AbortSignal): Promise<T> {
    return dataOf(await this.#post(operation, variables, signal), operation.data, this.#http);
  }

  /** The data of a lookup by id; `undefined` only if Linear says that there is no such `entity`. */
  async find<T>(
    entity: "Issue" | "Comment",
    operation: Operation<T>,
    id: string,
    signal?: AbortSignal,
  ): Promise<T | undefined> {
    const reply = await this.#post(operation, { id }, signal);
    return saysMissing(reply, entity) ? undefined : dataOf(reply, operation.data, this.#http);
  }

  /**
   * The data of a create, or what `readBack` finds of an earlier try. Linear does not document how
   * it words a clash of ids, so every refusal is checked.
   */
  async create<T, R>(
    operation: Operation<T>,
    input: { id: string },
    steps: { take(data: T): Promise<R> | R; readBack(): Promise<R | undefined> },
    signal?: AbortSignal,
  ): Promise<R> {
    const reply = await this.#post(operation, { input }, signal);
    const earlier = isRefusal(reply) ? await steps.readBack() : undefined;
    return earlier ?? steps.take(dataOf(reply, operation.data, this.#http));
  }

  /** Ends the requests that are under way. */
  close(): void {
    this.#http.close();
  }

  #post(operation: Operation<unknown>, variables: object, signal?: AbortSignal): Promise<Reply> {
    const { query, repeatable = true, bucket } = operation;
    return this.#http.request({
      method: "POST",
      json: { query, variables },
      repeatable,
      bucket,
      signal,
    });
  }
}

/** Every node of a connection, each once. */
export function allNodes<T extends { id: string }>(
  fetchPage: (after: string | undefined) => Promise<Page<T>> | Page<T>,
  onPage?: (nodes: readonly T[]) => void,
): Promise<T[]> {
  return allPages(
    async (after) => {
      const { nodes, pageInfo } = await fetchPage(after);
      onPage?.(nodes);
      return { items: nodes, next: pageInfo.endCursor, more: pageInfo.hasNextPage };
    },
    { key: ({ id }) => id },
  );
}
