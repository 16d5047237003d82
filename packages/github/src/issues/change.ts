import { apiPath, type HttpRequest } from "@routefs/service";
import type { Issue } from "../api/records.js";
import { fieldsOf, type IssueChanges, namesOf } from "./fields.js";

/** The requests that make a change to the issue at `path`. Each is safe to repeat. */
export function requestsFor(path: string, { fields, body }: IssueChanges): HttpRequest[] {
  const { title, state, milestone, labels, assignees } = fields;
  const requests: HttpRequest[] = [];
  const json = { title, body, state: state?.name, milestone: milestone && milestone.number };
  if (Object.values(json).some((value) => value !== undefined)) {
    requests.push({ method: "PATCH", path, json });
  }
  if (labels?.add.length) {
    requests.push({
      method: "POST",
      path: `${path}/labels`,
      json: { labels: namesOf(labels.add) },
    });
  }
  for (const name of labels?.remove ?? []) {
    // A 404 may mean that it is off already. If not, `ignoredIn` finds it.
    requests.push({ method: "DELETE", path: path + apiPath`/labels/${name}`, allow: [404] });
  }
  // Removals go first, since an issue has room for ten assignees.
  const logins = { DELETE: assignees?.remove ?? [], POST: namesOf(assignees?.add ?? []) };
  for (const [method, names] of Object.entries(logins)) {
    if (names.length === 0) continue;
    requests.push({ method, path: `${path}/assignees`, json: { assignees: names } });
  }
  return requests;
}

/** The keys whose change did not take. GitHub drops what a token may not set, and reports success. */
export function ignoredIn(issue: Issue, { fields }: IssueChanges): string[] {
  const now = fieldsOf(issue);
  const sets = (["labels", "assignees"] as const).filter((key) => {
    const { add = [], remove = [] } = fields[key] ?? {};
    const has = (name: string): boolean => now[key].includes(name);
    return !namesOf(add).every(has) || remove.some(has);
  });
  const choices = (["state", "milestone"] as const).filter(
    (key) => fields[key] !== undefined && fields[key]?.name !== now[key],
  );
  return [...sets, ...choices];
}

/** What is still to do for a new issue to have the values of its draft. */
export function missingIn(issue: Issue, { fields, body = "" }: IssueChanges): IssueChanges {
  const ignored = ignoredIn(issue, { fields });
  if (fields.title !== issue.title) ignored.push("title");
  const missing = Object.entries(fields).filter(([key]) => ignored.includes(key));
  return { fields: Object.fromEntries(missing), ...(!sameText(body, issue.body) && { body }) };
}

/** Whether two texts are the same but for what GitHub may trim. */
export function sameText(a: string, b: string): boolean {
  return a.replaceAll("\r", "").trim() === b.replaceAll("\r", "").trim();
}
