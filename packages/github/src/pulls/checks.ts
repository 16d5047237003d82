import type { GitHubApi } from "../api/client.js";
import { checkRuns, commitStatuses } from "../api/records.js";

/** A check run or a commit status. `state` is the conclusion, once there is one. */
interface Check {
  readonly name: string;
  readonly state: string;
  readonly summary: string | null;
  readonly url: string | null;
}

/** What CI says of a commit, through either of GitHub's two APIs for it. */
export async function checksOf(
  api: GitHubApi,
  repo: string,
  commit: string,
): Promise<{ commit: string; checks: Check[] }> {
  const path = `${repo}/commits/${encodeURIComponent(commit)}`;
  const checks: Check[] = [];
  for await (const page of api.pages(`${path}/check-runs`, checkRuns)) {
    for (const { name, status, conclusion, output, html_url } of page.check_runs) {
      const summary = output?.title ?? output?.summary ?? null;
      checks.push({ name, state: conclusion ?? status, summary, url: html_url });
    }
  }
  for await (const page of api.pages(`${path}/status`, commitStatuses)) {
    for (const { context, state, description, target_url } of page.statuses) {
      checks.push({ name: context, state, summary: description, url: target_url });
    }
  }
  return { commit, checks: checks.toSorted((a, b) => a.name.localeCompare(b.name, "en")) };
}
