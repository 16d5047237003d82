import { chunks } from "./chunks.js";
import { allNodes, type Endpoint } from "./endpoint.js";
import { CROWDED_PER_PAGE, operations } from "./operations.js";
import type { Connections, Issue, IssueRow } from "./records.js";

/** An issue with the rest of its labels and blockers. */
export async function complete(endpoint: Endpoint, row: IssueRow): Promise<Issue> {
  const { labels, inverseRelations, ...issue } = row;
  const { id } = row;
  const allLabels = await allNodes(async (after) =>
    after ? (await endpoint.send(operations.issueLabels, { id, after })).issue.labels : labels,
  );
  const relations = await allNodes(async (after) =>
    after
      ? (await endpoint.send(operations.issueRelations, { id, after })).issue.inverseRelations
      : inverseRelations,
  );
  const blockers = relations.filter(({ type }) => type === "blocks").map((each) => each.issue);
  return { ...issue, labels: allLabels, blockers };
}

/** As `complete`, but the issues that outgrew their first pages share requests for longer ones. */
export async function completeAll(endpoint: Endpoint, rows: readonly IssueRow[]): Promise<Issue[]> {
  const crowded = rows
    .filter((row) => row.labels.pageInfo.hasNextPage || row.inverseRelations.pageInfo.hasNextPage)
    .map(({ id }) => id);
  const longer = new Map<string, Connections>();
  for (const ids of chunks(crowded, CROWDED_PER_PAGE)) {
    const filter = { id: { in: ids } };
    const found = await allNodes(
      async (after) => (await endpoint.send(operations.crowdedIssues, { filter, after })).issues,
    );
    for (const connections of found) longer.set(connections.id, connections);
  }
  const issues: Issue[] = [];
  for (const row of rows) issues.push(await complete(endpoint, { ...row, ...longer.get(row.id) }));
  return issues;
}
