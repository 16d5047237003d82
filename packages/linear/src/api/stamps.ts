import { failure } from "@routefs/service";
import { chunks } from "./chunks.js";
import type { Endpoint } from "./endpoint.js";
import { MAX_PAGE, STAMP_PAGES, stampsOf } from "./operations.js";
import type { Stamp } from "./records.js";

/** A group of ids, and the cursors of its pages so far. */
interface Pending {
  readonly group: readonly string[];
  readonly cursors: readonly string[];
}

/**
 * The stamps of those of `ids` that are neither archived nor deleted. Unlike the pages of a listing,
 * groups of ids can be asked for side by side, in one request.
 */
export async function fetchStamps(
  endpoint: Endpoint,
  kind: "Issue" | "Comment",
  ids: readonly string[],
): Promise<Stamp[]> {
  const stamps: Stamp[] = [];
  const pending = chunks(ids, MAX_PAGE).map((group): Pending => ({ group, cursors: [] }));
  while (pending.length > 0) {
    const batch = pending.splice(0, STAMP_PAGES);
    const variables = batch.flatMap(({ group, cursors }, n) => [
      [`filter${n}`, { id: { in: group } }],
      [`after${n}`, cursors.at(-1)],
    ]);
    const pages = await endpoint.send(stampsOf(kind, batch.length), Object.fromEntries(variables));
    for (const [n, { group, cursors }] of batch.entries()) {
      const page = pages[`page${n}`];
      if (!page) throw incomplete();
      stamps.push(...page.nodes);
      const { hasNextPage, endCursor } = page.pageInfo;
      if (!hasNextPage) continue;
      if (!endCursor || cursors.includes(endCursor) || cursors.length > MAX_PAGE)
        throw incomplete();
      pending.push({ group, cursors: [...cursors, endCursor] });
    }
  }
  return stamps;
}

function incomplete(): Error {
  return failure("EIO", "Linear left out a page, so the listing would be incomplete; try again");
}
