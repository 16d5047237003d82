import { failure } from "./failure.js";

const MAX_PAGES = 10_000;

/** One page of a Relay connection. */
export interface Page<T> {
  readonly nodes: readonly T[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

/**
 * Every record of a connection, each once. A listing is whole or it fails: short and empty pages
 * are followed, and a cursor that is missing or comes twice is an error.
 */
export async function allPages<T extends { readonly id: string }>(
  fetchPage: (after: string | undefined) => Promise<Page<T>> | Page<T>,
): Promise<T[]> {
  const records = new Map<string, T>();
  const cursors = new Set<string>();
  let after: string | undefined;
  while (cursors.size < MAX_PAGES) {
    const { nodes, pageInfo } = await fetchPage(after);
    for (const node of nodes) records.set(node.id, node);
    if (!pageInfo.hasNextPage) return [...records.values()];
    if (!pageInfo.endCursor || cursors.has(pageInfo.endCursor)) {
      const fault = pageInfo.endCursor
        ? "repeated a page cursor"
        : "gave no cursor for a next page";
      throw failure("EIO", `the service ${fault}, so the listing would be incomplete; try again`);
    }
    after = pageInfo.endCursor;
    cursors.add(after);
  }
  throw failure("EIO", `the listing has more than ${MAX_PAGES} pages; ask for a narrower one`);
}
